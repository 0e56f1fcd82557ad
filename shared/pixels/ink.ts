import { type Box, boundsOf, type Point } from '../svg/geometry';
import type { Bitmap } from '../wx/bitmap';

/** A pixel's alpha; 0 outside the bitmap. */
export function alphaOf({ width, height, data }: Bitmap, x: number, y: number): number {
  return x < 0 || y < 0 || x >= width || y >= height
    ? 0
    : (data[(y * width + x) * 4 + 3] as number);
}

/** The smallest box round the pixels whose alpha is above `threshold`, if there are any. */
export function inkBounds(bitmap: Bitmap, threshold = 0): Box | undefined {
  const corners: Point[] = [];
  for (let y = 0; y < bitmap.height; y++) {
    let [left, right] = [0, bitmap.width - 1];
    while (left <= right && alphaOf(bitmap, left, y) <= threshold) left++;
    while (left <= right && alphaOf(bitmap, right, y) <= threshold) right--;
    if (left <= right) corners.push([left, y], [right + 1, y + 1]);
  }
  return corners.length > 0 ? boundsOf(corners) : undefined;
}
