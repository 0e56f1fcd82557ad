import { crossesFrame, offGridShare } from '../../shared/pixels/edges';
import { findHalo } from '../../shared/pixels/halo';
import { inkBounds } from '../../shared/pixels/ink';
import { gistOf } from '../../shared/pixels/likeness';
import { type Design, designedScene } from '../../shared/svg/design';
import { allElements } from '../../shared/svg/element';
import type { Bitmap } from '../../shared/wx/bitmap';
import { containSize, scaleSize, square } from '../../shared/wx/size';
import { decodeRaster } from './decode';
import { designsOf, drawDesign } from './svg-jobs';

/** What the checks want to know about one drawing's pixels. */
export interface Inspection {
  /** The longer side that it is meant for. */
  side: number;
  isEmpty: boolean;
  /** Whether it also holds nothing that another renderer might draw. */
  isBlank: boolean;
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
  const isEmpty = !inkBounds(bitmap, 8);
  return {
    side,
    isEmpty,
    isBlank: isEmpty,
    isClipped: false,
    offGrid,
    halo: findHalo(bitmap),
    gist: gistOf(bitmap),
  };
}

function holdsNothing(design: Design): boolean {
  return (
    design.dropped.length + design.text.length + designedScene(design).shapes.length === 0 &&
    !allElements(design.root).some(({ name }) => /^(image|pattern|filter|marker)$/.test(name))
  );
}

async function inspectSvg({
  bytes,
  size,
  dark,
}: {
  bytes: Uint8Array;
  size: number | undefined;
  /** Whether the drawing is for the dark appearance. */
  dark?: boolean;
}): Promise<Inspection> {
  const designs = dark ? designsOf(bytes).slice(-1) : designsOf(bytes);
  const design = designs[0] as Design;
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
  // Art may hide itself in one colour scheme only.
  const other = designs[1] && (await drawDesign(designs[1], [square(64)]))[0];
  const isEmpty = !inkBounds(zoomed, 8) && !(other && inkBounds(other, 8));
  return {
    side,
    isEmpty,
    isBlank: isEmpty && designs.every(holdsNothing),
    isClipped: !usesPercent && crossesFrame(framed, FRAME_MARGIN),
    offGrid: isHinted ? offGridShare(zoomed, 4) : 0,
    halo: undefined,
    gist: gistOf(zoomed),
  };
}

export const inspectJobs = { inspectRaster, inspectSvg };
