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

/** The most that a block of pixels may differ throughout before a detail counts as lost. */
export const SAME_DETAIL = 96;

/** A square block of pixels, by its centre, and how much its least different pixel differs. */
export interface BlockDifference {
  x: number;
  y: number;
  level: number;
}

/**
 * The block of `side` pixels that differs most throughout, in any premultiplied channel. Any mean
 * hides a small lost detail, while anti-aliasing differs along lines too thin to fill a block.
 */
export function worstBlock(a: Bitmap, b: Bitmap, side: number): BlockDifference {
  const worst = { x: 0, y: 0, level: sameSize(a, b) ? 0 : 255 };
  if (worst.level > 0) return worst;
  const { width, height } = a;
  const levels = new Uint8Array(width * height);
  for (let at = 0; at < a.data.length; at += 4) {
    const alphaA = a.data[at + 3] as number;
    const alphaB = b.data[at + 3] as number;
    if (alphaA === 0 && alphaB === 0) continue;
    let most = Math.abs(alphaA - alphaB) * 255;
    for (let channel = at; channel < at + 3; channel++) {
      const gap = (a.data[channel] as number) * alphaA - (b.data[channel] as number) * alphaB;
      most = Math.max(most, Math.abs(gap));
    }
    levels[at / 4] = most / 255 + 0.5;
  }
  for (let y = 0; y + side <= height; y++) {
    for (let x = 0; x + side <= width; x++) {
      let level = levels[y * width + x] as number;
      for (let step = 1; step < side * side && level > worst.level; step++) {
        const at = (y + Math.floor(step / side)) * width + x + (step % side);
        level = Math.min(level, levels[at] as number);
      }
      if (level > worst.level) Object.assign(worst, { x: x + side / 2, y: y + side / 2, level });
    }
  }
  return worst;
}

function premultiplied({ data }: Bitmap, at: number): number {
  return at % 4 === 3
    ? (data[at] as number)
    : ((data[at] as number) * (data[at | 3] as number)) / 255;
}

/**
 * A pixel of either bitmap that is further than `limit` from all that the other has at and around
 * it. That finds a lost hairline or dot, and passes an edge that has only moved.
 */
export function strayPixel(a: Bitmap, b: Bitmap, limit: number): BlockDifference | undefined {
  const { width, height } = a;
  const strays = (one: Bitmap, other: Bitmap, at: number): number => {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    const around: number[] = [];
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++)
        around.push(premultiplied(other, (row * width + column) * 4 + (at % 4)));
    const own = premultiplied(one, at);
    return Math.max(own - Math.max(...around), Math.min(...around) - own);
  };
  for (let at = 0; at < a.data.length; at++) {
    const most =
      Math.abs((a.data[at] as number) - (b.data[at] as number)) +
      Math.abs((a.data[at | 3] as number) - (b.data[at | 3] as number));
    if (most <= limit) continue;
    if (Math.abs(premultiplied(a, at) - premultiplied(b, at)) <= limit) continue;
    const level = Math.max(strays(a, b, at), strays(b, a, at));
    if (level > limit)
      return { x: ((at >> 2) % width) + 0.5, y: Math.floor((at >> 2) / width) + 0.5, level };
  }
  return undefined;
}

/** Whether the mean is within its limit, and no 3×3 block has lost a detail. */
export function isSamePicture(a: Bitmap, b: Bitmap): boolean {
  return pictureDistance(a, b) <= SAME_PICTURE && worstBlock(a, b, 3).level <= SAME_DETAIL;
}

/** Whether every visible pixel is equal. The colour under zero alpha does not count. */
export function hasSamePixels(a: Bitmap, b: Bitmap): boolean {
  return sameSize(a, b) && pictureDistance(a, b) === 0;
}
