// What one file says that may bear on icons. It does not depend on which icons there are.
import type { Sizing } from './sizing';

/** In a mention's text, a part that is only known at run time. */
export const HOLE = '\0';
/** In a forward's text, where the function's argument goes. */
export const ARGUMENT = '\x01';

/** Where in the code a value stands: one argument of one function, one column of a table. */
export interface Slot {
  key: string;
  /**
   * - `loader`: wx or the compiler loads what is named here.
   * - `provider`: it is an ID for wxArtProvider.
   * - `image`: the function, keyword or variable is named after images.
   * - `plain`: only the values that it is given can tell.
   * - `never`: a key, a label, or another place that takes no icon's name.
   * - `compared`: the code tests for this value, so it has its own answer to it.
   * - `output`: the file is written, or looked for before it is read.
   */
  hint: 'loader' | 'provider' | 'image' | 'plain' | 'never' | 'compared' | 'output';
  /** A later argument may be a label, which differs from a name only in its case. */
  mayBeLabel?: boolean;
  /** The callee, if it is spelt like a macro. */
  macro?: string | undefined;
}

export interface Mention {
  /**
   * - `string`, `word`: a value, quoted or an identifier.
   * - `member`: an identifier of the unscoped enum `slot.key`. `defined`: one that is given a value.
   * - `alias`: `slot.key` is a name for the file `text`, as in a .rc.
   * - `forward`: a function loads an image by what it is given in `slot`.
   * - `passing`: a file's name in a page, a script or a sentence.
   * - `sizing`: no name, but a line that decides how large icons are drawn.
   */
  kind: 'string' | 'word' | 'member' | 'defined' | 'alias' | 'forward' | 'passing' | 'sizing';
  text: string;
  line: number;
  slot: Slot;
  /** The variable that a path starts with. */
  base?: string | undefined;
  sizing?: Sizing;
}

export type Language = 'c' | 'python' | 'xrc' | 'fbp' | 'rc' | 'cmake' | 'xpm' | 'text';

export interface Source {
  path: string;
  language: Language;
  mentions: readonly Mention[];
}

export const NOWHERE: Slot = { key: '', hint: 'never' };

/** Gives the line of an offset, in text whose lines end in a line feed. */
export function lineFinder(text: string): (offset: number) => number {
  let [line, start, end] = [1, 0, text.indexOf('\n')];
  return (offset) => {
    while (end >= 0 && offset > end) {
      [line, start] = [line + 1, end + 1];
      end = text.indexOf('\n', start);
    }
    while (offset < start) {
      [line, end] = [line - 1, start - 1];
      start = end === 0 ? 0 : text.lastIndexOf('\n', end - 1) + 1;
    }
    return line;
  };
}
