import type { Size } from './size';

/** Pixels as rows of straight (not premultiplied) 8-bit RGBA. Treat `data` as read-only. */
export interface Bitmap extends Size {
  data: Uint8Array;
  /** Pixels per logical unit, as wxBitmap::GetScaleFactor. */
  scaleFactor: number;
}

/** A transparent bitmap, or one over the given pixels. */
export function createBitmap(
  { width, height }: Size,
  data: Uint8Array = new Uint8Array(width * height * 4),
): Bitmap {
  return { width, height, data, scaleFactor: 1 };
}

/** Puts `source` on a transparent canvas with its corner at (left, top), cutting off what overhangs. */
export function placeBitmap(source: Bitmap, canvas: Size, left: number, top: number): Bitmap {
  const result = createBitmap(canvas);
  pasteBitmap(result, source, left, top);
  return result;
}

/** Overwrites part of `target` with `source`, without blending. */
export function pasteBitmap(target: Bitmap, source: Bitmap, left: number, top: number): void {
  const firstColumn = Math.max(0, -left);
  const endColumn = Math.min(source.width, target.width - left);
  if (endColumn <= firstColumn) return;
  for (let y = Math.max(0, -top); y < Math.min(source.height, target.height - top); y++) {
    const row = y * source.width;
    target.data.set(
      source.data.subarray((row + firstColumn) * 4, (row + endColumn) * 4),
      ((y + top) * target.width + left + firstColumn) * 4,
    );
  }
}

/** Centres `source` on a transparent canvas; an odd margin leaves its extra pixel right and below. */
export function padBitmap(source: Bitmap, canvas: Size): Bitmap {
  const left = Math.floor((canvas.width - source.width) / 2);
  return placeBitmap(source, canvas, left, Math.floor((canvas.height - source.height) / 2));
}

/** What is read back from a bitmap that wxMSW has stored: faint pixels lose most of their colour's precision. */
export function throughPremultiplied(bitmap: Bitmap): Bitmap {
  const data = new Uint8Array(bitmap.data.length);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = bitmap.data[at + 3] as number;
    if (alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) {
      const stored = Math.floor(((bitmap.data[channel] as number) * alpha + 127) / 255);
      data[channel] = Math.floor((stored * 255) / alpha);
    }
    data[at + 3] = alpha;
  }
  return { ...bitmap, data };
}
