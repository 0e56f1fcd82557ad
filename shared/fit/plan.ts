// Decides, for each size, whether to fit a design.

import type { Design } from '../svg/design';
import type { Bitmap } from '../wx/bitmap';
import type { Size } from '../wx/size';
import { type Art, readArt } from './art';
import type { Edge } from './edges';
import { type Figure, fittedWidth } from './figure';
import { exactPosition, type Grid } from './grid';
import { moveKnots } from './move';
import type { FitOutcome } from './outcome';
import { paintArt } from './paint/paint-art';
import { placeEdges } from './place-edges';
import { type Study, studyLayers } from './study';

/**
 * `may-be-hidden`: the art is at its own size, and the edges that are off the grid may be covered.
 * `forced`: there was no good place for every edge.
 */
export type Doubt = 'may-be-hidden' | 'forced';

export type FitPlan =
  /** Draw the design as it is. */
  | { outcome: FitOutcome }
  /** `paint` gives the fitted pixels. With a doubt, `judgeFit` weighs them against the unfitted. */
  | { paint: () => Bitmap; doubt?: Doubt | undefined };

export const TOO_DENSE = 'its details are too close together for this size';

/** Past this, a soft edge is too small a part of the picture to notice. */
const LARGEST_SIDE = 256;
/** An edge this near to a boundary, in pixels, is on it. */
const NEAR = 0.04;
/** Below this share of its own size, a picture is made of details that are finer than pixels. */
const SMALLEST_PICTURE = 0.55;
/** A picture with more layers than this has such details. */
const MANY_LAYERS = 10;

/** A search among more edges than this would be slow, and no icon has room for them. */
const MAX_EDGES = 400;

const ON_GRID: FitPlan = { outcome: { status: 'on-grid' } };
const leave = (reason: string): FitPlan => ({ outcome: { status: 'left-alone', reason } });
const isWhole = (value: number, slack = NEAR): boolean =>
  Math.abs(value - Math.round(value)) <= slack;

function gridOf({ size, isColorful }: Art, { width, height }: Size): Grid {
  const scale = Math.min(width / size.width, height / size.height);
  return {
    scale,
    offset: [(width - size.width * scale) / 2, (height - size.height * scale) / 2],
    pixels: [width, height],
    // A glyph's lines must stay solid. In a picture, doubling a fine line would darken the whole.
    hairline: isColorful ? 0.7 : 0.49,
  };
}

/** Whether an edge went far, or a line or a gap was given no pixel. */
function isForced({ edges, links }: Study, places: number[], grid: Grid): boolean {
  const placeOf = ({ index }: { index: number }): number => places[index] as number;
  return (
    edges.some(
      (edge) => edge.weight > 1 && Math.abs(placeOf(edge) - exactPosition(edge, grid)) > 1.25,
    ) ||
    links.some(
      ({ low, high, length }) =>
        length > 1 &&
        (high.position - low.position) * grid.scale > grid.hairline &&
        low.facing !== high.facing &&
        placeOf(high) <= placeOf(low),
    )
  );
}

/** Whether most lines are, say, 1.5 px wide by design: never on the grid, however they lie. */
function isHalfWeight(figures: Figure[], { scale }: Grid): boolean {
  const halves = figures.filter(({ width, gauge }) => {
    const pixels = gauge * scale;
    return Math.abs(width) === gauge && pixels > 1 && isWhole(pixels + 0.5);
  });
  return halves.length > figures.length / 2;
}

function isPlainlyOff(edge: Edge, grid: Grid): boolean {
  return (
    !isWhole(exactPosition(edge, grid), 0.13) &&
    edge.runs.some(
      ({ straight, figure }) => straight * grid.scale >= 2.9 && figure.layer.strength > 0.5,
    )
  );
}

function planSize(art: Art, study: Study, grid: Grid): FitPlan {
  const { edges, figures } = study;
  const paint = (places: number[]): Bitmap =>
    paintArt(art, study.figuresIn, moveKnots(study, places, grid), grid);
  const isPlaced = edges.every((edge) => isWhole(exactPosition(edge, grid)));
  const isWeighted = figures.every(
    (figure) => Math.abs(fittedWidth(figure, grid) - figure.width * grid.scale) <= 2 * NEAR,
  );
  // At a whole multiple of its own size, a design's curves and diagonals are as its designer chose.
  const isOwnGrid = isWhole(art.designPixel * grid.scale, 1e-6);
  if (isPlaced && isWeighted) {
    const hasLines = edges.length > 0 || figures.some(({ width }) => width !== 0);
    return hasLines || isOwnGrid ? ON_GRID : leave('it has no straight edges or even lines to fit');
  }
  if (isOwnGrid && !isHalfWeight(figures, grid)) {
    if (!edges.some((edge) => isPlainlyOff(edge, grid))) return ON_GRID;
    return { paint: () => paint(placeEdges(study, grid)), doubt: 'may-be-hidden' };
  }
  const places = placeEdges(study, grid);
  return {
    paint: () => paint(places),
    doubt: isForced(study, places, grid) ? 'forced' : undefined,
  };
}

/** A plan for each size. Each is the same whatever other sizes are asked for. */
export function planFits(design: Design, sizes: readonly Size[]): FitPlan[] {
  let art: Art | string | undefined;
  let study: Study | undefined;
  return sizes.map((size) => {
    if (Math.min(size.width, size.height) > LARGEST_SIDE)
      return leave(`above ${LARGEST_SIDE} px the difference is too small to see`);
    art ??= readArt(design);
    if (typeof art === 'string') return leave(art);
    const grid = gridOf(art, size);
    const isDetailed = art.isColorful && art.painted.length > MANY_LAYERS;
    if (isDetailed && Math.max(art.designPixel, 0.5) * grid.scale < SMALLEST_PICTURE)
      return leave(TOO_DENSE);
    study ??= studyLayers([...art.painted, ...art.clips.flat()], art.designPixel);
    if (study.edges.length > MAX_EDGES) return leave(TOO_DENSE);
    return planSize(art, study, grid);
  });
}
