// An app's icons under every name that its code may have for them.
import { findMarks } from '../layout/marks';
import { groupBy } from '../layout/reading';
import type { Drawing } from '../theme/drawing';
import { HOLE } from './mention';
import { fold, type PathParts } from './names';

const USUAL_SIZES = [16, 20, 22, 24, 32, 48, 64, 96, 128, 256, 512];

export function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1);
}

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\.[^.]*$/, '');
}

export function nameOf({ id, placed }: Drawing): string {
  return placed?.name ?? id;
}

/** Folders as seen from a file. Nothing if they lead out of the app. */
export function foldersFrom(file: string, folders: readonly string[]): string[] | undefined {
  const result = foldersOf(file);
  for (const folder of folders) {
    if (folder === '..' && result.pop() === undefined) return undefined;
    if (folder !== '..' && folder !== '.') result.push(folder);
  }
  return result;
}

/** How many of the last folders that the code names are in a path, in their order. */
export function foldersMatched(folders: readonly string[], path: string): number {
  const own = foldersOf(path);
  let count = 0;
  for (let at = own.length - 1; at >= 0; at--) if (own[at] === folders.at(-1 - count)) count++;
  return count;
}

function best(drawings: readonly Drawing[], score: (path: string) => number): Drawing[] {
  const scores = drawings.map(({ path }) => score(path));
  const highest = scores.reduce((a, b) => Math.max(a, b), 0);
  return drawings.filter((_, at) => scores[at] === highest);
}

/** The namesakes that a path in the code points to. */
export function pointedTo(drawings: readonly Drawing[], parts: PathParts, file: string): Drawing[] {
  const { folders, extension } = parts;
  const beside = folders.length > 0 ? foldersFrom(file, folders)?.join('/') : undefined;
  return best(
    best(drawings, (path) =>
      foldersOf(path).join('/') === beside ? 1000 : foldersMatched(folders, path),
    ),
    (path) => Number(path.toLowerCase().endsWith(extension)),
  );
}

/** The namesakes that lie nearest to a file. Themes side by side are equally near. */
export function nearest(drawings: readonly Drawing[], file: string, hasFolder: boolean): Drawing[] {
  const from = foldersOf(file);
  const near = best(drawings, (path) => {
    const own = foldersOf(path);
    const shared = from.findIndex((folder, at) => own[at] !== folder);
    return shared < 0 ? from.length : shared;
  });
  const themes = near.flatMap(({ placed }) =>
    !hasFolder && placed?.pattern.includes('{theme}') ? [placed.group] : [],
  );
  return drawings.filter((one) => near.includes(one) || themes.includes(one.placed?.group ?? -1));
}

type Index = Pick<Map<string, Drawing[]>, 'get'>;

export class Catalogue {
  private readonly exact: Map<string, Drawing[]>;
  private readonly caseless: Index;
  private readonly folded: Index;
  private readonly series: Index;
  private readonly sizes: Set<number | undefined>;
  private readonly hasDark: boolean;

  constructor(readonly drawings: readonly Drawing[]) {
    const names = drawings.flatMap((drawing) =>
      [...new Set([nameOf(drawing), stemOf(drawing.path)])].map((name) => ({ name, drawing })),
    );
    const index = (keyOf: (name: string) => string): Map<string, Drawing[]> =>
      new Map(
        [...groupBy(names, ({ name }) => keyOf(name))].map(([key, found]) => [
          key,
          found.map(({ drawing }) => drawing),
        ]),
      );
    // Most code names its icons exactly, so the other indices are made when they are first asked.
    const later = (keyOf: (name: string) => string): Index => {
      let made: Index | undefined;
      return {
        get(key) {
          made ??= index(keyOf);
          return made.get(key);
        },
      };
    };
    this.exact = index((name) => name);
    this.caseless = later((name) => name.toLowerCase());
    this.folded = later(fold);
    this.series = later((name) => (/\d$/.test(name) ? name.replace(/[-_]?\d+$/, '') : ''));
    this.sizes = new Set([...USUAL_SIZES, ...drawings.map(({ size }) => size)]);
    this.hasDark = drawings.some(({ dark }) => dark);
  }

  /** By an icon's name, or by that of one of its files. */
  named(name: string): Drawing[] | undefined {
    return this.exact.get(name);
  }

  /** The same, whatever the case and the separators. */
  namedLoosely(name: string): Drawing[] | undefined {
    return this.exact.get(name) ?? this.folded.get(fold(name));
  }

  /** By a file's name. The build may make it in a size or a format that the icon has no file of. */
  filed(stem: string): Drawing[] | undefined {
    return (
      this.exact.get(stem) ??
      this.caseless.get(stem.toLowerCase()) ??
      this.exact.get(this.idOf(stem))
    );
  }

  /** Whether the folders that the code spells out are some that hold icons. */
  hasFolder(path: readonly string[]): boolean {
    const folders = path.filter((folder) => !/^\.\.?$/.test(folder));
    return (
      folders.length > 0 &&
      this.drawings.some((one) => foldersMatched(folders, one.path) === folders.length)
    );
  }

  /** `frame01` and `frame02`, for `frame` or `frame0`. */
  numbered(start: string): Drawing[] {
    const name = start.replace(/[-_]?\d*$/, '');
    return (name && this.series.get(name)) || [];
  }

  /** A file's name without its size, scale and appearance. */
  idOf(stem: string): string {
    const marks = findMarks(`${stem}.png`).filter(({ kind, value }) =>
      kind === 'size' ? this.sizes.has(value) && value >= 12 : kind === 'scale' || this.hasDark,
    );
    const id = marks.reduceRight(
      (name, { at, text }) => name.slice(0, at) + name.slice(at + text.length),
      stem,
    );
    return id || stem;
  }

  /** The drawings whose names a stem with holes can stand for. */
  matching(stem: string): Drawing[] {
    const [first = '', ...rest] = stem.split(HOLE);
    const last = rest.pop() ?? '';
    const fits = (name: string): boolean => {
      if (!name.startsWith(first) || !name.endsWith(last)) return false;
      let at = first.length;
      for (const part of rest) {
        at = name.indexOf(part, at);
        if (at < 0) return false;
        at += part.length;
      }
      return at <= name.length - last.length;
    };
    return [...this.exact].flatMap(([name, drawings]) => (fits(name) ? drawings : []));
  }
}
