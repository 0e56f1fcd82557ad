import type { Hex } from '../../shared/color/recolor';
import { findColorKey } from '../../shared/pixels/color-key';
import { crossesFrame, offGridShare } from '../../shared/pixels/edges';
import { findHalo } from '../../shared/pixels/halo';
import { inkBounds } from '../../shared/pixels/ink';
import { gistOf } from '../../shared/pixels/likeness';
import { resample } from '../../shared/pixels/resample';
import { type Design, type DesignNotes, designedScene } from '../../shared/svg/design';
import { boxHolds } from '../../shared/svg/geometry';
import { JUDGED_SIZES, judgeAsWx, type Verdict } from '../../shared/svg/verdict';
import { drawAsWx } from '../../shared/svg/wx-draw';
import { readAsWx } from '../../shared/svg/wx-scene';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import type { Bitmap } from '../../shared/wx/bitmap';
import {
  containSize,
  longerSide,
  type Size,
  scaleSize,
  sizeOf,
  square,
} from '../../shared/wx/size';
import { decodeRaster } from './decode';
import { designsOf, drawDesign, namesIn, plainDesign } from './designs';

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
/** A larger bitmap is a master or a picture, whose single pixels no one sees. */
const MAX_LOOKED_SIDE = 128;
const FRAMED_SIDE = 48;
const FRAME_MARGIN = 4;
const QUICK_BYTES = 50_000;
const SLOW_ELEMENTS = ['filter', 'mask', 'image', 'pattern', 'use'];

async function inspectRaster(bytes: Uint8Array): Promise<Inspection> {
  const bitmap = (await decodeRaster(bytes, true)).at(-1) as Bitmap;
  const side = longerSide(bitmap);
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
    ![...namesIn(design)].some((name) => /^(image|pattern|filter|marker)$/.test(name))
  );
}

/** Whether ink runs out of the frame. `picture` shows the frame alone. */
async function isCutOff(design: Design, bytes: Uint8Array, picture: Bitmap): Promise<boolean> {
  const { x, y, width, height } = design.viewBox;
  const fillsPicture = width === height && design.size.width === design.size.height;
  const [ink, band] = [inkBounds(picture, 0), Math.ceil(picture.width / FRAMED_SIDE)];
  const inside = { x: band, y: band, ...square(picture.width - 2 * band) };
  if (fillsPicture && ink && boxHolds(inside, ink)) return false;
  // Percentages would grow with the frame, so art that uses them cannot be judged this way.
  const usesPercent = /\b(width|height|x|y|r)="[\d.]+%"/.test(
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/<(svg|\w+Gradient|filter|mask)\b[^>]*>/g, ''),
  );
  if (usesPercent) return false;
  const inner = containSize(design.viewBox, square(FRAMED_SIDE));
  const reach = (FRAME_MARGIN * Math.max(width, height)) / FRAMED_SIDE;
  const outer = { width: inner.width + 2 * FRAME_MARGIN, height: inner.height + 2 * FRAME_MARGIN };
  const viewBox = {
    x: x - reach,
    y: y - reach,
    width: width + 2 * reach,
    height: height + 2 * reach,
  };
  const [framed] = await drawDesign({ ...design, viewBox, size: scaleSize(outer, 1) }, [outer]);
  return crossesFrame(framed as Bitmap, FRAME_MARGIN);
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
  const designs = (await designsOf(bytes)).slice(dark ? -1 : 0);
  const design = designs[0] as Design;
  const side = size ?? Math.round(Math.max(design.size.width, design.size.height));
  const isHinted = side >= 8 && side <= MAX_HINTED_SIDE;
  // The next job judges the file as wx draws it, and its sizes can share this call. Slow art is left
  // to that job, since going past the time limit here would make the file a broken one.
  const names = namesIn(design);
  const isQuick = bytes.length <= QUICK_BYTES && !SLOW_ELEMENTS.some((name) => names.has(name));
  const sizes = [square(isHinted ? side * 4 : 64), ...(isQuick ? JUDGED_SIZES : [])];
  const [zoomed] = (await drawDesign(design, sizes)) as [Bitmap];
  // Art may hide itself in one colour scheme only.
  const other = designs[1] && (await drawDesign(designs[1], [square(64)]))[0];
  const isEmpty = !inkBounds(zoomed, 8) && !(other && inkBounds(other, 8));
  return {
    side,
    isEmpty,
    isBlank: isEmpty && designs.every(holdsNothing),
    isClipped: await isCutOff(design, bytes, zoomed),
    offGrid: isHinted ? offGridShare(zoomed, 4) : 0,
    halo: undefined,
    gist: gistOf(zoomed),
  };
}

