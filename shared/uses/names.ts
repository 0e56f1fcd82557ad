// How names are spelt: in paths, in identifiers, and behind prefixes.
import { HOLE } from './mention';

const EXTENSIONS = 'png|svgz?|xpm|ico|bmp|gif';
export const IMAGE_FILE: RegExp = new RegExp(`\\.(${EXTENSIONS})$`, 'i');
/** The array that an image is compiled into: `open_xpm`, `open_png`. */
export const IMAGE_SYMBOL: RegExp = new RegExp(`(?<=\\w)_(${EXTENSIONS})(?:_data)?$`);
const IMAGE_IN_TEXT = new RegExp(`\\.(?:${EXTENSIONS})\\b`, 'gi');
const IMAGE_WORD =
  /^(?:(?:icon|ico|bitmap|bmp|image|img|art|pixmap|pic|picture|glyph|png|svg|xpm)s?|id[ib]|artwork|(?:icon|bitmap|bmp|image|img)s?(?:dir|path|name|file|set|id)|(?:get|load|make)(?:icon|bitmap|bmp|image|img))$/i;
const MAY_HOLD_IMAGE_WORD = /ico|bitmap|bmp|image|img|art|pi[cx]|glyph|png|svg|xpm|id[ib]/i;
const WORDS = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

export function wordsOf(name: string): string[] {
  return name.match(WORDS) ?? [];
}

/** Whether an identifier speaks of images: `KiBitmap` does, `restart` does not. */
export function speaksOfImages(name: string): boolean {
  return MAY_HOLD_IMAGE_WORD.test(name) && wordsOf(name).some((word) => IMAGE_WORD.test(word));
}

/** `ART_` of `ART_FILTER`, `bmp` of `bmpPlay`: up to an early word that speaks of images. */
export function imagePrefix(name: string): string | undefined {
  if (!MAY_HOLD_IMAGE_WORD.test(name) || !/^[\w-]+$/.test(name)) return undefined;
  const words = [...name.matchAll(WORDS)].slice(0, 4);
  const at = words.findIndex(([word]) => IMAGE_WORD.test(word));
  const next = at < 0 ? undefined : words[at + 1];
  return next && name.slice(0, next.index);
}

/** Equal for `zoom-in`, `ZOOM_IN` and `ZoomIn`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_. ]/g, '');
}

/** Whether a name is more than one common word, so that it seldom turns up by chance. */
export function isDistinctive(name: string): boolean {
  return /[a-z\d][-_][a-z\d]/i.test(name) || /[a-z][A-Z]/.test(name);
}

export interface PathParts {
  /** Those that are spelt out, since the last that is not. */
  folders: string[];
  /** It may hold holes. */
  stem: string;
  /** In lower case, with its dot; empty unless it is an image's. */
  extension: string;
}

export function splitPath(text: string): PathParts {
  const parts = text.replace(/^.*#zip:/, `${HOLE}/`).split(/[/\\]+/);
  const name = parts.pop() as string;
  const extension = IMAGE_FILE.exec(name)?.[0] ?? '';
  return {
    folders: parts.slice(parts.findLastIndex((part) => part.includes(HOLE)) + 1).filter(Boolean),
    stem: name.slice(0, name.length - extension.length),
    extension: extension.toLowerCase(),
  };
}

/** The paths of images in any text, each with its offset. */
export function* imagePathsIn(text: string): Generator<[path: string, offset: number]> {
  for (const { 0: extension, index } of text.matchAll(IMAGE_IN_TEXT)) {
    let start = index;
    while (index - start < 200 && /[^\s"'`<>()[\]{}=,;:*|]/.test(text[start - 1] ?? ' ')) start--;
    if (start < index) yield [text.slice(start, index) + extension, start];
  }
}
