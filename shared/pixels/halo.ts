import { type Bitmap, createBitmap } from '../wx/bitmap';
import { alphaOf, inkBounds } from './ink';

interface RimPixel {
  /** Offset of the partly transparent pixel, and of the solid one beside it. */
  at: number;
  solidAt: number;
}

const NEIGHBOURS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const;

function rimOf(bitmap: Bitmap): RimPixel[] {
  const rim: RimPixel[] = [];
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      const alpha = alphaOf(bitmap, x, y);
      if (alpha === 0 || alpha === 255) continue;
      const around = NEIGHBOURS.map(([dx, dy]) => alphaOf(bitmap, x + dx, y + dy));
      const most = Math.max(...around);
      const [dx = 0, dy = 0] = NEIGHBOURS[around.indexOf(most)] ?? [];
      if (most >= 250 && most > alpha)
        rim.push({
          at: (y * bitmap.width + x) * 4,
          solidAt: ((y + dy) * bitmap.width + x + dx) * 4,
        });
    }
  }
  return rim;
}

/** The kind of fringe left by cutting art out of a white or black background, if there is one. */
export function findHalo(bitmap: Bitmap): 'light' | 'dark' | undefined {
  const { data } = bitmap;
  const level = (at: number): number =>
    ((data[at] as number) + (data[at + 1] as number) + (data[at + 2] as number)) / 3;
  const rim = rimOf(bitmap).filter(
    ({ at }) => (data[at + 3] as number) > 24 && (data[at + 3] as number) < 208,
  );
  // A fringe runs round the whole shape; a few odd pixels on a mostly hard outline are shading.
  const ink = inkBounds(bitmap, 24);
  if (!ink || rim.length < Math.max(8, ink.width + ink.height)) return undefined;
  const light = rim.filter(({ at, solidAt }) => level(at) - level(solidAt) > 40);
  // A shadow or an outline is dark whatever its alpha. A black matte darkens in step with alpha.
  const dark = rim.filter(({ at, solidAt }) => {
    const matted = (level(solidAt) * (data[at + 3] as number)) / 255;
    return level(solidAt) - level(at) > 25 && Math.abs(level(at) - matted) < 12;
  });
  if (light.length >= rim.length * 0.75) return 'light';
  return dark.length >= rim.length * 0.75 ? 'dark' : undefined;
}

/** Gives each edge pixel the colour of the solid pixel beside it. */
export function removeHalo(bitmap: Bitmap): Bitmap {
  const result = createBitmap(bitmap, Uint8Array.from(bitmap.data));
  for (const { at, solidAt } of rimOf(bitmap))
    result.data.set(bitmap.data.subarray(solidAt, solidAt + 3), at);
  return result;
}
