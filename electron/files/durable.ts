// Single steps that outlast a power cut: a file's content, a folder's entries, a rename.
import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { mkdir, open, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import stubborn from 'stubborn-fs';
import { errorCode } from '../../shared/errors';
import { mapWork } from '../../shared/work';
import { isAbsence, isFolder } from './probe';
import { IS_WINDOWS, RETRY } from './windows';

/** How a system, or a kind of disk, says that it does not sync this folder. */
const CANNOT_SYNC: readonly unknown[] = ['EINVAL', 'ENOTSUP', 'EISDIR', 'EPERM', 'EACCES', 'EBADF'];

export function uniqueSuffix(): string {
  return randomBytes(6).toString('hex');
}

/** Creates a file, with the mode of the one that it will replace, and waits until it is on the disk. */
export async function writeDurably(
  path: string,
  content: Uint8Array | string,
  replaced?: Stats | null,
): Promise<void> {
  const mode = replaced ? replaced.mode & 0o777 : undefined;
  const handle = await open(path, 'wx', mode);
  try {
    // The umask has cut the mode down. This call lets pass a disk that has no modes.
    if (mode !== undefined) await stubborn.attempt.chmod(path, mode);
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Renames, trying again for a while if it is refused. */
export async function move(from: string, to: string): Promise<void> {
  try {
    await stubborn.retry.rename(RETRY)(from, to);
  } catch (cause) {
    // Windows has one code for these, and for a folder that is in the way.
    if (!IS_WINDOWS || errorCode(cause) !== 'EPERM' || (await isFolder(to))) throw cause;
    throw new Error('another program has it open, or it is read-only', { cause });
  }
}

/** Makes a folder and those above it, and returns the first that it made. */
export async function makeFolders(path: string): Promise<string | undefined> {
  // Windows refuses to make the root of a drive, though it is there.
  return dirname(path) === path ? undefined : mkdir(path, { recursive: true });
}

/** Waits until a folder's entries are on the disk. */
export async function syncFolder(path: string): Promise<void> {
  try {
    const handle = await open(path, 'r');
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    if (!isAbsence(error) && !CANNOT_SYNC.includes(errorCode(error))) throw error;
  }
}

function foldersAbove(relativePath: string): string[] {
  const folder = dirname(relativePath);
  return folder === '.' ? [] : [folder, ...foldersAbove(folder)];
}

/** Syncs every folder on the way from `root` to these files. */
export async function syncFoldersOf(root: string, paths: readonly string[]): Promise<void> {
  const folders = new Set(['.', ...paths.flatMap(foldersAbove)]);
  await mapWork([...folders], { label: 'Saving' }, (folder) => syncFolder(join(root, folder)));
}

/** Removes the folders above a removed file for as long as they are empty, stopping at `root`. */
export async function pruneEmptyFolders(root: string, relativePath: string): Promise<void> {
  try {
    for (const folder of foldersAbove(relativePath)) await rmdir(join(root, folder));
  } catch {
    // It is not empty, or may not be removed. Either way it stays, and nothing depends on that.
  }
}

/** Removes scratch files. Failing to must not hide how the work went, and a later run tries again. */
export function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}
