import type { Hex } from '../../shared/color/recolor';
import { ArtstackError, unreachable } from '../../shared/errors';
import { clearColorKey } from '../../shared/pixels/color-key';
import { removeHalo } from '../../shared/pixels/halo';
import { inkBounds } from '../../shared/pixels/ink';
import { resample } from '../../shared/pixels/resample';
import { readDesign } from '../../shared/svg/design';
import { withViewBox } from '../../shared/svg/reframe';
import { type Bitmap, padBitmap, placeBitmap } from '../../shared/wx/bitmap';
import { containSize, square } from '../../shared/wx/size';
import { decodeRaster } from './decode';
import { drawDesign } from './designs';
import { mendJobs } from './mend-jobs';
import { twinJobs } from './twin-jobs';

/** Distances are in the drawing's own pixels. */
export type Adjustment =
  { type: 'nudge'; dx: number; dy: number } | { type: 'pad'; margin: number } | { type: 'centre' };

/** The whole-pixel move that centres the ink, so that what was on the pixel grid stays on it. */
function centring(bitmap: Bitmap, pixelsPerUnit: number): { dx: number; dy: number } {
  const ink = inkBounds(bitmap, 8) ?? { ...bitmap, x: 0, y: 0 };
  const move = (room: number, start: number, length: number): number =>
    Math.trunc(((room - length) / 2 - start) / pixelsPerUnit);
  return { dx: move(bitmap.width, ink.x, ink.width), dy: move(bitmap.height, ink.y, ink.height) };
}

function innerSide(side: number, margin: number): number {
  if (side - 2 * margin < 1)
    throw new ArtstackError(
      'usage',
      `a margin of ${margin} px leaves nothing of a ${side} px drawing`,
    );
  return side - 2 * margin;
}

/** A change to every pixel of a bitmap. */
export type Retouch =
  Adjustment | { type: 'halo' } | { type: 'profile' } | { type: 'color-key'; color: Hex };

function retouched(bitmap: Bitmap, change: Retouch): Bitmap {
  switch (change.type) {
    case 'pad': {
      const [width, height] = [bitmap.width, bitmap.height].map((side) =>
        innerSide(side, change.margin),
      ) as [number, number];
      return padBitmap(resample(bitmap, containSize(bitmap, { width, height })), bitmap);
    }
    case 'nudge':
    case 'centre': {
      const { dx, dy } = change.type === 'nudge' ? change : centring(bitmap, 1);
      return placeBitmap(bitmap, bitmap, dx, dy);
    }
    case 'halo':
      return removeHalo(bitmap);
    case 'color-key':
      return clearColorKey(bitmap, change.color);
    case 'profile':
      return bitmap;
    default:
      return unreachable(change);
  }
}

/** Each size in a raster file that the change makes a difference to. */
async function retouchRaster({
  bytes,
  change,
}: {
  bytes: Uint8Array;
  change: Retouch;
}): Promise<Bitmap[]> {
  if (change.type === 'profile') return decodeRaster(bytes, false);
  return (await decodeRaster(bytes, true)).flatMap((bitmap) => {
    const changed = retouched(bitmap, change);
    return Buffer.compare(changed.data, bitmap.data) === 0 ? [] : changed;
  });
}

/** Moves only the viewBox, so that the source stays as its designer wrote it. */
async function adjustSvg({
  bytes,
  size,
  adjustment,
}: {
  bytes: Uint8Array;
  size: number | undefined;
  adjustment: Adjustment;
}): Promise<Uint8Array> {
  const design = readDesign(bytes);
  const { x, y, width, height } = design.viewBox;
  const own = Math.max(design.size.width, design.size.height);
  const isSquare = design.size.width === design.size.height;
  const side = size ?? (own >= 8 && (own <= 64 || !isSquare) ? Math.round(own) : 32);
  if (adjustment.type === 'pad') {
    const shorter = (side * Math.min(width, height)) / Math.max(width, height);
    const grown = shorter / innerSide(shorter, adjustment.margin);
    return withViewBox(bytes, {
      x: x - (width * (grown - 1)) / 2,
      y: y - (height * (grown - 1)) / 2,
      width: width * grown,
      height: height * grown,
    });
  }
  const zoom = side > 128 ? 1 : 4;
  const { dx, dy } =
    adjustment.type === 'nudge'
      ? adjustment
      : centring((await drawDesign(design, [square(side * zoom)]))[0] as Bitmap, zoom);
  const unit = Math.max(width, height) / side;
  return dx === 0 && dy === 0
    ? bytes
    : withViewBox(bytes, { x: x - dx * unit, y: y - dy * unit, width, height });
}

export const editJobs = { retouchRaster, adjustSvg, ...mendJobs, ...twinJobs };
