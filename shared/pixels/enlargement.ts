// Whether a bitmap was made by enlarging a smaller one, with or without smoothing.
import type { Bitmap } from '../wx/bitmap';
import { rescaleBy } from '../wx/rescale';
import { pictureDistance, worstBlock } from './compare';
import { resample } from './resample';

/** Art drawn anew keeps its edges as steep. Smoothing halves them, or nearly. */
const SMOOTHED = 0.72;
const STEEP = 60;
const LEAST_STAIRS = 4;

/** How much two pixels differ, in the premultiplied channel that differs most. */
function stepBetween({ data }: Bitmap, a: number, b: number): number {
  const [alphaA, alphaB] = [data[a * 4 + 3] as number, data[b * 4 + 3] as number];
  const apart = (channel: number): number =>
    Math.abs(
      (data[a * 4 + channel] as number) * alphaA - (data[b * 4 + channel] as number) * alphaB,
    );
  return Math.max(Math.abs(alphaA - alphaB), Math.max(apart(0), apart(1), apart(2)) / 255);
}

/** The typical step across an edge. Steps weigh by their square, so shading counts for little. */
function steepness(bitmap: Bitmap): number {
  const { width, height } = bitmap;
  let [cubes, squares] = [0, 0];
  const add = (step: number): void => {
    cubes += step ** 3;
    squares += step ** 2;
  };
  for (let at = 0; at < width * height; at++) {
    if ((at + 1) % width > 0) add(stepBetween(bitmap, at, at + 1));
    if (at < width * (height - 1)) add(stepBetween(bitmap, at, at + width));
  }
  return squares > 0 ? cubes / squares : 0;
}

/** Whether it has slopes or curves. Upright boxes are rightly the same at twice the size. */
function hasStairs(bitmap: Bitmap): boolean {
  const { width, height } = bitmap;
  const isCorner = (x: number, y: number): boolean => {
    if (x < 0 || x >= width - 1 || y >= height - 1) return false;
    const differ = (a: number, b: number): boolean =>
      stepBetween(bitmap, y * width + x + a, y * width + x + b) > 32;
    return (differ(0, 1) || differ(width, width + 1)) && (differ(0, width) || differ(1, width + 1));
  };
  let stairs = 0;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if ([1, -1].some((way) => [0, 1, 2].every((step) => isCorner(x + way * step, y + step))))
        stairs++;
  return stairs >= LEAST_STAIRS;
}

export function isEnlargement(small: Bitmap, large: Bitmap): boolean {
  const times = large.width / small.width;
  if (times < 1.5 || Math.abs(small.height * times - large.height) >= 1) return false;
  const blocks = rescaleBy('nearest-centred', small, large);
  if (worstBlock(blocks, large, 1).level <= 2) return hasStairs(small);
  const edge = steepness(small);
  // Between whole multiples, art that was drawn anew has soft edges too.
  return (
    Number.isInteger(times) &&
    edge >= STEEP &&
    steepness(large) <= edge * SMOOTHED &&
    pictureDistance(resample(small, large), large) <= 10
  );
}
