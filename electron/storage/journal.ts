// A theme's side of saving: where its journal lives, and which of its files an edit may change.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { THEME_FILE } from '../../shared/theme/document';
import type { Work } from '../../shared/work';
import { checkStaysIn } from '../files/contain';
import { entryAt } from '../files/probe';
import { readLimited } from '../files/read';
import { isUnsettled, type Site, type Transaction, withTransaction } from '../files/transaction';

/** Artstack's own files inside a theme. It ignores itself in git. */
export const PRIVATE_FOLDER = '.artstack';

/** One file's part in an edit. `null` stands for no file. */
export interface FileSwap {
  path: string;
  before: Uint8Array | null;
  after: Uint8Array | null;
}

export function isImagePath(path: string): boolean {
  return /\.(png|svgz?|xpm|ico|bmp|gif)$/i.test(path);
}

function isEditable(path: string): boolean {
  if (path === THEME_FILE || /^(art|baseline|licenses)\//.test(path)) return true;
  return isImagePath(path) && !/(^|\/)\.[^/]*\//.test(path);
}

function siteOf(folder: string): Site {
  return { root: folder, workFolder: PRIVATE_FOLDER, accepts: isEditable };
}

/** A file in a theme, or null if there is none. */
export async function readIfThere(folder: string, path: string): Promise<Uint8Array | null> {
  const file = join(folder, path);
  const stats = await entryAt(file);
  if (stats?.isSymbolicLink()) await checkStaysIn(folder, file);
  return stats && readLimited(file);
}

/** Runs with the theme locked, after settling any edit that a killed process left half done. */
export function withThemeLock<Result>(
  folder: string,
  run: (transaction: Transaction) => Promise<Result>,
  work: Work = {},
): Promise<Result> {
  return withTransaction(siteOf(folder), work, async (transaction) => {
    const ignore = join(folder, PRIVATE_FOLDER, '.gitignore');
    if (!(await entryAt(ignore))?.size) await writeFile(ignore, '*\n');
    return run(transaction);
  });
}

export function hasJournal(folder: string): Promise<boolean> {
  return isUnsettled(siteOf(folder));
}
