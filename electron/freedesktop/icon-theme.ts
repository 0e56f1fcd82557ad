import { basename, dirname, join, resolve } from 'node:path';
import { compareText } from '../../shared/text';
import { baseDirs } from './base-dirs';
import { isCompiledIntoGtk } from './compiled-in';
import { SUFFIX_FLAGS } from './icon-cache';
import type { IconDirectory, LookupRules } from './index-theme';
import { pickDirectory } from './pick';
import { type ChainLink, type ChainProblem, readChain } from './theme-chain';
import { type Listing, listIcons, ThemeFolder } from './theme-folder';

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
  loaded?: Promise<unknown>;
}

const SUFFIXES = ['png', 'svg', 'xpm'] as const;

export function isSymbolicName(name: string): boolean {
  return /-symbolic(-ltr|-rtl)?$/.test(name);
}

/** A freedesktop icon theme with everything that it inherits. Folders are read when first needed. */
export class IconTheme {
  private readonly levels: Level[] = [];
  private loose: Promise<Listing[]> | undefined;

  private constructor(
    readonly links: readonly ChainLink[],
    /** What is wrong with the theme. None of it stops a lookup. */
    readonly problems: ChainProblem[],
    private readonly bases: readonly string[],
    private readonly rules: LookupRules,
  ) {
    let earlier: ThemeFolder[] = [];
    for (const link of links) {
      const own = link.folders.map(
        (path) => new ThemeFolder(path, (problem) => problems.push({ kind: 'file', ...problem })),
      );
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
    const found = pickDirectory(this.rules, await this.candidates(names), size, scale);
    return found ?? (await this.findLoose([names].flat()));
  }

  /** Every file of a name in the first theme that has it. */
  async candidates(names: string | readonly string[]): Promise<ThemedIcon[]> {
    for (const level of this.levels) {
      for (const name of [names].flat()) {
        const found = await this.whenLoaded(level, () => this.candidatesIn(level, name));
        if (found.length > 0) return found;
        if (this.rules === 'gtk' && level.link.name === 'hicolor' && isCompiledIntoGtk(name))
          return [];
      }
    }
    return [];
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

  private candidatesIn({ link, folders }: Level, name: string): ThemedIcon[] {
    const holders = folders
      .map((folder) => ({ folder, suffixes: this.suffixesIn(folder, name) }))
      .filter(({ suffixes }) => suffixes.size > 0);
    const found: ThemedIcon[] = [];
    for (const directory of holders.length > 0 ? (link.index?.directories ?? []) : []) {
      for (const { folder, suffixes } of holders) {
        const suffix = suffixes.get(directory.path);
        if (!suffix) continue;
        const file = `${directory.path}/${name}.${suffix}`;
        found.push({ path: `${folder.path}/${file}`, name: file, theme: link.name, directory });
      }
    }
    return found;
  }

  /** The best suffix that `name` has in each subfolder. */
  private suffixesIn(folder: ThemeFolder, name: string): Map<string, string> {
    const isGtk = this.rules === 'gtk';
    // Without a cache, GTK files `x.symbolic.png` under `x` alone.
    const hidden = isGtk && !folder.isCached && name.endsWith('.symbolic') ? SUFFIX_FLAGS.png : 0;
    const best = new Map<string, string>();
    for (const [subfolder, flags] of folder.find(name)) {
      const suffix = SUFFIXES.find((candidate) => flags & ~hidden & SUFFIX_FLAGS[candidate]);
      if (suffix) best.set(subfolder, suffix);
    }
    if (isGtk && (!folder.isCached || isSymbolicName(name))) {
      for (const [subfolder, flags] of folder.find(`${name}.symbolic`)) {
        if (flags & SUFFIX_FLAGS.png) best.set(subfolder, 'symbolic.png');
      }
    }
    return best;
  }

  private async findLoose(names: readonly string[]): Promise<FoundIcon | null> {
    this.loose ??= Promise.all(this.bases.map(listIcons));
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
