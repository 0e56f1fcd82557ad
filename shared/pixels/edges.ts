import type { Bitmap } from '../wx/bitmap';
import { longerSide } from '../wx/size';
import { alphaOf } from './ink';

/** Edges shorter than this, in the drawing's pixels, are parts of curves. */
const MIN_RUN = 4;

/** Designs with 1.5 px lines have half their edges between pixels on purpose. */
export const OFF_GRID_SHARE = 0.8;
/** Half of a covered pixel has the colour of the whole one beside it. An outline has its own. */
const SAME_INK = 24;
/** On a light window, no one sees that a bitmap's edge is soft if it is paler than this. */
const PALE = 160;

/** A channel of a pixel, its alpha unless another is named. */
type AlphaAt = (along: number, across: number, channel?: number) => number;

/** Sums the lengths of the runs along rows, then along columns, in which `kindAt` stays the same. */
function measureRuns(
  bitmap: Bitmap,
  minLength: number,
  kindAt: (alpha: AlphaAt, along: number, across: number) => 'on' | 'off' | undefined,
): { on: number; off: number } {
  const lengths = { on: 0, off: 0 };
  const side = longerSide(bitmap);
  const levelAt: AlphaAt = (x, y, channel) =>
    channel === undefined
      ? alphaOf(bitmap, x, y)
      : (bitmap.data[(y * bitmap.width + x) * 4 + channel] as number);
  const directions: AlphaAt[] = [levelAt, (y, x, channel) => levelAt(x, y, channel)];
  for (const alpha of directions) {
    for (let across = 0; across <= side; across++) {
      let [start, current] = [0, kindAt(alpha, 0, across)];
      for (let along = 1; along <= side; along++) {
        const kind = kindAt(alpha, along, across);
        if (kind === current) continue;
        if (current && along - start >= minLength) lengths[current] += along - start;
        [start, current] = [along, kind];
      }
    }
  }
  return lengths;
}

/**
 * The share of a drawing's straight edges that fall between pixels; 0 if it has few straight edges.
 * `zoom` is how many times its size the bitmap was drawn at: 4 for a vector, 1 for a raster.
 */
export function offGridShare(bitmap: Bitmap, zoom: 1 | 4): number {
  const { on, off } = measureRuns(bitmap, MIN_RUN * zoom, (alpha, along, across) => {
    const [before, here, after] = [
      alpha(along, across - 1),
      alpha(along, across),
      alpha(along, across + 1),
    ];
    if (Math.abs(here - before) > (zoom === 1 ? 230 : 140))
      return across % zoom === 0 ? 'on' : 'off';
    const inside = across + (after > before ? 1 : -1);
    const isSmeared =
      Math.abs(after - before) > 230 &&
      here > 80 &&
      here < 176 &&
      here === alpha(along + 1, across) &&
      [0, 1, 2].every(
        (channel) =>
          Math.abs(alpha(along, across, channel) - alpha(along, inside, channel)) <= SAME_INK,
      ) &&
      (zoom > 1 || [0, 1, 2].some((channel) => alpha(along, inside, channel) < PALE));
    return isSmeared && (zoom === 1 || across % zoom === 1 || across % zoom === 2)
      ? 'off'
      : undefined;
  });
  return on + off >= bitmap.width * 1.5 ? off / (on + off) : 0;
}

/** Whether ink runs across the edge of the frame, in a picture drawn with `margin` pixels round it. */
export function crossesFrame(bitmap: Bitmap, margin: number): boolean {
  const [right, bottom] = [bitmap.width - margin - 1, bitmap.height - margin - 1];
  let [crossing, border] = [0, 0];
  const probe = (x: number, y: number, dx: number, dy: number): void => {
    border++;
    // Two pixels out, so that a hair of overshoot does not count.
    if ([0, 1, 2].every((step) => alphaOf(bitmap, x + dx * step, y + dy * step) > 128)) crossing++;
  };
  for (let x = margin; x <= right; x++)
    for (const [y, dy] of [
      [margin, -1],
      [bottom, 1],
    ] as const)
      probe(x, y, 0, dy);
  for (let y = margin; y <= bottom; y++)
    for (const [x, dx] of [
      [margin, -1],
      [right, 1],
    ] as const)
      probe(x, y, dx, 0);
  // A background that bleeds off every side is meant to.
  return crossing >= 3 && crossing < border * 0.9;
}
