import { fstat, type Stats } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { ArtstackError, fileError } from '../../shared/errors';
import { destinationOf } from './contain';
import { writeDurably } from './durable';
import { placeWhole, sweepPartials } from './partial';
import { targetAt } from './probe';
import { isNullDevice } from './windows';

/** One command may write thousands of files into a folder, so it is swept for the first only. */
const swept = new Set<string>();

/** Our own stdout or stderr, if that is the target. Opened by name, a socket fails and a file rewinds. */
async function ownStream(target: Stats): Promise<NodeJS.WriteStream | undefined> {
  for (const descriptor of [1, 2]) {
    // A program with a window may have been started without either.
    const own = await promisify(fstat)(descriptor).catch(() => undefined);
    if (own?.ino && own.ino === target.ino && own.dev === target.dev)
      return descriptor === 1 ? process.stdout : process.stderr;
  }
  return undefined;
}

/**
 * Replaces a file in one step, making its folder if need be. A reader sees the old or the new, with
 * the same mode. A link stays and its target is replaced; a pipe or a device is written to.
 */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  if (isNullDevice(path)) return;
  try {
    const target = await targetAt(path);
    if (target?.isDirectory()) throw new ArtstackError('unwritable', 'it is a folder');
    if (target?.isBlockDevice()) throw new ArtstackError('unwritable', 'it is a disk');
    const stream = target && (await ownStream(target));
    if (stream)
      return await new Promise((resolve, reject) =>
        stream.write(content, (error) => (error ? reject(error) : resolve())),
      );
    if (target && !target.isFile()) return await writeFile(path, content);

    const file = await destinationOf(path);
    if (!swept.has(dirname(file))) {
      swept.add(dirname(file));
      await sweepPartials(dirname(file));
    }
    await placeWhole(file, (partial) => writeDurably(partial, content, target));
  } catch (error) {
    throw fileError(path, error, 'unwritable');
  }
}
