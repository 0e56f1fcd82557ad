// Softness by alpha, and two guards against sharpening a picture by harming it. docs/grid-fitting.md
// defines each.
import { ALIKE, FAINT, SOLID, type Softness, STEP } from '../../shared/pixels/softness';
import type { Bitmap } from '../../shared/wx/bitmap';

/** Alpha with a clear border of one pixel, so that every pixel has four neighbours. */
function framedAlpha({ width, height, data }: Bitmap): Uint8Array {
  const alpha = new Uint8Array((width + 2) * (height + 2));
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      alpha[(y + 1) * (width + 2) + x + 1] = data[(y * width + x) * 4 + 3] as number;
  return alpha;
}

function countByAlpha(bitmap: Bitmap): Softness & { smooth: number } {
  const alpha = framedAlpha(bitmap);
  const row = bitmap.width + 2;
  const counts = { soft: 0, straight: 0, smooth: 0 };
  for (let at = row; at < alpha.length - row; at++) {
    const level = alpha[at] as number;
    if (level <= FAINT) continue;
    const differenceBy = (step: number): number =>
      Math.max(
        Math.abs(level - (alpha[at - step] as number)),
        Math.abs(level - (alpha[at + step] as number)),
      );
    const across = differenceBy(1);
    const down = differenceBy(row);
    const isStraight = Math.min(across, down) <= ALIKE && Math.max(across, down) > STEP;
    if (isStraight) counts.straight++;
    if (level < SOLID) counts[isStraight ? 'soft' : 'smooth']++;
  }
  return counts;
}

/** The measure for art of one colour, from its alpha alone. Translucent paint counts as soft. */
export function softnessOf(bitmap: Bitmap): Softness {
  const { soft, straight } = countByAlpha(bitmap);
  return { soft, straight };
}

/** Partly covered pixels off the straight edges. Fitting must keep at least half of them. */
export function smoothPixels(bitmap: Bitmap): number {
  return countByAlpha(bitmap).smooth;
}

/** Pieces of ink, which may join at corners, and the holes in them. Alpha over a half is ink. */
export function topologyOf(bitmap: Bitmap): { pieces: number; holes: number } {
  const alpha = framedAlpha(bitmap);
  const row = bitmap.width + 2;
  const sides = [-1, 1, -row, row];
  const around = [...sides, -row - 1, -row + 1, row - 1, row + 1];
  const isInk = (at: number): boolean => (alpha[at] as number) > 127;
  const isSeen = new Uint8Array(alpha.length);
  // The first clear region is the outside.
  const counts = { pieces: 0, holes: -1 };
  for (let start = 0; start < alpha.length; start++) {
    if (isSeen[start]) continue;
    const ink = isInk(start);
    counts[ink ? 'pieces' : 'holes']++;
    isSeen[start] = 1;
    const region = [start];
    for (const at of region) {
      for (const step of ink ? around : sides) {
        if (isSeen[at + step] !== 0 || isInk(at + step) !== ink) continue;
        isSeen[at + step] = 1;
        region.push(at + step);
      }
    }
  }
  return counts;
}
