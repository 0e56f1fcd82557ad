import { basename, dirname, join, resolve, sep } from 'node:path';
import { noteProblem } from '../../shared/problems';
import { compareText } from '../../shared/text';
import { giveWay } from '../run-steps';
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
  /** By placement. Papirus's 16,000 names lie in a few hundred combinations of directories. */
  choices: Map<string, Choice>;
}

/** One file of a name. Its path is written out only if it wins. */
interface Candidate {
  directory: IconDirectory;
  folder: ThemeFolder;
  suffix: string;
  /** Its place in the order of search. */
  rank: number;
}

/** The files that a name has in one theme, in the order of search, and which has won at each size. */
interface Choice {
  candidates: Candidate[];
  winners: Map<string, Candidate | undefined>;
}

/** The first theme that has one of some names, and which it has. */
interface Hit extends Choice {
  theme: string;
  name: string;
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

function describe({ theme, name }: Hit, { directory, folder, suffix }: Candidate): ThemedIcon {
  const file = `${directory.path}/${name}.${suffix}`;
  // Not `join`, which would tidy away a `..` that follows a link.
  const path = folder.path + sep + (sep === '/' ? file : file.replaceAll('/', sep));
  return { path, name: file, theme, directory };
}

export function isSymbolicName(name: string): boolean {
  return /-symbolic(-ltr|-rtl)?$/.test(name);
}

/** A freedesktop icon theme with everything that it inherits. Folders are read when first needed. */
export class IconTheme {
  private readonly levels: Level[] = [];
  private loose: Promise<Listing[]> | undefined;
  private readonly report: Report;

  private constructor(
    readonly links: readonly ChainLink[],
    /** What is wrong with the theme. None of it stops a lookup. */
    readonly problems: ChainProblem[],
    private readonly bases: readonly string[],
    private readonly rules: LookupRules,
  ) {
    const ofChain = problems.length;
    this.report = (problem) => noteProblem(problems, { kind: 'file', ...problem }, ofChain);
    let earlier: ThemeFolder[] = [];
    for (const link of links) {
      const own = link.folders.map((path) => new ThemeFolder(path, this.report));
      // GTK looks for a parent's directories in its children's folders too, and the last tried wins.
      earlier = [...own.toReversed(), ...earlier];
      if (link.index)
        this.levels.push({ link, folders: rules === 'gtk' ? earlier : own, choices: new Map() });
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
    const wanted = typeof names === 'string' ? [names] : names;
    const hit = await this.search(wanted);
    if (!hit) return this.findLoose(wanted);
    const key = `${size}@${scale}`;
    const winner = hit.winners.get(key) ?? pickDirectory(this.rules, hit.candidates, size, scale);
    hit.winners.set(key, winner);
    return winner ? describe(hit, winner) : this.findLoose(wanted);
  }

  /** Every file of a name in the first theme that has it. */
  async candidates(names: string | readonly string[]): Promise<ThemedIcon[]> {
    const hit = await this.search([names].flat());
    return hit?.candidates.map((candidate) => describe(hit, candidate)) ?? [];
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
      await giveWay();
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
      for (const other of this.levels)
        Object.assign(other, { loaded: undefined, choices: new Map() });
      return this.whenLoaded(level, read);
    }
  }

  private async search(names: readonly string[]): Promise<Hit | undefined> {
    for (const level of this.levels) {
      const theme = level.link.name;
      for (const name of names) {
        const { candidates, winners } = await this.whenLoaded(level, () =>
          this.choiceIn(level, name),
        );
        const isHidden = this.rules === 'gtk' && theme === 'hicolor' && isCompiledIntoGtk(name);
        if (candidates.length > 0 || isHidden) return { candidates, winners, theme, name };
      }
    }
    return undefined;
  }

  /** GTK also takes `NAME.symbolic.png` for a name; from a cache, only for a symbolic one. */
  private readsSymbolicPng(folder: ThemeFolder, name: string): boolean {
    return this.rules === 'gtk' && (!folder.isCached || isSymbolicName(name));
  }

  private choiceIn(level: Level, name: string): Choice {
    // It holds all that `candidatesIn` goes by.
    let key = String(name.endsWith('.symbolic'));
    for (const folder of level.folders) {
      key += `\u0100${folder.placement(name)}`;
      if (this.readsSymbolicPng(folder, name))
        key += `\u0101${folder.placement(`${name}.symbolic`)}`;
    }
    const choice = level.choices.get(key) ?? {
      candidates: this.candidatesIn(level, name),
      winners: new Map(),
    };
    level.choices.set(key, choice);
    return choice;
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
      if (this.readsSymbolicPng(folder, name)) {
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
