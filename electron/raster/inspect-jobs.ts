import { crossesFrame, offGridShare } from '../../shared/pixels/edges';
import { findHalo } from '../../shared/pixels/halo';
import { inkBounds } from '../../shared/pixels/ink';
import { gistOf } from '../../shared/pixels/likeness';
import { readDesign } from '../../shared/svg/design';
import type { Bitmap } from '../../shared/wx/bitmap';
import { containSize, scaleSize, square } from '../../shared/wx/size';
import { decodeRaster } from './decode';
import { drawDesign } from './svg-jobs';

/** What the checks want to know about one drawing's pixels. */
export interface Inspection {
  /** The longer side that it is meant for. */
  side: number;
  isEmpty: boolean;
  isClipped: boolean;
  offGrid: number;
  halo: 'light' | 'dark' | undefined;
  gist: Bitmap | undefined;
}

/** Above this size a soft edge is too small a part of the picture to notice. */
const MAX_HINTED_SIDE = 48;
const FRAMED_SIDE = 48;
const FRAME_MARGIN = 4;

async function inspectRaster(bytes: Uint8Array): Promise<Inspection> {
  const bitmap = (await decodeRaster(bytes, true)).at(-1) as Bitmap;
  const side = Math.max(bitmap.width, bitmap.height);
  const offGrid = side <= MAX_HINTED_SIDE ? offGridShare(bitmap, 1) : 0;
  return {
    side,
    isEmpty: !inkBounds(bitmap, 8),
    isClipped: false,
    offGrid,
    halo: findHalo(bitmap),
    gist: gistOf(bitmap),
  };
}

async function inspectSvg({
  bytes,
  size,
}: {
  bytes: Uint8Array;
  size: number | undefined;
}): Promise<Inspection> {
  const design = readDesign(bytes);
  const side = size ?? Math.round(Math.max(design.size.width, design.size.height));
  const isHinted = side >= 8 && side <= MAX_HINTED_SIDE;
  const [zoomed] = (await drawDesign(design, [square(isHinted ? side * 4 : 64)])) as [Bitmap];

  const { x, y, width, height } = design.viewBox;
  const inner = containSize(design.viewBox, square(FRAMED_SIDE));
  const reach = (FRAME_MARGIN * Math.max(width, height)) / FRAMED_SIDE;
  const outer = { width: inner.width + 2 * FRAME_MARGIN, height: inner.height + 2 * FRAME_MARGIN };
  const viewBox = {
    x: x - reach,
    y: y - reach,
    width: width + 2 * reach,
    height: height + 2 * reach,
  };
  const [framed] = (await drawDesign({ ...design, viewBox, size: scaleSize(outer, 1) }, [
    outer,
  ])) as [Bitmap];
  // Percentages would grow with the frame, so art that uses them cannot be judged this way.
  const usesPercent = /\b(width|height|x|y|r)="[\d.]+%"/.test(
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/<(svg|\w+Gradient|filter|mask)\b[^>]*>/g, ''),
  );
  return {
    side,
    isEmpty: !inkBounds(zoomed, 8),
    isClipped: !usesPercent && crossesFrame(framed, FRAME_MARGIN),
    offGrid: isHinted ? offGridShare(zoomed, 4) : 0,
    halo: undefined,
    gist: gistOf(zoomed),
  };
}

export const inspectJobs = { inspectRaster, inspectSvg };
