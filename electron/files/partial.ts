// A file or a new folder is made under a hidden name beside its place, and then renamed. The name
// says whose it is, so that what a killed process left can be told from work under way.
import { readdir, rename } from 'node:fs/promises';
import { dirname, join, relative, toNamespacedPath } from 'node:path';
import {
  discard,
  makeFolders,
  move,
  pruneEmptyFolders,
  syncFoldersOf,
  uniqueSuffix,
} from './durable';
import { passPointOfNoReturn } from './no-return';
import { entryAt } from './probe';
import { isRunning, processSpace } from './process';
import { checkNameable } from './windows';

const PARTIAL_NAME = /^\.artstack-partial-(\d+)-[\da-f]{12}(?:-([\da-f]{8}))?$/;
/** Whether another machine's process lives cannot be asked, but none works this long on one output. */
const FOREIGN_MS = 24 * 3600 * 1000;

async function partialIn(folder: string): Promise<string> {
  return join(folder, `.artstack-partial-${process.pid}-${uniqueSuffix()}-${await processSpace()}`);
}

async function isLeftOver(folder: string, name: string): Promise<boolean> {
  const [, pid, space] = PARTIAL_NAME.exec(name) ?? [];
  if (!pid) return false;
  if (!space || space === (await processSpace())) return !(await isRunning(Number(pid)));
  return Date.now() - ((await entryAt(join(folder, name)))?.mtimeMs ?? 0) > FOREIGN_MS;
}

/** Removes what killed processes left half made in a folder. What it may not list or remove stays. */
export async function sweepPartials(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    if (!(await isLeftOver(folder, name))) continue;
    // Renamed first: if its maker lives after all, it must fail rather than deliver what remains.
    const doomed = await partialIn(folder);
    await rename(join(folder, name), doomed).then(
      () => discard(doomed),
      () => undefined,
    );
  }
}

/** Has `make` create a file or folder, then puts it at `path` in one step. A failure leaves nothing. */
export async function placeWhole<Result>(
  path: string,
  make: (partial: string) => Promise<Result>,
): Promise<Result> {
  checkNameable(path);
  const root = dirname((await makeFolders(dirname(path))) ?? path);
  // On Windows, some versions of Node give the folder that they made in its long form.
  const route = relative(toNamespacedPath(root), toNamespacedPath(path));
  const partial = await partialIn(dirname(path));
  try {
    const result = await make(partial);
    passPointOfNoReturn();
    await move(partial, path);
    await syncFoldersOf(root, [route]);
    return result;
  } catch (error) {
    await discard(partial);
    await pruneEmptyFolders(root, route);
    throw error;
  }
}
