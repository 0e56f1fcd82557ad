import { basename, dirname, join, resolve, sep } from 'node:path';
import { compareText } from '../../shared/text';
import { baseDirs } from './base-dirs';
import { isCompiledIntoGtk } from './compiled-in';
import { SUFFIX_FLAGS } from './icon-cache';
import type { IconDirectory, LookupRules } from './index-theme';
import { pickDirectory } from './pick';
import { type ChainLink, type ChainProblem, readChain } from './theme-chain';
import { type Listing, listIcons, ThemeFolder } from './theme-folder';
import type { Report } from './unreadable';

export interface IconThemeOptions {
  /** Replaces the XDG base directories. */
  bases?: readonly string[] | undefined;
  rules?: LookupRules | undefined;
}

export interface FoundIcon {
  path: string;
  /** The path within its theme's folder. */
  name: string;
  /** The theme that answered; absent for a loose icon. */
  theme?: string;
  directory?: IconDirectory;
}

export type ThemedIcon = Required<FoundIcon>;

interface Level {
  link: ChainLink;
  /** In the order that they are tried within one directory. */
  folders: ThemeFolder[];
  /** Where each path comes among the listed directories. It can be listed twice. */
  places?: Map<string, number[]>;
  loaded?: Promise<unknown>;
}

/** One file of a name. Its path is written out only if it wins. */
interface Candidate {
  directory: IconDirectory;
  folder: ThemeFolder;
  suffix: string;
  /** Its place in the order of search. */
  rank: number;
}

const SUFFIXES = ['png', 'svg', 'xpm'] as const;

/** The suffix that wins, for each combination of flags. */
const BEST_SUFFIX = Array.from({ length: 8 }, (_, flags) =>
  SUFFIXES.find((suffix) => flags & SUFFIX_FLAGS[suffix]),
);

function placesOf({ index }: ChainLink): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [place, { path }] of index?.directories.entries() ?? [])
    places.set(path, [...(places.get(path) ?? []), place]);
  return places;
}

export function isSymbolicName(name: string): boolean {
  return /-symbolic(-ltr|-rtl)?$/.test(name);
}

/** A freedesktop icon theme with everything that it inherits. Folders are read when first needed. */
export class IconTheme {
  private readonly levels: Level[] = [];
  private loose: Promise<Listing[]> | undefined;

  private readonly report: Report = (problem) => {
    if (
      !this.problems.some(
        ({ file, message }) => file === problem.file && message === problem.message,
      )
    )
      this.problems.push({ kind: 'file', ...problem });
  };

  private constructor(
    readonly links: readonly ChainLink[],
    /** What is wrong with the theme. None of it stops a lookup. */
    readonly problems: ChainProblem[],
    private readonly bases: readonly string[],
    private readonly rules: LookupRules,
  ) {
    let earlier: ThemeFolder[] = [];
    for (const link of links) {
      const own = link.folders.map((path) => new ThemeFolder(path, this.report));
      // GTK looks for a parent's directories in its children's folders too, and the last tried wins.
      earlier = [...own.toReversed(), ...earlier];
      if (link.index) this.levels.push({ link, folders: rules === 'gtk' ? earlier : own });
    }
  }

  /** Opens an installed theme by name, or any theme folder by its path. */
  static async open(nameOrPath: string, options: IconThemeOptions = {}): Promise<IconTheme> {
    const rules = options.rules ?? 'gtk';
    const folder = /[/\\]|^\.\.?$/.test(nameOrPath) ? resolve(nameOrPath) : undefined;
    const known = (options.bases ?? baseDirs(rules)).map((base) => resolve(base));
    const bases = [...new Set(folder ? [dirname(folder), ...known] : known)];
    const { links, problems } = await readChain(
      folder ? basename(folder) : nameOrPath,
      bases,
      rules,
    );
    return new IconTheme(links, problems, bases, rules);
  }

  /** The theme that was asked for. */
  get own(): ChainLink {
    return this.links[0] as ChainLink;
  }

  /** Whether the theme itself can be used. If not, lookups still reach the fallback themes. */
  get isUsable(): boolean {
    return this.own.index?.faults.every(({ kind }) => kind !== 'no-directories') ?? false;
  }

  /** The file that a desktop would pick. Of several names, a theme tries all before its parent does. */
  async lookup(
    names: string | readonly string[],
    size: number,
    scale = 1,
  ): Promise<FoundIcon | null> {
    const { candidates, describe } = await this.search([names].flat());
    const winner = pickDirectory(this.rules, candidates, size, scale);
    return winner ? describe(winner) : this.findLoose([names].flat());
  }

  /** Every file of a name in the first theme that has it. */
  async candidates(names: string | readonly string[]): Promise<ThemedIcon[]> {
    const { candidates, describe } = await this.search([names].flat());
    return candidates.map(describe);
  }

