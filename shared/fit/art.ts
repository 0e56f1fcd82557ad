// Reads a design as layers to fit, or says why that cannot be done faithfully.

import { cutIntoDashes } from '../svg/dashes';
import type { Design } from '../svg/design';
import { designedPieces } from '../svg/designed-scene';
import { allElements } from '../svg/element';
import {
  type Box,
  boxHolds,
  type Matrix,
  multiply,
  scaling,
  stretchOf,
  viewMatrix,
} from '../svg/geometry';
import { boxOutline, controlBounds, type Outline, transformOutline } from '../svg/outline';
import { type Cut, type Fade, opacityOf, type Piece } from '../svg/piece';
import { type Paint, type Shape, sceneColors, transformShape } from '../svg/scene';
import type { Size } from '../wx/size';
import type { Layer } from './figure';
import { SIDE } from './units';

/** The shapes that let art through. They are fitted with it. */
export type Clip = Layer[];

/** A layer that is drawn. */
export interface Painted extends Layer {
  /** What it is drawn through, outermost first. */
  groups: (Fade | Clip)[];
  /** How its pen is stretched, if it is far from round. Such a stroke keeps its weight. */
  stretch?: Matrix | undefined;
}

export interface Art {
  /** The length of one of the design's own pixels. */
  designPixel: number;
  /** The design's frame. */
  size: Size;
  painted: Painted[];
  clips: Clip[];
  /** Whether it is a picture in many colours, and not a glyph. */
  isColorful: boolean;
}

/** The time to study a drawing grows with the square of this. */
const MAX_SEGMENTS = 2000;
const FURTHEST = 1000 * SIDE;
/** A pen that is stretched less than this passes for a round one. */
const MAX_STRETCH = 1.25;
/** A stroke thinner than this trims a fill, and is not a border round it. */
const TRIM = 0.3;

function obstacleIn({ losses: [loss], cuts }: Piece): string | undefined {
  if (loss) {
    if (loss.cause.includes('images')) return 'it holds a raster image';
    if (loss.cause.includes('patterns')) return 'it is painted with a pattern';
    if (loss.cause.includes('blend')) return 'it uses a blend mode';
    return /filters|blur/.test(loss.cause) ? 'it uses a filter' : 'it has too many parts';
  }
  if (cuts.some(({ kind }) => kind !== 'clip')) return 'it uses a mask';
  const isNested = cuts.some(({ pieces }) => pieces?.some((piece) => piece.cuts.length > 0));
  return isNested ? 'it has a clip within a clip' : undefined;
}

function alphaOf(paint: Paint | undefined): number {
  if (!paint) return 0;
  return 'stops' in paint ? Math.max(...paint.stops.map(({ alpha }) => alpha)) : paint.alpha;
}

/** Joins a fill to the stroke drawn over it, which `paint-order` parts. */
function rejoin(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const { outline, stroke } = piece.shape;
    if (stroke && last?.shape.outline === outline && !last.shape.stroke)
      joined[joined.length - 1] = { ...last, shape: { ...last.shape, stroke } };
    else joined.push(piece);
  }
  return joined;
}

/** A fill and its stroke move as one, unless the stroke is too slight to cover the fill's edge. */
function partsOf(shape: Shape): Shape[] {
  const { fill, stroke, outline } = shape;
  if (!stroke) return [shape];
  const dashes = stroke.dashes.length > 0 ? cutIntoDashes(outline, stroke) : undefined;
  if (!dashes && !(fill && (stroke.width < TRIM || alphaOf(stroke.paint) < alphaOf(fill) / 3)))
    return [shape];
  const line = dashes
    ? { outline: dashes, evenOdd: false, stroke: { ...stroke, dashes: [] } }
    : { ...shape, fill: undefined };
  return fill ? [{ ...shape, stroke: undefined }, line] : [line];
}

function inkBox({ outline, stroke }: Shape): Box {
  const { x, y, width, height } = controlBounds(outline);
  const pen = stroke?.width ?? 0;
  return { x: x - pen / 2, y: y - pen / 2, width: width + pen, height: height + pen };
}

/** The art, or the reason for leaving the design alone. */
export function readArt(design: Design): Art | string {
  const { root, viewBox } = design;
  const zoom = SIDE / Math.min(design.size.width, design.size.height);
  const size = { width: design.size.width * zoom, height: design.size.height * zoom };
  const view = viewMatrix(viewBox, design.size, root.attributes.get('preserveAspectRatio'));
  const pieces = designedPieces(root, viewBox, multiply(scaling(zoom), view));
  for (const piece of pieces) {
    const obstacle = obstacleIn(piece);
    if (obstacle) return obstacle;
  }
  const isAliased = allElements(root).some(({ attributes }) =>
    /crispEdges|optimizeSpeed/.test(attributes.get('shape-rendering') ?? ''),
  );
  if (isAliased) return 'it asks to be drawn without smoothing';

  const clipLayer = (outline: Outline, evenOdd = false): Layer => ({
    shape: { outline, evenOdd },
    strength: 0.5,
  });
  const clips = new Map<Cut | Box, Clip>();
  const clipOf = (cut: Cut): Clip => {
    const clip = clips.get(cut) ??
      cut.pieces
        ?.filter(({ shape }) => shape.fill)
        .map(({ shape, matrix }) =>
          clipLayer(transformOutline(shape.outline, matrix), shape.evenOdd),
        ) ?? [clipLayer(cut.region ?? [])];
    clips.set(cut, clip);
    return clip;
  };
  // The picture's own border clips square art.
  const frame = { x: 0, y: 0, ...size };
  const frameClips = (shape: Shape): Clip[] => {
    if (size.width === size.height || boxHolds(frame, inkBox(shape))) return [];
    clips.set(frame, clips.get(frame) ?? [clipLayer(boxOutline(frame))]);
    return [clips.get(frame) as Clip];
  };

  const painted = rejoin(pieces).flatMap((piece): Painted[] => {
    const opacity = opacityOf(piece);
    if (opacity === 0 || !(piece.shape.fill || piece.shape.stroke)) return [];
    const placed = transformShape(piece.shape, piece.matrix);
    const stretch = stretchOf(piece.matrix) < MAX_STRETCH ? undefined : piece.matrix;
    const groups = [...piece.fades.toReversed(), ...piece.cuts.map(clipOf), ...frameClips(placed)];
    return partsOf(placed).map((shape) => {
      const strength = opacity * Math.max(alphaOf(shape.fill), alphaOf(shape.stroke?.paint));
      return shape.stroke && stretch
        ? { shape, strength: 0, groups, stretch }
        : { shape, strength, groups, stretch: undefined };
    });
  });
  let segments = 0;
  for (const { shape } of [...painted, ...[...clips.values()].flat()]) {
    if (shape.stroke?.dashes.length) return 'it has too many parts';
    for (const contour of shape.outline) segments += contour.segments.length;
    const { width, height } = inkBox(shape);
    if (!(width + height < FURTHEST)) return 'a part of it lies far outside its frame';
  }
  if (segments > MAX_SEGMENTS) return 'it has too many parts';
  const colors = new Set(
    sceneColors({ size, shapes: painted.map(({ shape }) => shape) }).map(({ hex }) => hex),
  );
  return {
    designPixel: zoom,
    size,
    painted,
    clips: [...clips.values()],
    isColorful: colors.size > 2,
  };
}