/** One of an app's bitmaps, decoded once for every rule. */
export interface BitmapLook {
  /** Of its largest picture. */
  size: Size;
  /** That picture, shrunk if it is past `MAX_LOOKED_SIDE`. */
  picture: Bitmap;
  isEmpty: boolean;
  offGrid: number;
  halo: Inspection['halo'];
  colorKey: Hex | undefined;
}

async function lookAtBitmap(bytes: Uint8Array): Promise<BitmapLook> {
  const bitmap = (await decodeRaster(bytes, true)).at(-1) as Bitmap;
  const side = longerSide(bitmap);
  const isSmall = side <= MAX_LOOKED_SIDE;
  return {
    size: sizeOf(bitmap),
    picture: isSmall ? bitmap : resample(bitmap, containSize(bitmap, square(MAX_LOOKED_SIDE))),
    isEmpty: !bitmap.data.some((level, at) => at % 4 === 3 && level > 8),
    offGrid: side <= MAX_HINTED_SIDE ? offGridShare(bitmap, 1) : 0,
    halo: isSmall ? findHalo(bitmap) : undefined,
    colorKey: isSmall ? findColorKey(bitmap) : undefined,
  };
}

/** An SVG that an app hands to wx. */
export interface WxSvgLook {
  verdict: Verdict;
  /** What wx leaves out without its picture being compared: text, and other files. */
  notes: Pick<DesignNotes, 'text' | 'dropped'>;
  /** As designed. */
  picture: Bitmap;
  isEmpty: boolean;
  /** Whether wx draws nothing of it. */
  isLost: boolean;
  side: number;
  offGrid: number;
}

/** Unlike an audit, this tries no repair. */
async function lookAtWxSvg({
  bytes,
  size,
  version,
}: {
  bytes: Uint8Array;
  size: number | undefined;
  version?: NanoSvg;
}): Promise<WxSvgLook> {
  const design = await plainDesign(bytes);
  const side = size ?? Math.round(Math.max(design.size.width, design.size.height));
  const isHinted = side >= 8 && side <= MAX_HINTED_SIDE;
  const zoomed = containSize(design.size, square(isHinted ? side * 4 : 64));
  const drawn = await drawDesign(design, [...JUDGED_SIZES, zoomed]);
  const [picture, verdict] = [
    drawn.at(-1) as Bitmap,
    judgeAsWx(bytes, drawn.slice(0, -1), false, version),
  ];
  const scene = verdict.isDamaged ? readAsWx(bytes, version)?.scene : undefined;
  return {
    verdict: { ...verdict, faults: verdict.faults.slice(0, 50) },
    notes: { text: design.text, dropped: design.dropped },
    picture: drawn[0] as Bitmap,
    isEmpty: !inkBounds(picture, 8),
    isLost: verdict.isDamaged && !(scene && inkBounds(drawAsWx(scene, square(32)), 8)),
    side,
    offGrid: isHinted ? offGridShare(picture, 4) : 0,
  };
}

/** A group in a clip path: Inkscape draws it, and resvg does not. */
const DEPENDS_ON_RENDERER = /<clipPath\b[^<>]*>\s*<g\b/;

/** An SVG at its bitmaps' sizes. Nothing if the tool that made them may have drawn more of it. */
async function drawSource({
  bytes,
  sizes,
}: {
  bytes: Uint8Array;
  sizes: Size[];
}): Promise<{ pictures: Bitmap[]; hasStandIns: boolean } | undefined> {
  const design = await plainDesign(bytes);
  if (design.dropped.length > 0 || DEPENDS_ON_RENDERER.test(Buffer.from(bytes).toString('latin1')))
    return undefined;
  return { pictures: await drawDesign(design, sizes), hasStandIns: design.standIns.length > 0 };
}

export const inspectJobs = { inspectRaster, inspectSvg, lookAtBitmap, lookAtWxSvg, drawSource };
