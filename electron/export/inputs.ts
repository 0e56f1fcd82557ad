// What an export was made from, so that a build knows when to export again.
import { dirname, join } from 'node:path';
import { compareText } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import { mapWork } from '../../shared/work';
import { holderOf } from '../files/archives';
import { exists } from '../files/probe';
import { scanTheme, type Theme } from '../storage/theme';
import type { ExportContext } from './format';

/** The folders in which a new file could be a drawing, relative to the theme's. */
async function artFolders(theme: Theme, drawings: readonly string[]): Promise<string[]> {
  const folders: string[] = [];
  if (!theme.laidOut)
    await scanTheme(theme.folder, theme.document, { beforeListing: (path) => folders.push(path) });
  // An app's other folders change with all its code, so only those with art in or below them count.
  else
    for (const drawing of drawings) {
      folders.push(dirname(drawing));
      for (let at = dirname(drawing); at !== '.'; at = dirname(at)) folders.push(at);
    }
  return folders;
}

/** The files that an export read, and the folders in which a new one would count. */
export async function inputsOf(context: ExportContext): Promise<string[]> {
  const { theme, resolver } = context;
  const drawings = [...theme.drawings.values()].flat().map(({ path }) => path);
  const licences = theme.document.sources.flatMap(({ license }) => license ?? []);
  const own = [THEME_FILE, ...drawings, ...licences].map((path) => join(theme.folder, path));
  const layerFolders = resolver.active.flatMap(({ folder }) => folder ?? []);
  const paths = new Set([...own, ...context.usedFiles, ...layerFolders]);
  for (const folder of await artFolders(theme, drawings)) paths.add(join(theme.folder, folder));
  const found = await mapWork([...paths], { label: 'Checking' }, async (path) => {
    const holder = await holderOf(path);
    return (await exists(holder)) ? [holder] : [];
  });
  return [...new Set(found.flat())].sort(compareText);
}
