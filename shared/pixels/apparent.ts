import type { Bitmap } from '../wx/bitmap';
import { rescaleBy } from '../wx/rescale';
import { containSize, scaleSize } from '../wx/size';
import { resample } from './resample';

/** A bitmap whose every pixel covers `factor` pixels, as a square: what a coarser screen looks like. */
export function magnifyPixels(bitmap: Bitmap, factor: number): Bitmap {
  const blocks = rescaleBy('nearest-centred', bitmap, scaleSize(bitmap, Math.ceil(factor)));
  return resample(blocks, containSize(bitmap, scaleSize(bitmap, factor)));
}
