// No export, report or picture may land on a theme's own files, whatever the flags.
import { basename, dirname, join } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { decodeText } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import { ART_FOLDER, BASELINE_FOLDER } from '../../shared/theme/drawing';
import { foldName, isContainedPath } from '../../shared/theme/file-names';
import { mapWork } from '../../shared/work';
import { destinationOf } from '../files/contain';
import { entryAt, listFolder, targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';
import { PRIVATE_FOLDER } from './journal';
import { openTheme, type Theme } from './theme';

const OWN_FOLDERS: readonly string[] = [ART_FOLDER, BASELINE_FOLDER, PRIVATE_FOLDER];

/** The files and folders that are a theme's own, relative to its folder. */
function ownPaths(theme: Theme | undefined): string[] {
  const drawings = [...(theme?.drawings.values() ?? [])].flat().map(({ path }) => path);
  const licences = theme?.document.sources.flatMap(({ license }) => license ?? []) ?? [];
  const folders = OWN_FOLDERS.filter((folder) => folder !== ART_FOLDER || !theme?.laidOut);
  return [...folders, THEME_FILE, ...licences.filter(isContainedPath), ...drawings];
}

/** The own paths of the theme in a folder that no one named; none if it holds no theme. */
async function ownPathsFound(folder: string): Promise<string[]> {
  const file = join(folder, THEME_FILE);
  if (!(await targetAt(file))?.isFile()) return [];
  try {
    // Other programs have a theme.json too, and so has a sprite sheet called "theme".
    if (!decodeText(await readLimited(file)).includes('"formatVersion"')) return [];
    return ownPaths(await openTheme(folder));
  } catch (error) {
    if (!(error instanceof ArtstackError)) throw error;
    // A theme that does not open still has files to lose.
    return ownPaths(undefined);
  }
}

/** A path and the folders above it, outermost first. */
function lineOf(path: string): string[] {
  return dirname(path) === path ? [path] : [...lineOf(dirname(path)), path];
}

/** Knows the files of the given themes, and of any theme that a path turns out to lie in. */
export class OwnFiles {
  private readonly destinations: Lru<string, Promise<string>> = new Lru(10_000);
  private readonly mayHoldLinks: Lru<string, Promise<boolean>> = new Lru(10_000);
  private readonly byFolder: Lru<string, Promise<Map<string, string>>> = new Lru(10_000);

  constructor(private readonly themes: readonly (Theme | undefined)[] = []) {}

  /** The file or folder of a theme's that writing to `path` would change, if any. */
  async find(path: string): Promise<string | undefined> {
    const line = lineOf(await this.follow(path));
    for (const [depth, folder] of line.slice(0, -1).entries()) {
      const own = await remember(this.byFolder, folder, () => this.ownIn(folder));
      for (const part of own.size > 0 ? line.slice(depth + 1) : []) {
        // Folded, since the theme may be on, or be cloned to, a disk that ignores case.
        const found = own.get(foldName(part));
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Throws if writing to any of these paths would change a theme. */
  async refuse(paths: readonly string[]): Promise<void> {
    const found = await mapWork(paths, { label: 'Checking' }, (path) => this.find(path));
    const at = found.findIndex(Boolean);
    const own = found[at];
    if (own === undefined) return;
    const why = OWN_FOLDERS.includes(own)
      ? `the theme keeps its own files in ${own}/`
      : `${own} is one of the theme’s own files`;
    throw new ArtstackError('usage', `${paths[at]}: ${why}. Choose another place or name.`);
  }

  /** An export names thousands of files in a few folders, so one listing answers for most. */
  private async isLink(path: string): Promise<boolean> {
    const list = (): Promise<boolean> =>
      listFolder(dirname(path)).then(
        (entries) => entries.some((entry) => entry.isSymbolicLink()),
        // A folder can be closed to listing and still be entered.
        () => true,
      );
    const mayBe = await remember(this.mayHoldLinks, dirname(path), list);
    return mayBe && ((await entryAt(path))?.isSymbolicLink() ?? false);
  }

  private async follow(path: string): Promise<string> {
    if (dirname(path) === path || (await this.isLink(path))) return destinationOf(path);
    const folder = await remember(this.destinations, dirname(path), () =>
      destinationOf(dirname(path)),
    );
    return join(folder, basename(path));
  }

  /** For a real folder, the own paths of the theme there, by where each leads. */
  private async ownIn(folder: string): Promise<Map<string, string>> {
    const paths: string[] = [];
    for (const theme of this.themes)
      if (theme && (await destinationOf(theme.folder)) === folder) paths.push(...ownPaths(theme));
    if (paths.length === 0) paths.push(...(await ownPathsFound(folder)));
    const entries = await mapWork(paths, { label: 'Checking' }, async (path) => {
      // One that cannot be followed cannot be reached by another name either.
      const real = await this.follow(join(folder, path)).catch(() => join(folder, path));
      return [foldName(real), path] as const;
    });
    return new Map(entries);
  }
}

/** Writes a file that the user named, such as a report, unless it is one of a theme's own. */
export async function writeOutput(
  path: string,
  content: Uint8Array | string,
  ...themes: (Theme | undefined)[]
): Promise<void> {
  await new OwnFiles(themes).refuse([path]);
  await writeAtomically(path, content);
}
