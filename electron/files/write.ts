import { randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from '../../shared/errors';

export function uniqueSuffix(): string {
  return randomBytes(6).toString('hex');
}

/** Creates a new file and waits until it is on the disk. */
export async function writeDurably(path: string, content: Uint8Array | string): Promise<void> {
  const handle = await open(path, 'wx');
  try {
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Replaces a file in one step, making its folder if need be. A reader sees the old or the new. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 64)}.${uniqueSuffix()}`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeDurably(temporary, content);
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError(path, error, 'unwritable');
  }
}

/** Removes the folders above a removed file for as long as they are empty, stopping at `root`. */
export async function pruneEmptyFolders(root: string, relativePath: string): Promise<void> {
  for (let folder = dirname(relativePath); folder !== '.'; folder = dirname(folder)) {
    if (
      !(await rmdir(join(root, folder)).then(
        () => true,
        () => false,
      ))
    )
      return;
  }
}
