import { readdir } from 'node:fs/promises';
import { baseDirs } from './base-dirs';
import { type ChainProblem, readTheme } from './theme-chain';
import { passOver, type Report, warn } from './unreadable';

export interface InstalledTheme {
  /** The folder's name, which is what identifies a theme. */
  name: string;
  title: string;
  comment: string;
}

/** The names of all folders in the base directories, whether or not they are themes. */
export async function themeFolderNames(
  bases: readonly string[] = baseDirs(),
  report: Report = warn,
): Promise<string[]> {
  const entries = await Promise.all(
    bases.map((base) => readdir(base, { withFileTypes: true }).catch(passOver(base, report))),
  );
  return [
    ...new Set(
      entries
        .flatMap((listed) => listed ?? [])
        .filter((entry) => !entry.isFile())
        .map((entry) => entry.name),
    ),
  ];
}

/**
 * The icon themes that a theme picker would offer: cursor themes and hidden ones are left out.
 * One that cannot be read is left out with a process warning.
 */
export async function listInstalledThemes(
  bases: readonly string[] = baseDirs(),
): Promise<InstalledTheme[]> {
  const problems: ChainProblem[] = [];
  const themes = await Promise.all(
    (await themeFolderNames(bases)).map((name) => readTheme(name, bases, 'gtk', problems)),
  );
  for (const problem of problems) if (problem.hidesIcons) warn(problem);
  return themes
    .flatMap(({ name, index }) =>
      index && !index.hidden && index.directories.length > 0
        ? [{ name, title: index.name ?? name, comment: index.comment ?? '' }]
        : [],
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
