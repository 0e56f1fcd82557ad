import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { readLimited } from '../files/read';
import { type IndexFault, type IndexTheme, type LookupRules, parseIndexTheme } from './index-theme';
import { type LookupProblem, passOver, type Report } from './unreadable';

export interface ChainProblem extends LookupProblem {
  kind: IndexFault['kind'] | 'cycle' | 'missing-parent' | 'missing-theme' | 'file';
  /** The parent that is missing. */
  parent?: string;
}

/** One theme in the order of search. */
export interface ChainLink {
  name: string;
  /** Its folders, earlier bases first. */
  folders: string[];
  /** Absent when it has no index.theme that the rules accept. */
  index?: IndexTheme;
  indexFile?: string;
  /** Whether it is searched only as a last resort, and not through Inherits. */
  isFallback: boolean;
}

const FALLBACKS: Record<LookupRules, string[]> = {
  gtk: ['Adwaita', 'gnome', 'hicolor'],
  spec: ['hicolor'],
};

/** Finds a theme's folders, and the first index.theme among them that the rules accept. */
export async function readTheme(
  name: string,
  bases: readonly string[],
  rules: LookupRules,
  problems: ChainProblem[],
): Promise<Omit<ChainLink, 'isFallback'>> {
  const paths = /^\.{0,2}$|[/\\\0]/.test(name) ? [] : bases.map((base) => join(base, name));
  const report: Report = (problem) => problems.push({ kind: 'file', ...problem });
  const present = await Promise.allSettled(paths.map((path) => stat(path)));
  const folders = paths.filter((path, at) => {
    const found = present[at] as PromiseSettledResult<Stats>;
    if (found.status === 'fulfilled') return found.value.isDirectory();
    return passOver(path, report)(found.reason);
  });
  for (const folder of folders) {
    const file = join(folder, 'index.theme');
    if (!(await stat(file).catch(passOver(file, report)))) continue;
    try {
      const index = parseIndexTheme(await readLimited(file), rules);
      const dropped = rules === 'gtk' && index.faults.some(({ kind }) => kind === 'syntax');
      for (const { kind, line, cause } of index.faults) {
        const fatal = kind === 'syntax' || kind === 'no-directories';
        if (dropped && kind !== 'syntax') continue;
        const effect = !fatal
          ? ''
          : rules === 'gtk'
            ? ', so GTK drops the whole theme'
            : ', which GTK would refuse';
        problems.push({ kind, file, message: `line ${line}: ${cause}${effect}` });
      }
      if (!dropped) return { name, folders, index, indexFile: file };
    } catch (error) {
      passOver(file, report)(error);
    }
  }
  return { name, folders };
}

/** The theme, its parents depth first, then the fallback themes, each once. */
export async function readChain(
  name: string,
  bases: readonly string[],
  rules: LookupRules,
): Promise<{ links: ChainLink[]; problems: ChainProblem[] }> {
  const links: ChainLink[] = [];
  const problems: ChainProblem[] = [];

  const visit = async (
    current: string,
    trail: readonly ChainLink[],
    isFallback: boolean,
  ): Promise<void> => {
    const file = trail.at(-1)?.indexFile;
    if (file && trail.some((link) => link.name === current)) {
      const circle = [...trail.map((link) => link.name), current].join(' → ');
      problems.push({ kind: 'cycle', file, message: `Inherits goes round in a circle: ${circle}` });
    }
    if (links.some((link) => link.name === current)) return;
    const found: ChainProblem[] = [];
    const link = { ...(await readTheme(current, bases, rules, found)), isFallback };
    // A fallback theme's faults are nobody's concern here, but one that cannot be read changes answers.
    for (const problem of found) if (!isFallback || problem.hidesIcons) problems.push(problem);
    links.push(link);
    if (link.folders.length === 0 && !isFallback && !(file && current === 'hicolor')) {
      problems.push(
        file
          ? {
              kind: 'missing-parent',
              file,
              parent: current,
              message: `its parent "${current}" is not installed`,
            }
          : {
              kind: 'missing-theme',
              file: current,
              message: 'no icon theme of this name is installed',
            },
      );
    }
    for (const parent of link.index?.inherits ?? [])
      await visit(parent, [...trail, link], isFallback);
  };

  await visit(name, [], false);
  for (const fallback of FALLBACKS[rules]) await visit(fallback, [], true);
  return { links, problems };
}
