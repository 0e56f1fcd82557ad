import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { encodePng } from '../../electron/formats/png';
import { createBitmap } from '../../shared/wx/bitmap';
import { tempFolder } from './files';

export const RED = [220, 30, 30, 255];
export const GREEN = [20, 140, 60, 255];
export const BLUE = [40, 90, 230, 255];
export const CLEAR = [0, 0, 0, 0];

/** A bitmap of one colour, or of `colorAt(x, y)`. */
export function bitmapOf(side, colorAt, height = side) {
  const bitmap = createBitmap({ width: side, height });
  for (let at = 0; at < side * height; at++) {
    bitmap.data.set(
      Array.isArray(colorAt) ? colorAt : colorAt(at % side, Math.floor(at / side)),
      at * 4,
    );
  }
  return bitmap;
}

export const pngOf = (...args) => encodePng(bitmapOf(...args));

export const svgOf = (body, attributes = 'width="16" height="16" viewBox="0 0 16 16"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

export const blockSvg = (fill = '#dc1e1e') =>
  svgOf(`<rect x="2" y="2" width="12" height="12" fill="${fill}"/>`);

export const pixel = ({ width, data }, x, y) => [
  ...data.slice((y * width + x) * 4, (y * width + x) * 4 + 4),
];
export const centre = (bitmap) => pixel(bitmap, bitmap.width >> 1, bitmap.height >> 1);

/** Decodes an image with ImageMagick, a reader that shares no code with ours. */
export function readImage(path) {
  const [width, height] = execFileSync('identify', ['-format', '%w %h', path], { encoding: 'utf8' })
    .split(' ')
    .map(Number);
  return createBitmap(
    { width, height },
    new Uint8Array(
      execFileSync('convert', [path, '-depth', '8', 'rgba:-'], { maxBuffer: 1 << 28 }),
    ),
  );
}

/** The largest difference in any premultiplied channel. */
export function worstDifference(a, b) {
  if (a.width !== b.width || a.height !== b.height) return 255;
  const level = ({ data }, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255);
  let worst = 0;
  for (let at = 0; at < a.data.length; at++)
    worst = Math.max(worst, Math.abs(level(a, at) - level(b, at)));
  return worst;
}

/** A theme folder with these drawings (paths below `art/`) and theme.json keys. */
export function themeWith(art = {}, document = {}) {
  const files = Object.entries(art).map(([path, content]) => [`theme/art/${path}`, content]);
  const json = JSON.stringify({ formatVersion: 1, name: 'Test', ...document }, null, 2);
  return join(tempFolder({ 'theme/theme.json': json, ...Object.fromEntries(files) }), 'theme');
}
