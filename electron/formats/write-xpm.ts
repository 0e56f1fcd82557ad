// An XPM is C source that an app includes, so all around its strings is kept.
import type { Bitmap } from '../../shared/wx/bitmap';
import { asBuffer } from './bytes';
import { CLEAR_COLOR, solidColors } from './indexed';
import { readXpmColor, xpmStrings } from './xpm';

/** None needs an escape in a C string, or can begin a trigraph or a comment. */
const KEY_LETTERS = ' .XoO+@#$%&=-;:>,<1234567890abcdefghijklmnpqrstuvwxyzABCDEFGHIJKLMNPQRSTUVWYZ';
const ARRAY_NAME = /(\bchar\b[\s*]*(?:const\b[\s*]*)?)\w+(?=\s*\[)/;

/** The array's name that wxBITMAP() and wxICON() expect of a file. */
function arrayName(path: string): string {
  const name = path.replace(/^.*[/\\]|\.\w+$/g, '').replace(/\W/g, '_');
  return `${name.replace(/^\d/, '_$&')}_xpm`;
}

/** The same XPM for a file of another name. Two arrays of one name could not both be included. */
export function renameXpm(bytes: Uint8Array, path: string): Uint8Array {
  const source = asBuffer(bytes).toString('latin1');
  return Buffer.from(source.replace(ARRAY_NAME, `$1${arrayName(path)}`), 'latin1');
}

function keyAt(index: number, length: number): string {
  const base = KEY_LETTERS.length;
  return Array.from({ length }, (_, at) => KEY_LETTERS[Math.floor(index / base ** at) % base]).join(
    '',
  );
}

/** The lines of the colour table and each colour's key. Old lines stay, while the keys suffice. */
function tableFor(
  colors: ReadonlySet<number>,
  old: readonly string[],
  keyLength: number,
): { lines: string[]; keys: Map<number, string>; colorOf: Map<string, number>; keyLength: number } {
  const lines = [...old];
  const colorOf = new Map(
    old.map((line) => {
      const key = line.slice(0, keyLength);
      const data = Uint8Array.from(readXpmColor(line.slice(keyLength), key));
      return [key, solidColors({ data })[0] as number];
    }),
  );
  const keys = new Map([...colorOf].toReversed().map(([key, color]) => [color, key]));
  let next = 0;
  for (const color of [...colors].filter((one) => !keys.has(one))) {
    while (next < KEY_LETTERS.length ** keyLength && colorOf.has(keyAt(next, keyLength))) next++;
    if (next >= KEY_LETTERS.length ** keyLength)
      return tableFor(colors, [], old.length > 0 ? 1 : keyLength + 1);
    const key = keyAt(next++, keyLength);
    keys.set(color, key);
    const hex = `#${color.toString(16).toUpperCase().padStart(6, '0')}`;
    lines.push(`${key} c ${color === CLEAR_COLOR ? 'None' : hex}`);
  }
  return { lines, keys, colorOf, keyLength };
}

/** An XPM for a path. Of `old`, which must be sound, only the strings that have to change do. */
export function encodeXpm(bitmap: Bitmap, path: string, old?: Uint8Array): Uint8Array {
  const source = old
    ? asBuffer(old).toString('latin1')
    : `/* XPM */\nstatic const char *const ${arrayName(path)}[] = {\n"0 1 0 1",\n""\n};\n`;
  const strings = xpmStrings(source);
  const head = strings[0]?.text ?? '';
  const [, oldRows = 0, oldColors = 0, oldLength = 1] = head.trim().split(/\s+/).map(Number);
  const { width, height } = bitmap;
  const colors = solidColors(bitmap);
  const oldLines = strings.slice(1, 1 + oldColors).map(({ text }) => text);
  const { lines, keys, colorOf, keyLength } = tableFor(new Set(colors), oldLines, oldLength);
  const rows = Array.from({ length: height }, (_, y) =>
    colors
      .slice(y * width, (y + 1) * width)
      .map((color, x) => {
        // A table may have two keys for one colour.
        const own =
          strings[1 + oldColors + y]?.text.slice(x * keyLength, (x + 1) * keyLength) ?? '';
        return colorOf.get(own) === color ? own : keys.get(color);
      })
      .join(''),
  );
  const values = [width, height, lines.length, keyLength];
  const header = head.replace(/\d+/g, (written) => String(values.shift() ?? written));

  const startOf = (index: number): number => strings[index]?.at ?? source.length;
  const endOf = (index: number): number => startOf(index) + (strings[index]?.text.length ?? 0) + 2;
  const lineStart = /\r?\n[ \t]*$/.exec(source.slice(0, startOf(1)))?.[0] ?? '\n';
  /** Strings in place of `count` old ones from `first`, each after what its forerunner came after. */
  const section = (texts: readonly string[], first: number, count: number): string =>
    texts
      .map((text, at) => {
        const gap = source.slice(endOf(first + at - 1), startOf(first + at));
        return `${at < count ? gap : `,${lineStart}`}"${text}"`;
      })
      .join('');
  return Buffer.from(
    `${source.slice(0, startOf(0))}"${header}"${section(lines, 1, oldColors)}${section(rows, 1 + oldColors, oldRows)}${source.slice(endOf(oldColors + oldRows))}`,
    'latin1',
  );
}
