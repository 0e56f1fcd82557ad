// Format 2: the design is chosen by DIPs and then drawn at the scale, so an icon keeps its design
// from one monitor to the next.
import type { Drawing } from './drawing';
import { selectDrawing } from './select';

/** A design this much of its slot, as 22 is of 24, is centred rather than stretched. */
const NEARLY = 7 / 8;

export interface DesignChoice {
  drawing: Drawing;
  /** The longer side to draw it at. Less than was asked for when it is centred. */
  pixels: number;
  /** The size of the design that had no drawing for this scale, so that another stands in. */
  borrowedFor?: number | undefined;
}

/** A drawing's longer side in pixels. An SVG for any size has none. */
export function pixelSide({ size, scale = 1 }: Drawing): number | undefined {
  return size && Math.round(size * scale);
}

/** The drawings of the one design in a group that suits a size in DIPs. */
function designFor(group: readonly Drawing[], logical: number): Drawing[] {
  const sizes = group.flatMap(({ size }) => size ?? []);
  const near = Math.max(...sizes.filter((size) => size < logical && size >= logical * NEARLY));
  const stretched = selectDrawing([group.filter(({ format }) => format === 'svg')], logical);
  const designs = [logical, undefined, near, stretched?.size ?? Number.NaN].map((size) =>
    group.filter((drawing) => drawing.size === size),
  );
  return designs.find((drawings) => drawings.length > 0) ?? [];
}

/** Keeps the margins equal where the scale leaves a choice. */
function centredSide(exact: number, pixels: number): number {
  if (Math.abs(exact - Math.round(exact)) < 0.01) return Math.round(exact);
  return (pixels - Math.floor(exact)) % 2 === 0 ? Math.floor(exact) : Math.ceil(exact);
}

function drawingAtScale(design: readonly Drawing[], pixels: number): Drawing | undefined {
  const ascending = design.toSorted((a, b) => (a.scale ?? 1) - (b.scale ?? 1));
  const vectors = ascending.filter(({ format }) => format === 'svg');
  const rasters = ascending.filter(({ format }) => format !== 'svg');
  const sideOf = (drawing: Drawing): number => pixelSide(drawing) ?? 0;
  return (
    rasters.find((drawing) => sideOf(drawing) === pixels) ??
    vectors.findLast((drawing) => sideOf(drawing) <= pixels) ??
    vectors[0] ??
    rasters.find((drawing) => sideOf(drawing) % pixels === 0) ??
    rasters.find((drawing) => sideOf(drawing) > pixels)
  );
}

/** What to draw for a slot of `logical` DIPs that covers `pixels`. Both are longer sides. */
export function selectDesign(
  groups: readonly Drawing[][],
  logical: number,
  pixels: number,
): DesignChoice | undefined {
  const serves = (group: Drawing[]): boolean =>
    designFor(group, logical).length > 0 ||
    group.some((drawing) => (pixelSide(drawing) ?? 0) >= logical);
  const from = groups.slice(Math.max(0, groups.findIndex(serves)));
  const design = designFor(from[0] ?? [], logical);
  const size = design[0]?.size;
  const isCentred = size !== undefined && size < logical && size >= logical * NEARLY;
  const side = isCentred ? centredSide((size * pixels) / logical, pixels) : pixels;
  const drawing = drawingAtScale(design, side);
  // A size that was painted over an SVG is for its own scale alone.
  const isPassedOver =
    drawing?.format !== 'svg' &&
    drawing &&
    pixelSide(drawing) !== side &&
    from[0]?.some((other) => other.size === undefined);
  if (drawing && !isPassedOver) return { drawing, pixels: side };

  const byPixels = from.map((group) => group.map((own) => ({ ...own, size: pixelSide(own) })));
  const at = byPixels.flat().indexOf(selectDrawing(byPixels, pixels) as (typeof byPixels)[0][0]);
  const borrowed = from.flat()[at];
  return (
    borrowed && {
      drawing: borrowed,
      pixels,
      borrowedFor: design.includes(borrowed) ? undefined : size,
    }
  );
}
