// The PNGs of a pack, for pictures with too many colours for a palette. A loader takes only this form.
import { inflateSync } from 'node:zlib';
import { zlibSync } from 'fflate';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import { asBuffer } from '../formats/bytes';
import { wrapPng } from '../formats/png';

const PAETH = 4;

function paeth(left: number, above: number, corner: number): number {
  const [fromLeft, fromAbove] = [Math.abs(above - corner), Math.abs(left - corner)];
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

/** Gradients pack best as differences, and flat art as it is, so both are tried. */
export function encodeSmallPng(bitmap: Bitmap): Uint8Array {
  const { width, height, data } = bitmap;
  const hasAlpha = data.some((level, at) => at % 4 === 3 && level < 255);
  const step = hasAlpha ? 4 : 3;
  const levels = hasAlpha ? data : data.filter((_, at) => at % 4 < 3);
  const stride = width * step;
  const [plain, filtered] = [0, PAETH].map((filter) =>
    new Uint8Array((stride + 1) * height).fill(filter),
  ) as [Uint8Array, Uint8Array];
  for (let y = 0; y < height; y++) {
    plain.set(levels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
    for (let x = 0, at = y * stride; x < stride; x++, at++) {
      const left = x < step ? 0 : (levels[at - step] as number);
      const above = y === 0 ? 0 : (levels[at - stride] as number);
      const corner = x < step || y === 0 ? 0 : (levels[at - stride - step] as number);
      filtered[at + y + 1] = (levels[at] as number) - paeth(left, above, corner);
    }
  }
  const [first, second] = [plain, filtered].map((rows) =>
    zlibSync(rows, { level: 6, mem: rows.length > 2 ** 16 ? 4 : 2 }),
  ) as [Uint8Array, Uint8Array];
  return wrapPng(bitmap, first.length <= second.length ? first : second, hasAlpha);
}

/** Whether it is a whole PNG of this size in 8-bit RGB or RGBA, with one IDAT and no other chunks. */
export function isPackPng(bytes: Uint8Array, size: Size): boolean {
  const file = asBuffer(bytes);
  if (file.length < 57) return false;
  const [hasAlpha, packed] = [file[25] === 6, file.subarray(41, -16)];
  if (!file.equals(wrapPng(size, packed, hasAlpha))) return false;
  const stride = size.width * (hasAlpha ? 4 : 3) + 1;
  try {
    const rows = inflateSync(packed, { maxOutputLength: stride * size.height });
    for (let at = 0; at < rows.length; at += stride) if ((rows[at] as number) > PAETH) return false;
    return rows.length === stride * size.height;
  } catch {
    // zlib has found it damaged, or longer than its header says.
    return false;
  }
}
