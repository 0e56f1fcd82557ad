import type { Hex } from '../color/recolor';
import { type Bitmap, createBitmap } from '../wx/bitmap';
import { inkBounds } from './ink';

/**
 * The colours that stood for "transparent" before alpha did. Magenta is hardly ever meant to be
 * seen, so one corner of it is enough; the others may be part of the art.
 */
const KEYS = [
  { rgb: [255, 0, 255], corners: 1 },
  { rgb: [0, 255, 255], corners: 3 },
  { rgb: [0, 255, 0], corners: 3 },
  { rgb: [0, 128, 128], corners: 3 },
  { rgb: [192, 192, 192], corners: 3 },
] as const;
/** A 16-bit bitmap holds 255 as 248. */
const TOLERANCE = 7;

/** Red, green and blue of the pixel at a byte offset, as one number. */
function rgbAt({ data }: Bitmap, at: number): number {
  return ((data[at] as number) << 16) | ((data[at + 1] as number) << 8) | (data[at + 2] as number);
}

/** The colour that an opaque picture uses in place of transparency, if it seems to use one. */
export function findColorKey(bitmap: Bitmap): Hex | undefined {
  // An opaque picture may have been centred in a transparent square.
  const box = inkBounds(bitmap);
  if (!box) return undefined;
  const offset = (x: number, y: number): number => ((box.y + y) * bitmap.width + box.x + x) * 4;
  const [right, bottom] = [box.width - 1, box.height - 1];
  const corners = [offset(0, 0), offset(right, 0), offset(0, bottom), offset(right, bottom)];
  const keyAt = corners.find((at) => {
    const alike = corners.filter((other) => rgbAt(bitmap, other) === rgbAt(bitmap, at)).length;
    const isNear = (level: number, channel: number): boolean =>
      Math.abs(level - (bitmap.data[at + channel] as number)) <= TOLERANCE;
    return KEYS.some((key) => alike >= key.corners && key.rgb.every(isNear));
  });
  if (keyAt === undefined) return undefined;

  const key = rgbAt(bitmap, keyAt);
  let keyed = 0;
  for (let y = 0; y <= bottom; y++) {
    for (let x = 0; x <= right; x++) {
      if (bitmap.data[offset(x, y) + 3] !== 255) return undefined;
      if (rgbAt(bitmap, offset(x, y)) === key) keyed++;
    }
  }
  // A gradient touches a colour in a pixel or two, and a swatch has no other.
  const isBackground = keyed >= 4 && keyed < box.width * box.height;
  return isBackground ? `#${key.toString(16).padStart(6, '0')}` : undefined;
}

/** Makes every pixel of exactly this colour transparent, as a wxMask does. */
export function clearColorKey(bitmap: Bitmap, color: Hex): Bitmap {
  const key = Number.parseInt(color.slice(1), 16);
  const result = createBitmap(bitmap, Uint8Array.from(bitmap.data));
  for (let at = 0; at < result.data.length; at += 4)
    if (rgbAt(bitmap, at) === key) result.data.fill(0, at, at + 4);
  return result;
}
