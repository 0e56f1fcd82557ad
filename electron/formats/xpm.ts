import { toRgb } from '../../shared/color/parse';
import { checkImageSize } from '../../shared/pixels/sniff';
import { decodeText } from '../../shared/text';
import { type Bitmap, createBitmap } from '../../shared/wx/bitmap';
import { damaged } from './bytes';
import { x11Color } from './x11-colors';

/** The kinds of display that a colour can be given for, best first. `s` names it and is passed over. */
const VISUALS = ['c', 'g', 'g4', 'm'];

export function readXpmColor(definition: string, key: string): number[] {
  const values = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    if (current?.length !== 0 && [...VISUALS, 's'].includes(word)) {
      current = [];
      values.set(word, current);
    } else {
      current?.push(word);
    }
  }
  const text = VISUALS.map((visual) => values.get(visual)?.join(' ')).find(Boolean) ?? '';
  if (/^(none|transparent)$/i.test(text)) return [0, 0, 0, 0];
  const digits = /^#((?:[\da-f]{3}){1,4})$/i.exec(text)?.[1];
  if (digits) {
    const each = digits.length / 3;
    return [0, 1, 2]
      .map((at) =>
        Number.parseInt(
          digits
            .slice(at * each, (at + 1) * each)
            .repeat(2)
            .slice(0, 2),
          16,
        ),
      )
      .concat(255);
  }
  const named = x11Color(text);
  if (!named)
    throw damaged(`the colour of "${key}" must be #hex, None or an X11 name, found "${text}"`);
  return [...toRgb(named), 255];
}

/** The C strings of an XPM, each with the place of its opening quote. */
export function xpmStrings(source: string): { text: string; at: number }[] {
  return [...source.matchAll(/\/\*[\s\S]*?(?:\*\/|$)|"([^"\r\n]*)"/g)].flatMap(
    ({ 1: text, index }) => (text === undefined ? [] : { text, at: index }),
  );
}

export function decodeXpm(bytes: Uint8Array): Bitmap {
  const strings = xpmStrings(decodeText(bytes)).map(({ text }) => text);
  const [width = 0, height = 0, colorCount = 0, keyLength = 0] = (strings[0] ?? '')
    .trim()
    .split(/\s+/)
    .map(Number);
  if (
    ![width, height, colorCount, keyLength].every((value) => Number.isInteger(value) && value > 0)
  ) {
    throw damaged(
      `an XPM starts with "width height colours characters", found "${strings[0]?.slice(0, 40) ?? ''}"`,
    );
  }
  checkImageSize({ width, height });
  if (strings.length < 1 + colorCount + height) {
    throw damaged(
      `expected ${colorCount} colours and ${height} rows, found ${strings.length - 1} lines in all`,
    );
  }
  const colors = new Map(
    strings
      .slice(1, 1 + colorCount)
      .map((line) => [
        line.slice(0, keyLength),
        readXpmColor(line.slice(keyLength), line.slice(0, keyLength)),
      ]),
  );
  const bitmap = createBitmap({ width, height });
  for (const [y, row] of strings.slice(1 + colorCount, 1 + colorCount + height).entries()) {
    for (let x = 0; x < width; x++) {
      const key = row.slice(x * keyLength, (x + 1) * keyLength);
      const color = colors.get(key);
      if (!color)
        throw damaged(
          `row ${y + 1} ${key.length < keyLength ? 'is too short' : `uses "${key}", which has no colour`}`,
        );
      bitmap.data.set(color, (y * width + x) * 4);
    }
  }
  return bitmap;
}
