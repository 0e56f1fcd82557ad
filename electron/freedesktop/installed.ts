import { readdir } from 'node:fs/promises';
import { baseDirs } from './base-dirs';
import { readTheme } from './theme-chain';

export interface InstalledTheme {
  /** The folder's name, which is what identifies a theme. */
  name: string;
  title: string;
  comment: string;
}

/** The names of all folders in the base directories, whether or not they are themes. */
export async function themeFolderNames(bases: readonly string[] = baseDirs()): Promise<string[]> {
  const entries = await Promise.all(
    bases.map((base) => readdir(base, { withFileTypes: true }).catch(() => [])),
  );
  return [
    ...new Set(
      entries
        .flat()
        .filter((entry) => !entry.isFile())
        .map((entry) => entry.name),
    ),
  ];
}

/** The icon themes that a theme picker would offer: cursor themes and hidden ones are left out. */
export async function listInstalledThemes(
  bases: readonly string[] = baseDirs(),
): Promise<InstalledTheme[]> {
  const themes = await Promise.all(
    (await themeFolderNames(bases)).map((name) => readTheme(name, bases, 'gtk', [])),
  );
  return themes
    .flatMap(({ name, index }) =>
      index && !index.hidden && index.directories.length > 0
        ? [{ name, title: index.name ?? name, comment: index.comment ?? '' }]
        : [],
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
