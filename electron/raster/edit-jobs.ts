import type { Hex } from '../../shared/color/recolor';
import { ArtstackError } from '../../shared/errors';
import { clearColorKey } from '../../shared/pixels/color-key';
import { removeHalo } from '../../shared/pixels/halo';
import { inkBounds } from '../../shared/pixels/ink';
import { resample } from '../../shared/pixels/resample';
import { readDesign } from '../../shared/svg/design';
import { withViewBox } from '../../shared/svg/reframe';
import { type Bitmap, padBitmap, placeBitmap } from '../../shared/wx/bitmap';
import { containSize, square } from '../../shared/wx/size';
import { encodePng } from '../formats/png';
import { decodeRaster } from './decode';
import { drawDesign } from './svg-jobs';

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

async function adjustRaster({
  bytes,
  adjustment,
}: {
  bytes: Uint8Array;
  adjustment: Adjustment;
}): Promise<Uint8Array> {
  const bitmap = (await decodeRaster(bytes, true)).at(-1) as Bitmap;
  if (adjustment.type === 'pad') {
    const inner = square(innerSide(Math.max(bitmap.width, bitmap.height), adjustment.margin));
    return encodePng(padBitmap(resample(bitmap, containSize(bitmap, inner)), bitmap));
  }
  const { dx, dy } = adjustment.type === 'nudge' ? adjustment : centring(bitmap, 1);
  return encodePng(placeBitmap(bitmap, bitmap, dx, dy));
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
  const side = size ?? (own >= 8 && own <= 64 ? Math.round(own) : 32);
  if (adjustment.type === 'pad') {
    const grown = side / innerSide(side, adjustment.margin);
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

async function mendHalo(bytes: Uint8Array): Promise<Uint8Array> {
  return encodePng(removeHalo((await decodeRaster(bytes, true)).at(-1) as Bitmap));
}

async function mendColorKey({
  bytes,
  color,
}: {
  bytes: Uint8Array;
  color: Hex;
}): Promise<Uint8Array> {
  return encodePng(clearColorKey((await decodeRaster(bytes, true)).at(-1) as Bitmap, color));
}

export const editJobs = { adjustRaster, adjustSvg, mendHalo, mendColorKey };
