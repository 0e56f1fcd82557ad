// One language for paths: it reads an app's files, writes an edit back, and names an export's files.
import { ArtstackError } from '../errors';
import { isContainedPath } from '../theme/file-names';

/** What a path says about its drawing. */
export interface PathFacts {
  /** The file's name less its size, scale and appearance. */
  name: string;
  size?: number | undefined;
  scale?: number | undefined;
  dark: boolean;
  /** What `{folder}` or `{theme}` stands for. */
  folder?: string | undefined;
  /** What `{ext}` stands for. */
  extension?: string | undefined;
}

const PLAIN_TOKENS = ['id', 'size', 'scale', 'appearance', 'folder', 'theme', 'ext'] as const;
const TOKENS_WITH_TEXT = ['dark', 'light', 'size', 'scale'] as const;
type TokenName = (typeof PLAIN_TOKENS | typeof TOKENS_WITH_TEXT)[number];

type Part = string | { token: TokenName; text?: string | undefined };

export const BITMAP_EXTENSIONS = ['png', 'xpm', 'ico', 'bmp', 'gif'] as const;
const NUMBER = /\d+(?:\.\d+)?/g;
const MAX_TOKENS = 12;

const quote = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const anyCase = (word: string): string => word.replace(/./g, (c) => `[${c}${c.toUpperCase()}]`);

/** Text that stands for itself in a pattern. */
export function literal(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function parseParts(source: string): Part[] {
  const refuse = (cause: string): never => {
    throw new ArtstackError('usage', `the pattern ${JSON.stringify(source)} ${cause}`);
  };
  const parts = Array.from(
    source.matchAll(/\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}|[{}]|[^{}]+/g),
    ([whole, name, text]): Part => {
      if (whole === '{' || whole === '}')
        refuse(`has a stray ${whole}; write ${whole}${whole} for the sign itself`);
      if (name === undefined) return /^[{}]/.test(whole) ? whole.slice(1) : whole;
      const token = (text === undefined ? PLAIN_TOKENS : TOKENS_WITH_TEXT).find(
        (known) => known === name,
      );
      if (!token)
        return refuse(
          `has ${whole}, but the tokens are {id}, {size}, {scale}, {appearance}, {ext}, {folder}, {theme}, {dark:TEXT}, {light:TEXT}, {size:_24} and {scale:@2x}`,
        );
      if ((token === 'size' || token === 'scale') && text !== undefined && !/\d/.test(text))
        refuse(
          `has ${whole}, which needs a number as an example, such as {size:_24} or {scale:@2x}`,
        );
      return { token, text };
    },
  );
  const tokens = parts.flatMap((part) => (typeof part === 'string' ? [] : part.token));
  if (!tokens.includes('id')) refuse('has no {id}');
  if (tokens.length > MAX_TOKENS) refuse(`has more than ${MAX_TOKENS} tokens`);
  return parts;
}

/** A path with tokens, such as `res/{id}{dark:_dark}_{size}.png`. */
export class Pattern {
  private readonly parts: Part[];
  private readonly readers: { dark: boolean; expression: RegExp }[];

  /** Throws if the text is no pattern, or could lead out of its folder. */
  constructor(readonly source: string) {
    this.parts = parseParts(source);
    const sample = { name: 'a', size: 1, scale: 2, folder: 'a', extension: 'png' };
    const [light, dark] = [false, true].map((isDark) => this.fill({ ...sample, dark: isDark })) as [
      string,
      string,
    ];
    if (!isContainedPath(light) || !isContainedPath(dark))
      throw new ArtstackError(
        'usage',
        `the pattern ${JSON.stringify(source)} must be a relative path with forward slashes, and stay inside the folder`,
      );
    // The spelling that says more goes first: `{id}` would swallow the other's mark.
    const order =
      light === dark ? [false] : dark.length >= light.length ? [true, false] : [false, true];
    this.readers = order.map((isDark) => ({ dark: isDark, expression: this.compile(isDark) }));
  }

  /** Whether it has this token, in any form. */
  has(token: TokenName): boolean {
    return this.parts.some((part) => typeof part !== 'string' && part.token === token);
  }

  /** Whether a path has to give a value for this token. */
  needs(token: 'size' | 'scale'): boolean {
    return this.parts.some(
      (part) => typeof part !== 'string' && part.token === token && part.text === undefined,
    );
  }

  /** Whether light and dark drawings get different paths. */
  get tellsAppearance(): boolean {
    return this.readers.length > 1;
  }

