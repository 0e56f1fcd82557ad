import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ArtstackError, type Problem } from '../../shared/errors';
import { BUNDLED_NAMES, isBundledName, setOfSource } from '../../shared/sets/bundled';
import { listOf } from '../../shared/text';
import { newDocument, THEME_FILE } from '../../shared/theme/document';
import { throwIfCancelled, type Work } from '../../shared/work';
import { discard, pruneEmptyFolders } from '../files/durable';
import { exists } from '../files/probe';
import { writeAtomically } from '../files/write';
import { listInstalledThemes } from '../freedesktop/installed';
import { unpackedPath } from '../paths';
import { openIconTheme } from '../providers/icon-theme-layer';
import { namesPack } from '../shipped/pack-file';
import { copyPack } from '../shipped/unpack';
import { type Edit, saveEdit } from '../storage/edit';
import { PRIVATE_FOLDER } from '../storage/journal';
import {
  checkFreeForTheme,
  createTheme,
  emptyTheme,
  openTheme,
  type Theme,
  themeFolder,
} from '../storage/theme';
import { copyIconTheme } from './borrow';
import { copySet } from './from-set';

export interface NewThemeOptions extends Work {
  name?: string | undefined;
  /** What to copy art from: `lucide`, `tabler`, `material-symbols`, `fluent`, an icon theme by name or path, or a pack file. */
  from?: string | undefined;
}

/** An installed icon theme keeps its name, even if a bundled set has it too. `set:` names the set. */
async function copyOf(
  empty: Theme,
  from: string,
  work: Work,
): Promise<{ edit: Edit; problems: Problem[] }> {
  if (await namesPack(from)) return { edit: await copyPack(empty, from, work), problems: [] };
  const marked = setOfSource(from);
  const set = (marked ?? from).toLowerCase();
  const isInstalled = async (): Promise<boolean> =>
    (await listInstalledThemes()).some(({ name }) => name === from);
  if (isBundledName(set) && (marked !== undefined || !(await isInstalled())))
    return { edit: await copySet(empty, set, work), problems: [] };
  const source = await openIconTheme(from).catch((error: unknown) => {
    if (!(error instanceof ArtstackError) || /[/\\]/.test(from)) throw error;
    const cause = error.message.replace(/\.$/, '');
    throw new ArtstackError(error.code, `${cause}. The bundled sets are ${listOf(BUNDLED_NAMES)}.`);
  });
  return copyIconTheme(empty, source, work);
}

/** Creates a theme. The art is gathered first, so a failure or a cancel leaves no folder behind. */
export async function newTheme(
  path: string,
  options: NewThemeOptions = {},
): Promise<{ theme: Theme; problems: Problem[] }> {
  const folder = themeFolder(path);
  await checkFreeForTheme(folder);
  const empty = emptyTheme(folder, newDocument(basename(folder)));
  const copy = options.from === undefined ? undefined : await copyOf(empty, options.from, options);
  throwIfCancelled(options);
  const isNew = !(await exists(folder));
  await createTheme(folder, options.name);
  if (copy)
    await saveEdit(folder, copy.edit).catch(async (error: unknown) => {
      // An empty theme would stand in the way of trying again.
      for (const name of [THEME_FILE, PRIVATE_FOLDER]) await discard(join(folder, name));
      if (isNew) await pruneEmptyFolders(dirname(folder), join(basename(folder), THEME_FILE));
      throw error;
    });
  return { theme: await openTheme(folder), problems: copy?.problems ?? [] };
}

/** Puts an editable copy of the example theme in a folder, unless one is there already. */
export async function copyExample(folder: string): Promise<string> {
  if (await exists(join(folder, THEME_FILE))) return folder;
  const example = await openTheme(unpackedPath('resources', 'example-theme'));
  // theme.json goes last, so that a copy which was cut off is completed. What is there may be edited.
  for (const path of [
    ...[...example.drawings.values()].flat().map((drawing) => drawing.path),
    THEME_FILE,
  ]) {
    if (await exists(join(folder, path))) continue;
    await writeAtomically(join(folder, path), await readFile(join(example.folder, path)));
  }
  return folder;
}
