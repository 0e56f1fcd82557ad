import { type Bitmap, placeBitmap } from '../wx/bitmap';
import { longerSide, square } from '../wx/size';
import { alphaOf } from './ink';

/** Edges shorter than this, in the drawing's pixels, are parts of curves. */
const MIN_RUN = 4;

/** Designs with 1.5 px lines have half their edges between pixels on purpose. */
export const OFF_GRID_SHARE = 0.8;
/** Half of a covered pixel has the colour of the whole one beside it. An outline has its own. */
const SAME_INK = 24;
/** On a light window, no one sees that a bitmap's edge is soft if it is paler than this. */
const PALE = 160;

const [ON, OFF] = [1, 2];

/** A square of the bitmap's longer side with a clear border, so that no look round a pixel needs a test. */
function framed(bitmap: Bitmap): Bitmap {
  return placeBitmap(bitmap, square(longerSide(bitmap) + 3), 1, 1);
}

/** Whether an edge lies before the pixel at `at` or through it. The steps are in bytes. */
function edgeAt(
  data: Uint8Array,
  at: number,
  stepAlong: number,
  stepAcross: number,
  zoom: number,
  phase: number,
): number {
  const here = data[at + 3] as number;
  const before = data[at + 3 - stepAcross] as number;
  if (Math.abs(here - before) > (zoom === 1 ? 230 : 140)) return phase === 0 ? ON : OFF;
  if (here <= 80 || here >= 176 || here !== data[at + 3 + stepAlong]) return 0;
  const after = data[at + 3 + stepAcross] as number;
  const inside = at + (after > before ? stepAcross : -stepAcross);
  const ink = data.subarray(inside, inside + 3);
  const isSmeared =
    Math.abs(after - before) > 230 &&
    ink.every((level, channel) => Math.abs((data[at + channel] as number) - level) <= SAME_INK) &&
    (zoom > 1 || ink.some((level) => level < PALE));
  return isSmeared && (zoom === 1 || phase === 1 || phase === 2) ? OFF : 0;
}

/**
 * The share of a drawing's straight edges that fall between pixels; 0 if it has few straight edges.
 * `zoom` is how many times its size the bitmap was drawn at: 4 for a vector, 1 for a raster.
 */
export function offGridShare(bitmap: Bitmap, zoom: 1 | 4): number {
  const { data, width } = framed(bitmap);
  const [side, row] = [longerSide(bitmap), width * 4];
  let [on, off] = [0, 0];
  // Sums the lengths of the runs of one kind of edge, along rows and then along columns.
  for (const stepAlong of [4, row]) {
    const stepAcross = row + 4 - stepAlong;
    for (let across = 0; across <= side; across++) {
      let start = 0;
      let current = 0;
      for (let along = 0; along <= side; along++) {
        const at = row + 4 + along * stepAlong + across * stepAcross;
        const kind = edgeAt(data, at, stepAlong, stepAcross, zoom, across % zoom);
        if (kind === current) continue;
        const length = along - start >= MIN_RUN * zoom ? along - start : 0;
        if (current === ON) on += length;
        if (current === OFF) off += length;
        start = along;
        current = kind;
      }
    }
  }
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
