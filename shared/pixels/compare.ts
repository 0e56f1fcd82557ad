import type { Bitmap } from '../wx/bitmap';
import { sameSize } from '../wx/size';

/** The largest `pictureDistance` at which two bitmaps count as the same picture. */
export const SAME_PICTURE = 10;

/**
 * The mean absolute difference of premultiplied RGBA, 0 to 255, over the pixels that either inks.
 * A mean over the whole square would hide a thin icon of the wrong colour.
 */
export function pictureDistance(a: Bitmap, b: Bitmap): number {
  if (!sameSize(a, b)) return 255;
  let total = 0;
  let inked = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    const alphaA = a.data[at + 3] as number;
    const alphaB = b.data[at + 3] as number;
    if (alphaA === 0 && alphaB === 0) continue;
    inked++;
    total += Math.abs(alphaA - alphaB);
    for (let channel = at; channel < at + 3; channel++) {
      total +=
        Math.abs((a.data[channel] as number) * alphaA - (b.data[channel] as number) * alphaB) / 255;
    }
  }
  return inked === 0 ? 0 : total / (inked * 4);
}

export function isSamePicture(a: Bitmap, b: Bitmap): boolean {
  return pictureDistance(a, b) <= SAME_PICTURE;
}

/** Whether every visible pixel is equal. The colour under zero alpha does not count. */
export function hasSamePixels(a: Bitmap, b: Bitmap): boolean {
  return sameSize(a, b) && pictureDistance(a, b) === 0;
}
