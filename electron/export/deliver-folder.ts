import { rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ArtstackError, errorCode, fileError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import { foldName } from '../../shared/theme/file-names';
import { mapWork } from '../../shared/work';
import { destinationOf } from '../files/contain';
import { hashOf } from '../files/hash';
import { placeWhole, sweepPartials } from '../files/partial';
import { entryAt, isFolder, listFolder, targetAt } from '../files/probe';
import { type Transaction, withTransaction } from '../files/transaction';
import { type Delivered, type Delivery, makeFiles } from './delivery';
import { fillNewFolder } from './fill-new-folder';
import {
  hasHash,
  isExportPath,
  isManifestName,
  type Manifest,
  parseManifest,
  readExported,
  sameContent,
  writeManifest,
} from './manifest';

/** Holds the lock and the stage while an export runs, on the same disk so that moving in is a rename. */
const WORK_FOLDER = '.artstack-saving';

/** Whether another export in the folder lists a path, as it may a licence. A damaged record might. */
export async function othersNeeds(
  out: string,
  ownName: string,
): Promise<(path: string) => boolean> {
  const names = (await listFolder(out))
    .map(({ name }) => name)
    .filter((name) => isManifestName(name) && name !== ownName);
  const others = await mapWork(names, { label: 'Checking' }, async (name) => {
    const bytes = await readExported(out, name);
    return bytes ? parseManifest(bytes) : undefined;
  });
  return (path) =>
    others.some((other) => (other ? other.files.has(path) : path.startsWith('licenses/')));
}

function foreignError(paths: readonly string[], note = ''): ArtstackError {
  const [first, ...rest] = paths.toSorted();
  const others = rest.length > 0 ? ` and ${countOf(rest.length, 'other file')}` : '';
  return new ArtstackError(
    'conflict',
    `${first}${others} would be replaced, but Artstack did not write what is there. ${note}Nothing was exported. Choose another folder, or force it.`,
  );
}

/** The file that a write would replace. Only a regular one may be, whatever the flags. */
async function readReplaced(out: string, path: string): Promise<Uint8Array | null> {
  const entry = await entryAt(join(out, path));
  if (!entry || entry.isFile()) return entry && readExported(out, path);
  const what = entry.isSymbolicLink()
    ? 'a link, and Artstack does not write through links inside an export'
    : entry.isDirectory()
      ? 'a folder'
      : 'not a regular file';
  throw new ArtstackError('unwritable', `${join(out, path)}: it is ${what}. Nothing was exported.`);
}

async function exportInto(
  out: string,
  delivery: Delivery,
  transaction: Transaction,
): Promise<Delivered> {
  const { manifestName, force, ownFiles } = delivery;
  const record = await readReplaced(out, manifestName);
  const parsed = record && parseManifest(record);
  const earlier: Manifest = parsed ?? { files: new Map() };
  const damage =
    record && !parsed
      ? [`${join(out, manifestName)} is damaged, so the earlier export’s files are not known. `]
      : [];
  const savedMs = (await entryAt(join(out, manifestName)))?.ctimeMs ?? 0;
  const isOurs = (path: string, bytes: Uint8Array | null): bytes is Uint8Array =>
    bytes !== null && hasHash(bytes, earlier.files.get(path)?.[0]);
  const foreign: string[] = [];
  const replace = async (
    path: string,
    old: Uint8Array | null,
    bytes: Uint8Array,
    mayReplace: (old: Uint8Array) => boolean,
  ): Promise<void> => {
    if (old && sameContent(old, bytes)) return;
    if (old && !mayReplace(old)) foreign.push(join(out, path));
    else await transaction.change(path, old && hashOf(old), bytes);
  };

  const isNeeded = await othersNeeds(out, manifestName);
  const spellings = new Map([...earlier.files.keys()].map((path) => [foldName(path), path]));
  /** On a disk that ignores case, `Flag.png` reads as the earlier `flag.png`, which is about to go. */
  const readStaying = async (path: string): Promise<Uint8Array | null> => {
    const [old, twin = path] = [await readReplaced(out, path), spellings.get(foldName(path))];
    return !earlier.files.has(path) && !isNeeded(twin) && isOurs(twin, old) ? null : old;
  };

  const made = await makeFiles(delivery, {
    earlier,
    async isIntact(path) {
      const entry = await entryAt(join(out, path));
      // The manifest is moved in last, so a file that has not been touched since need not be read.
      if (entry?.isFile() && entry.size === earlier.files.get(path)?.[1] && entry.ctimeMs < savedMs)
        return true;
      return isOurs(path, await readExported(out, path));
    },
    put: async (path, bytes) =>
      replace(path, await readStaying(path), bytes, (old) => force || isOurs(path, old)),
  });
  if ('reasonToKeep' in made) return { files: [], warnings: [made.reasonToKeep], isChanged: false };
  if (foreign.length > 0) throw foreignError(foreign, damage[0]);

  await mapWork(made.stale, { ...delivery, label: 'Checking' }, async (path) => {
    if (isNeeded(path) || (await ownFiles.find(join(out, path)))) return;
    const old = await readExported(out, path);
    if (isOurs(path, old)) await transaction.change(path, hashOf(old), null);
  });
  await replace(manifestName, record, writeManifest(made.manifest), () => true);
  return {
    files: [...made.manifest.files.keys()].sort(),
    warnings: [...damage.map((note) => note.trim()), ...made.warnings],
    isChanged: await transaction.commit(),
  };
}

async function exportUnderLock(out: string, delivery: Delivery): Promise<Delivered> {
  const accepts = (path: string): boolean =>
    isExportPath(path) || (isManifestName(path) && !path.includes('/'));
  try {
    return await withTransaction(
      { root: out, workFolder: WORK_FOLDER, accepts },
      delivery,
      (transaction) => exportInto(out, delivery, transaction),
    );
  } finally {
    // It stays if it holds the next export's lock, or a journal.
    await rmdir(join(out, WORK_FOLDER)).catch(() => undefined);
  }
}

/** A new folder appears in one step. Nothing, if another export made it first. */
function exportToNew(out: string, delivery: Delivery): Promise<Delivered | undefined> {
  return placeWhole(out, (partial) => fillNewFolder(partial, out, delivery)).catch(
    async (error: unknown) => {
      const isTaken = ['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(errorCode(error) ?? '');
      if (isTaken && (await isFolder(out))) return undefined;
      throw error;
    },
  );
}

/** Writes an export whole or not at all, touching no file that an earlier export did not write. */
export async function deliverFolder(out: string, delivery: Delivery): Promise<Delivered> {
  try {
    const [there, folder] = [await targetAt(out), await destinationOf(out)];
    if (there && !there.isDirectory())
      throw new ArtstackError('usage', `${out} is a file. Export to a folder, or ask for a zip.`);
    for (const place of [dirname(folder), folder]) await sweepPartials(place);
    const fresh = there ? undefined : await exportToNew(folder, delivery);
    return fresh ?? (await exportUnderLock(out, delivery));
  } catch (error) {
    throw error instanceof ArtstackError ? error : fileError(out, error, 'unwritable');
  }
}
