// Only "does not exist" is an answer. Any other failure to look is an error that names the path.
import type { Dirent, Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { errorCode, fileError } from '../../shared/errors';

/** Whether a system error says that nothing is at the path. Nothing lies below a file, either. */
export function isAbsence(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/** The result of a system call on `path`, or null if nothing is there. */
export async function unlessAbsent<Result>(
  path: string,
  call: Promise<Result>,
): Promise<Result | null> {
  try {
    return await call;
  } catch (error) {
    if (isAbsence(error)) return null;
    throw fileError(path, error);
  }
}

/** What is at a path, a link being itself; null if nothing is. */
export function entryAt(path: string): Promise<Stats | null> {
  return unlessAbsent(path, lstat(path));
}

/** What a path leads to through links; null if nothing, as for a link whose target has gone. */
export function targetAt(path: string): Promise<Stats | null> {
  return unlessAbsent(path, stat(path));
}

export async function exists(path: string): Promise<boolean> {
  return (await entryAt(path)) !== null;
}

export async function isFolder(path: string): Promise<boolean> {
  return (await targetAt(path))?.isDirectory() ?? false;
}

/** A folder's entries. There are none only if it is empty or there is no folder. */
export async function listFolder(path: string): Promise<Dirent[]> {
  return (await unlessAbsent(path, readdir(path, { withFileTypes: true }))) ?? [];
}
