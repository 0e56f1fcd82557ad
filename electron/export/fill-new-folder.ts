// A folder that no one else can see yet needs no lock, stage or journal: it is moved in whole.
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ArtstackError, errorCode, fileError } from '../../shared/errors';
import { throwIfCancelled } from '../../shared/work';
import { syncFoldersOf, writeDurably } from '../files/durable';
import { type Delivered, type Delivery, makeFiles } from './delivery';
import { isExportPath, writeManifest } from './manifest';

/** On a disk that ignores case, two of an export's folders may be one. */
function unlessThere(error: unknown): void {
  if (errorCode(error) !== 'EEXIST') throw error;
}

/** Makes `folder` and writes an export into it. Errors name the files as they will lie in `out`. */
export async function fillNewFolder(
  folder: string,
  out: string,
  delivery: Delivery,
): Promise<Delivered> {
  await mkdir(folder);
  const madeFolders = new Map<string, Promise<unknown>>([['.', Promise.resolve()]]);
  // One level at a time: a folder that has been swept away must not come back without its files.
  const makeFolder = (path: string): Promise<unknown> => {
    const made =
      madeFolders.get(path) ??
      makeFolder(dirname(path)).then(() => mkdir(join(folder, path)).catch(unlessThere));
    madeFolders.set(path, made);
    return made;
  };
  const write = async (path: string, bytes: Uint8Array): Promise<void> => {
    try {
      await makeFolder(dirname(path));
      await writeDurably(join(folder, path), bytes);
    } catch (error) {
      throw fileError(join(out, path), error, 'unwritable');
    }
  };
  const made = await makeFiles(delivery, {
    earlier: { files: new Map() },
    isIntact: async () => false,
    put(path, bytes) {
      if (isExportPath(path)) return write(path, bytes);
      throw new ArtstackError(
        'usage',
        `${JSON.stringify(path)} is not a file that Artstack may change in ${out}`,
      );
    },
  });
  if ('reasonToKeep' in made) throw new Error('A new folder has no earlier export to keep');
  await write(delivery.manifestName, writeManifest(made.manifest));
  const files = [...made.manifest.files.keys()].sort();
  await syncFoldersOf(folder, files);
  throwIfCancelled(delivery);
  return { files, warnings: made.warnings, isChanged: true };
}
