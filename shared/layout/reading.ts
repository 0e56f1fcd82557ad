// What inference knows about each file, and how it may look at one.
import type { Bitmap } from '../wx/bitmap';
import type { ImageFile } from './place';

/** A small picture of a file, as designed. Nothing if it cannot be drawn. */
export type Look = (path: string) => Promise<Bitmap | undefined>;

/** A part of a name or a folder that may say a size, a scale or an appearance. */
export interface Mark {
  kind: 'size' | 'scale' | 'appearance';
  /** As it is spelt, with its separator. A whole folder has its slash. */
  text: string;
  /** The size or the scale; 1 for the word dark and 0 for light. */
  value: number;
  /** Where it starts in the path. */
  at: number;
  /** How a pattern writes it. It is set once the files are found to bear the mark out. */
  token?: string | undefined;
}

export interface Reading extends ImageFile {
  isVector: boolean;
  /** In the order of the path. */
  marks: Mark[];
  dark: boolean;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Whether a mark is in the file's own name. */
export function isInName({ path }: Reading, { at }: Mark): boolean {
  return at > path.lastIndexOf('/');
}

/** The path with a mark spelt otherwise. */
export function respell({ path }: Reading, { at, text }: Mark, spelling = ''): string {
  return path.slice(0, at) + spelling + path.slice(at + text.length);
}

export function groupBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return groups;
}

/** Up to `count` items, evenly spread. */
export function sampleOf<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  return Array.from(
    { length: count },
    (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)] as Item,
  );
}

export function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(holds).length / items.length;
}