  /** Whether every folder read so far was read from its cache, which lists no dangling links. */
  get isCached(): boolean {
    return this.levels.every(
      ({ loaded, folders }) => !loaded || folders.every((folder) => folder.isCached),
    );
  }

  /** The theme's own icon names, sorted, without those that it inherits. */
  async names(): Promise<string[]> {
    const level = this.levels.find(({ link }) => link === this.own);
    const groups =
      level &&
      (await this.whenLoaded(level, () => level.folders.flatMap((folder) => folder.names())));
    const names = new Set<string>();
    for (const group of groups ?? []) {
      for (const name of group) names.add(name.endsWith('.symbolic') ? name.slice(0, -9) : name);
      await new Promise(setImmediate);
    }
    return [...names].sort(compareText);
  }

  private async whenLoaded<Result>(level: Level, read: () => Result): Promise<Result> {
    const paths = (): string[] => level.link.index?.directories.map(({ path }) => path) ?? [];
    level.loaded ??= Promise.all(level.folders.map((folder) => folder.load(paths())));
    await level.loaded;
    const cached = level.folders.filter((folder) => folder.isCached);
    try {
      return read();
    } catch (error) {
      if (cached.every((folder) => folder.isCached)) throw error;
      // A damaged cache has just been dropped, so its folder must now be read from the disk.
      for (const other of this.levels) other.loaded = undefined;
      return this.whenLoaded(level, read);
    }
  }

  private async search(
    names: readonly string[],
  ): Promise<{ candidates: Candidate[]; describe(candidate: Candidate): ThemedIcon }> {
    let [theme, found] = ['', ''];
    const describe = ({ directory, folder, suffix }: Candidate): ThemedIcon => {
      const file = `${directory.path}/${found}.${suffix}`;
      // Not `join`, which would tidy away a `..` that follows a link.
      const path = folder.path + sep + (sep === '/' ? file : file.replaceAll('/', sep));
      return { path, name: file, theme, directory };
    };
    for (const level of this.levels) {
      for (const name of names) {
        const candidates = await this.whenLoaded(level, () => this.candidatesIn(level, name));
        [theme, found] = [level.link.name, name];
        const isHidden = this.rules === 'gtk' && theme === 'hicolor' && isCompiledIntoGtk(name);
        if (candidates.length > 0 || isHidden) return { candidates, describe };
      }
    }
    return { candidates: [], describe };
  }

  private candidatesIn(level: Level, name: string): Candidate[] {
    level.places ??= placesOf(level.link);
    const { link, folders, places } = level;
    const isGtk = this.rules === 'gtk';
    const found: Candidate[] = [];
    for (const [order, folder] of folders.entries()) {
      const add = (subfolder: string, suffix: string): void => {
        for (const place of places.get(subfolder) ?? []) {
          found.push({
            directory: link.index?.directories[place] as IconDirectory,
            folder,
            suffix,
            rank: place * folders.length + order,
          });
        }
      };
      const symbolic: string[] = [];
      if (isGtk && (!folder.isCached || isSymbolicName(name))) {
        folder.find(
          `${name}.symbolic`,
          (subfolder, flags) => flags & SUFFIX_FLAGS.png && symbolic.push(subfolder),
        );
      }
      for (const subfolder of symbolic) add(subfolder, 'symbolic.png');
      // Without a cache, GTK files `x.symbolic.png` under `x` alone.
      const hidden = isGtk && !folder.isCached && name.endsWith('.symbolic') ? SUFFIX_FLAGS.png : 0;
      folder.find(name, (subfolder, flags) => {
        const suffix = BEST_SUFFIX[flags & ~hidden];
        if (suffix && !symbolic.includes(subfolder)) add(subfolder, suffix);
      });
    }
    return found.sort((a, b) => a.rank - b.rank);
  }

  private async findLoose(names: readonly string[]): Promise<FoundIcon | null> {
    this.loose ??= Promise.all(this.bases.map((base) => listIcons(base, this.report)));
    const listings = await this.loose;
    for (const name of names) {
      const files = listings.flatMap((listing, at) =>
        SUFFIXES.filter((suffix) => (listing.get(name) ?? 0) & SUFFIX_FLAGS[suffix]).map(
          (suffix) => ({ at, suffix }),
        ),
      );
      // The spec takes the first base that has the name; GTK takes the best suffix in any base.
      if (this.rules === 'gtk')
        files.sort((a, b) => SUFFIXES.indexOf(a.suffix) - SUFFIXES.indexOf(b.suffix));
      const [first] = files;
      const file = `${name}.${first?.suffix}`;
      if (first) return { path: join(this.bases[first.at] as string, file), name: file };
    }
    return null;
  }
}
