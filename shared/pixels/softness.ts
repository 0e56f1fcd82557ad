// How blurred a picture's straight edges are, and how far fitting has moved it.
// docs/grid-fitting.md defines both.

import type { Bitmap } from '../wx/bitmap';

/** Counts of pixels. Add them up over a set, and divide once. */
export interface Softness {
  soft: number;
  /** On a straight edge, soft or not. */
  straight: number;
}

export const FAINT = 0.15 * 255;
export const SOLID = 0.85 * 255;
export const ALIKE = 0.03 * 255;
export const STEP = 0.1 * 255;

/** The share of straight-edge pixels that are soft, over all of these; 0 if there are none. */
export function softShare(...counts: Softness[]): number {
  const sum = (key: keyof Softness): number =>
    counts.reduce((total, count) => total + count[key], 0);
  return sum('soft') / (sum('straight') || 1);
}

/** Premultiplied RGBA with a clear border of two pixels. */
function framedColors({ width, height, data }: Bitmap): Uint8Array {
  const colors = new Uint8Array((width + 4) * (height + 4) * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      const alpha = data[from + 3] as number;
      if (alpha === 0) continue;
      const to = ((y + 2) * (width + 4) + x + 2) * 4;
      for (let channel = 0; channel < 3; channel++)
        colors[to + channel] = ((data[from + channel] as number) * alpha + 127) / 255;
      colors[to + 3] = alpha;
    }
  }
  return colors;
}

/** The least contrast at which a blended edge looks blurred, and not shaded. */
const CONTRAST = 0.25 * 255;

/**
 * The measure for any art. Edges between two colours count, and translucent paint with sharp edges
 * is not soft. A soft pixel is a blend of those on either side of it, or half of a thin line or gap that
 * was split between two pixels.
 */
export function softnessOfColors(bitmap: Bitmap): Softness {
  const colors = framedColors(bitmap);
  const row = (bitmap.width + 4) * 4;
  const level = (at: number): number => colors[at] as number;
  const apart = (a: number, b: number): number =>
    Math.max(
      Math.abs(level(a) - level(b)),
      Math.abs(level(a + 1) - level(b + 1)),
      Math.abs(level(a + 2) - level(b + 2)),
      Math.abs(level(a + 3) - level(b + 3)),
    );
  const isBlend = (at: number, step: number): boolean => {
    const whole = apart(at - step, at + step);
    const share = apart(at - step, at) / whole;
    if (!(whole > CONTRAST && share > 0.15 && share < 0.85)) return false;
    // A shadow or a highlight has a colour of its own.
    for (let channel = at; channel < at + 4; channel++) {
      const mixed = level(channel - step) * (1 - share) + level(channel + step) * share;
      if (Math.abs(level(channel) - mixed) > ALIKE) return false;
    }
    return true;
  };
  const isPartial = (at: number): boolean => level(at + 3) > FAINT && level(at + 3) < SOLID;
  const isHalfLine = (at: number, step: number): boolean =>
    isPartial(at) &&
    isPartial(at + step) &&
    level(at - step + 3) % 255 === 0 &&
    level(at - step + 3) === level(at + 2 * step + 3);

  const counts = { soft: 0, straight: 0 };
  for (let at = 2 * row; at < colors.length - 2 * row; at += 4) {
    if (level(at + 3) <= FAINT) continue;
    const across = Math.max(apart(at, at - 4), apart(at, at + 4));
    const down = Math.max(apart(at, at - row), apart(at, at + row));
    if (Math.min(across, down) > ALIKE || Math.max(across, down) <= STEP) continue;
    const step = across > down ? 4 : row;
    counts.straight++;
    if (isBlend(at, step) || isHalfLine(at, step) || isHalfLine(at, -step)) counts.soft++;
  }
  return counts;
}

/** The most that alpha differs between two pictures of one size, averaged over any 4×4 px, from 0 to 1. */
export function largestShift(a: Bitmap, b: Bitmap): number {
  const { width, height } = a;
  const row = width + 1;
  const sums = new Int32Array(row * (height + 1));
  const sumAt = (x: number, y: number): number =>
    sums[Math.max(0, y) * row + Math.max(0, x)] as number;
  let largest = 0;
  for (let y = 1; y <= height; y++) {
    for (let x = 1; x <= width; x++) {
      const at = ((y - 1) * width + x - 1) * 4 + 3;
      const change = (b.data[at] as number) - (a.data[at] as number);
      const total = change + sumAt(x - 1, y) + sumAt(x, y - 1) - sumAt(x - 1, y - 1);
      sums[y * row + x] = total;
      const block = total - sumAt(x - 4, y) - sumAt(x, y - 4) + sumAt(x - 4, y - 4);
      largest = Math.max(largest, Math.abs(block));
    }
  }
  return largest / (16 * 255);
}
