import type { Size } from '../wx/size';
import type { SvgElement, SvgNote } from './element';
import type { Matrix } from './geometry';
import type { Outline } from './outline';
import { fadePaint, type Shape, transformShape } from './scene';
import type { Style } from './stroke';

/** One element's `opacity`. Pieces that share the object are faded as one picture. */
export interface Fade {
  opacity: number;
}

/** A clip or a mask. */
export interface Cut {
  /** The element that asks for it. */
  element: SvgElement;
  kind: 'clip' | 'luminance' | 'alpha';
  /** A rectangle in the scene, outside which nothing shows. */
  region?: Outline | undefined;
  /** What lets the art through. Without any, the region alone does. */
  pieces?: Piece[] | undefined;
}

/** One shape of a design, with all that its ancestors do to it. It may have no paint. */
export interface Piece {
  element: SvgElement;
  /** In its own coordinates. */
  shape: Shape;
  matrix: Matrix;
  /** Innermost first. */
  fades: Fade[];
  cuts: Cut[];
  /** What no plain shape can stand for, such as a filter. */
  losses: SvgNote[];
  isMarker?: boolean;
}

export interface WalkState {
  style: Style;
  matrix: Matrix;
  viewport: Size;
  /** The style that `context-fill` and `context-stroke` refer to. */
  context?: Style | undefined;
  /** Inside a `<clipPath>`, where only geometry counts. */
  isClip?: boolean;
}

/** What clips, masks and markers need of the walk over a design. */
export interface Walk {
  /** The element of this name that a `url(#id)` value names, unless it is being drawn already. */
  find(value: string | undefined, name: string): SvgElement | undefined;
  /** Draws the children of such an element, which inherit from where they stand. */
  content(holder: SvgElement, state: Omit<WalkState, 'style'>): Piece[];
}

export const BLUR_LOSS = 'NanoSVG has no blur';

export function opacityOf({ fades }: Piece): number {
  return fades.reduce((product, { opacity }) => product * opacity, 1);
}

export function fadeShape(shape: Shape, opacity: number): Shape {
  const { fill, stroke } = shape;
  return {
    ...shape,
    fill: fill && fadePaint(fill, opacity),
    stroke: stroke && { ...stroke, paint: fadePaint(stroke.paint, opacity) },
  };
}

/** The piece as a shape of the scene, uncut; nothing if it has no paint. */
export function placePiece(piece: Piece): Shape[] {
  const { shape, matrix } = piece;
  const opacity = opacityOf(piece);
  const shows = opacity > 0 && (shape.fill || shape.stroke);
  return shows ? [transformShape(fadeShape(shape, opacity), matrix)] : [];
}

export function withCuts(pieces: Piece[], cuts: Cut[]): Piece[] {
  if (cuts.length === 0) return pieces;
  return pieces.map((piece) => ({ ...piece, cuts: [...piece.cuts, ...cuts] }));
}
