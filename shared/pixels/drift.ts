// Whether a bitmap still shows its SVG, whichever renderer made it.
import type { Bitmap } from '../wx/bitmap';
import { containSize, longerSide, square } from '../wx/size';
import { pictureDistance, worstBlock } from './compare';
import { resample } from './resample';
import { resemblance } from './resemblance';

/** `details` may be a change to the SVG, or the bitmap's own hinting. The last two cannot be hinting. */
export type Drift = 'none' | 'details' | 'background' | 'picture';

/** Renderers disagree along thin lines. That averages out at this size, and fills no block. */
const COARSE = { side: 12, limit: 15, limitWithText: 45 };
const LOST_DETAIL = 110;
const TINT = 24;
const OTHER_PICTURE = { shape: 110, coarse: 60, color: 80 };

export function isOpaque({ data }: Bitmap): boolean {
  return data.every((level, at) => at % 4 < 3 || level === 255);
}

/** `hasOtherFont` allows for text that was drawn in a font that stands in for the right one. */
export function driftOf(bitmap: Bitmap, source: Bitmap, hasOtherFont: boolean): Drift {
  const small = containSize(bitmap, square(COARSE.side));
  const coarse = pictureDistance(resample(bitmap, small), resample(source, small));
  const side = longerSide(bitmap);
  const worst = (least: number, parts: number): number =>
    worstBlock(bitmap, source, Math.max(least, Math.round(side / parts))).level;
  const differs = hasOtherFont
    ? coarse > COARSE.limitWithText
    : coarse > COARSE.limit || worst(2, 24) > LOST_DETAIL || worst(4, 6) > TINT;
  if (!differs) return 'none';
  if (isOpaque(bitmap) && source.data[3] === 0) return 'background';
  const { shape, color } = resemblance(bitmap, source);
  const isOther = shape > OTHER_PICTURE.shape && coarse > OTHER_PICTURE.coarse;
  return isOther || color > OTHER_PICTURE.color ? 'picture' : 'details';
}
