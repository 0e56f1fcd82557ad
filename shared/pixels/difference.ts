import { type Bitmap, createBitmap } from '../wx/bitmap';
import { rescaleBy } from '../wx/rescale';
import { pictureDistance } from './compare';

export interface Difference {
  pixels: number;
  distance: number;
  /** Changed pixels in magenta, stronger where they differ more, over a ghost of what stayed. */
  map: Bitmap;
}

/** Two pictures at one size. The smaller is enlarged without smoothing; an absent one is blank. */
export function alignPictures(a: Bitmap | undefined, b: Bitmap | undefined): [Bitmap, Bitmap] {
  const size = {
    width: Math.max(1, a?.width ?? 0, b?.width ?? 0),
    height: Math.max(1, a?.height ?? 0, b?.height ?? 0),
  };
  const align = (bitmap: Bitmap | undefined): Bitmap =>
    bitmap ? rescaleBy('nearest-centred', bitmap, size) : createBitmap(size);
  return [align(a), align(b)];
}

export function differenceOf(before: Bitmap | undefined, after: Bitmap | undefined): Difference {
  const [a, b] = alignPictures(before, after);
  const map = createBitmap(a);
  let pixels = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    const [alphaA, alphaB] = [a.data[at + 3] as number, b.data[at + 3] as number];
    let change = Math.abs(alphaA - alphaB);
    for (let channel = at; channel < at + 3; channel++) {
      change = Math.max(
        change,
        Math.abs((a.data[channel] as number) * alphaA - (b.data[channel] as number) * alphaB) / 255,
      );
    }
    if (change > 0) pixels++;
    if (change > 0 || alphaA > 0)
      map.data.set(
        change > 0 ? [255, 0, 140, Math.min(255, 90 + change)] : [128, 128, 128, alphaA / 4],
        at,
      );
  }
  return { pixels, distance: pictureDistance(a, b), map };
}