  /** The folders before its first token. */
  get root(): string {
    const end = this.parts.findIndex((part) => typeof part !== 'string');
    return this.parts
      .slice(0, end)
      .join('')
      .replace(/\/?[^/]*$/, '');
  }

  /** The extension that it spells out, in lower case. */
  get extension(): string | undefined {
    return /\.(\w+)$/.exec(this.source)?.[1]?.toLowerCase();
  }

  match(path: string): PathFacts | undefined {
    for (const { dark, expression } of this.readers) {
      const found = expression.exec(path)?.groups;
      if (!found?.id) continue;
      const scale = Number(found.scale ?? 1);
      if (!(scale > 0)) continue;
      return {
        name: found.id,
        size: found.size ? Number(found.size) : undefined,
        scale: scale === 1 ? undefined : scale,
        dark,
        folder: found.folder,
        extension: found.ext,
      };
    }
    return undefined;
  }

  fill({ name, size, scale = 1, dark, folder = '', extension = 'png' }: PathFacts): string {
    const spell = (part: Part, at: number): string => {
      if (typeof part === 'string') return this.followsFolder(at) && !folder ? part.slice(1) : part;
      const { token, text } = part;
      if (token === 'size')
        return text === undefined ? String(size) : size ? text.replace(NUMBER, String(size)) : '';
      if (token === 'scale')
        return text === undefined ? String(scale) : scale === 1 ? '' : spellScale(text, scale);
      if (token === 'id' || token === 'ext') return token === 'id' ? name : extension;
      return token === 'folder' || token === 'theme' ? folder : spellAppearance(part, dark);
    };
    return this.parts.map(spell).join('');
  }

  /** The folders of a path that name its icon's place, rather than a size, scale or appearance. */
  home(folder = ''): string[] {
    return this.parts
      .map((part) =>
        typeof part === 'string'
          ? part
          : part.token === 'folder' || part.token === 'theme'
            ? folder
            : part.text?.endsWith('/')
              ? ''
              : '\0',
      )
      .join('')
      .split('/')
      .slice(0, -1)
      .filter((segment) => segment !== '' && !segment.includes('\0'));
  }

  /** `{folder}` may stand for no folder at all, and then takes its slash with it. */
  private followsFolder(at: number): boolean {
    const [before, part] = [this.parts[at - 1], this.parts[at]];
    return (
      typeof before === 'object' &&
      before.token === 'folder' &&
      typeof part === 'string' &&
      part.startsWith('/')
    );
  }

  private compile(dark: boolean): RegExp {
    const seen = new Set<string>();
    const capture = (name: string, expression: string): string =>
      seen.has(name) ? `\\k<${name}>` : `(?<${seen.add(name) && name}>${expression})`;
    const read = (part: Part, at: number): string => {
      if (typeof part === 'string') return quote(this.followsFolder(at) ? part.slice(1) : part);
      const { token, text } = part;
      if (token === 'id') return capture('id', '[^/]+?');
      if (token === 'ext') return capture('ext', BITMAP_EXTENSIONS.map(anyCase).join('|'));
      if (token === 'theme') return capture('folder', '[^/]+');
      if (token === 'folder')
        return this.followsFolder(at + 1)
          ? `(?:${capture('folder', '.+?')}/)?`
          : capture('folder', '.+?');
      if (token !== 'size' && token !== 'scale') return quote(spellAppearance(part, dark));
      const number = (): string =>
        capture(token, token === 'size' ? '[1-9]\\d{0,3}' : '\\d(?:\\.\\d{1,2})?');
      return text === undefined
        ? number()
        : `(?:${text
            .split(NUMBER)
            .map(quote)
            .reduce((all, next) => all + number() + next)})?`;
    };
    return new RegExp(`^${this.parts.map(read).join('')}$`, 's');
  }
}

function spellAppearance({ token, text = '' }: Exclude<Part, string>, dark: boolean): string {
  const appearance = dark ? 'dark' : 'light';
  return token === 'appearance' ? appearance : token === appearance ? text : '';
}

/** Follows the example, so that `2.0x/` gives `3.0x/`. */
function spellScale(example: string, scale: number): string {
  return example.replace(NUMBER, (number) =>
    number.endsWith('.0') && Number.isInteger(scale) ? scale.toFixed(1) : String(scale),
  );
}

/** Why a text is no pattern, if it is not. */
export function patternFault(source: string): string | undefined {
  try {
    return void new Pattern(source);
  } catch (error) {
    if (error instanceof ArtstackError) return error.message;
    throw error;
  }
}
