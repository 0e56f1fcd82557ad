import { square } from '../wx/size';
import { areaOf, Cutter, NO_AREA, reachOf, sparesBox, splitPaints, type Window } from './cut-areas';
import { cutIntoDashes } from './dashes';
import type { Design } from './design';
import { designedPieces } from './designed-scene';
import { noteOn, type SvgNote } from './element';
import {
  type Box,
  boxHolds,
  IDENTITY,
  multiply,
  overlapOf,
  type Point,
  stretchOf,
  viewMatrix,
} from './geometry';
import { boxOutline, splitCurves, transformOutline } from './outline';
import { type Area, type PathKit, PathOps } from './path-ops';
import {
  type Cut,
  type Fade,
  fadeShape,
  opacityOf,
  type Piece,
  placePiece,
  withCuts,
} from './piece';
import { type Paint, type Shape, transformShape, writeScene } from './scene';
import { isDot } from './stroke';

/** A design rewritten as plain paths that NanoSVG reads rightly. */
export interface Repair {
  svg: string;
  /** Whether path operations would have made it truer. */
  wantsPathOps: boolean;
  /** What had to be left out. Only the pixels can tell whether that shows. */
  losses: SvgNote[];
  /** The losses, led by what is drawn at a place, given as a share of the canvas. */
  blame(place: Point, cause: string): SvgNote[];
}

export interface RepairOptions {
  /** Without it, nothing is cut and every stroke stays a stroke. */
  kit?: PathKit;
  /** Makes every stroke a filled outline, which spares it NanoSVG's coarse caps and joins. */
  outlinesStrokes?: boolean;
}

function isOpaque(paint: Paint): boolean {
  return ('stops' in paint ? paint.stops : [paint]).every(({ alpha }) => alpha === 1);
}

function hasAwkwardStroke({ shape: { stroke, outline }, matrix }: Piece): boolean {
  if (!stroke) return false;
  const isAwkward = stroke.dashes.length > 0 || stretchOf(matrix) > 1.05;
  return isAwkward || outline.some((contour) => isDot(contour, stroke));
}

function cutLoss({ element, kind }: Cut): SvgNote {
  return noteOn(
    element,
    kind === 'clip'
      ? 'NanoSVG has no clipping, and this clip could not be cut into the shapes'
      : 'NanoSVG has no masks, and this one is too soft or intricate to cut into the shapes',
  );
}

/** The piece without path operations: uncut, and with each dash a stroke of its own. */
function plainShapes(piece: Piece): Shape[] {
  const { outline, stroke } = piece.shape;
  const dashes = stroke?.dashes.length ? cutIntoDashes(outline, stroke) : undefined;
  if (!stroke || !dashes) return placePiece(piece);
  return [
    { ...piece.shape, stroke: undefined },
    { outline: dashes, evenOdd: false, stroke: { ...stroke, dashes: [] } },
  ].flatMap((shape) => placePiece({ ...piece, shape }));
}

/** The fades in which one paint may hide another. Fading each by itself would show the overlap. */
function crowdedFades(pieces: Piece[]): Set<Fade> {
  const crowded = new Set<Fade>();
  const taken = new Map<Fade, Box[]>();
  for (const { piece } of pieces.filter(({ fades }) => fades.length > 0).flatMap(splitPaints)) {
    const reach = reachOf(piece);
    for (const fade of piece.fades.filter((one) => !crowded.has(one))) {
      const boxes = taken.get(fade) ?? [];
      if (boxes.length > 200 || boxes.some((box) => overlapOf(box, reach))) crowded.add(fade);
      boxes.push(reach);
      taken.set(fade, boxes);
    }
  }
  return crowded;
}

/** Makes pieces plain shapes. It must be given them from the top down. */
class Flattener {
  readonly losses = new Map<Piece, SvgNote[]>();
  wantsPathOps = false;
  private readonly canvas: Box;
  private readonly crowded: ReadonlySet<Fade>;
  private readonly tools: { ops: PathOps; cutter: Cutter } | undefined;
  private readonly outlinesStrokes: boolean;
  /** What the opaque paints seen so far cover, in each fade. */
  private readonly covered = new Map<Fade, Area>();

  constructor(pieces: Piece[], side: number, { kit, outlinesStrokes = false }: RepairOptions) {
    this.canvas = { x: 0, y: 0, ...square(side) };
    this.crowded = crowdedFades(pieces);
    const ops = kit && new PathOps(kit, side);
    this.tools = ops && { ops, cutter: new Cutter(ops) };
    this.outlinesStrokes = outlinesStrokes;
  }

  shapesOf(whole: Piece): Shape[] {
    const losses = [...whole.losses];
    this.losses.set(whole, losses);
    if (!whole.shape.fill && !whole.shape.stroke) return [];
    const seen = whole.cuts.length > 0 ? overlapOf(reachOf(whole), this.canvas) : this.canvas;
    if (!seen) return [];
    const piece = { ...whole, cuts: whole.cuts.filter((cut) => !sparesBox(cut, seen)) };
    const needsOps =
      piece.cuts.length > 0 ||
      this.mustOutline(piece) ||
      piece.fades.some((fade) => this.crowded.has(fade));
    if (!needsOps) return placePiece(piece);
    this.wantsPathOps = true;
    return splitPaints(piece)
      .toReversed()
      .map((part) => this.cutShapes(part.piece, part.paint, losses))
      .toReversed()
      .flat();
  }

  private mustOutline(piece: Piece): boolean {
    return this.outlinesStrokes ? piece.shape.stroke !== undefined : hasAwkwardStroke(piece);
  }

  /** A piece of one paint, cut as far as it can be. */
  private cutShapes(piece: Piece, paint: Paint, losses: SvgNote[]): Shape[] {
    const area = this.tools && areaOf(piece, this.tools.ops);
    if (!this.tools || !area) {
      losses.push(...piece.cuts.map(cutLoss));
      return plainShapes(piece);
    }
    let windows: Window[] = [{ area, level: 1 }];
    for (const cut of piece.cuts) {
      const left = this.tools.cutter.through(windows, cut);
      if (left) windows = left;
      else losses.push(cutLoss(cut));
    }
    const { ops } = this.tools;
    const shown = windows.map((window) => this.uncovered(window, piece, paint, ops));
    const isUntouched = shown.length === 1 && shown[0]?.area === area && shown[0].level === 1;
    if (isUntouched && !this.mustOutline(piece)) return placePiece(piece);
    return shown.map((window) =>
      fadeShape(
        transformShape({ ...window.area, fill: paint }, IDENTITY, piece.matrix),
        window.level * opacityOf(piece),
      ),
    );
  }

  /** The window less what lies over it in the same fade. It then covers what comes after. */
  private uncovered(window: Window, { fades }: Piece, paint: Paint, ops: PathOps): Window {
    let { area } = window;
    for (const [at, fade] of fades.entries()) {
      if (!this.crowded.has(fade)) continue;
      const above = this.covered.get(fade) ?? NO_AREA;
      if (ops.combine(area, 'INTERSECT', above)?.outline.length)
        area = ops.combine(area, 'DIFFERENCE', above) ?? area;
      if (at === 0 && window.level === 1 && isOpaque(paint))
        this.covered.set(fade, ops.combine(above, 'UNION', window.area) ?? above);
    }
    return { ...window, area };
  }
}

/** The canvas is square: icons are asked for so, and wx would put narrower art at the top left. */
function piecesOnSquare({ root, size, viewBox }: Design, side: number): Piece[] {
  const page = { x: 0, y: 0, ...size };
  const centred = viewMatrix(page, square(side));
  const view = viewMatrix(viewBox, size, root.attributes.get('preserveAspectRatio'));
  const pieces = designedPieces(root, viewBox, multiply(centred, view));
  const region = transformOutline(boxOutline(page), centred);
  const edge: Cut[] = size.width === size.height ? [] : [{ element: root, kind: 'clip', region }];
  return withCuts(pieces, edge).filter((piece) => opacityOf(piece) > 0);
}

function distinct(notes: SvgNote[]): SvgNote[] {
  return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()];
}

export function repairSvg(design: Design, options: RepairOptions = {}): Repair {
  const side = Math.max(design.size.width, design.size.height);
  const pieces = piecesOnSquare(design, side);
  const flattener = new Flattener(pieces, side, options);
  const shapes = pieces
    .toReversed()
    .map((piece) => flattener.shapesOf(piece))
    .toReversed()
    .flat()
    .filter(({ outline }) => outline.length > 0)
    // NanoSVG draws a curve as chords up to a fifth of a pixel off; shorter curves keep it closer.
    .map((shape) => ({
      ...shape,
      outline: splitCurves(shape.outline, side / 160, (part) => part),
    }));
  const lossesOf = (list: Piece[]): SvgNote[] =>
    list.flatMap((piece) => flattener.losses.get(piece) ?? []);
  const losses = distinct(lossesOf(pieces));
  return {
    svg: writeScene({ size: square(side), shapes }),
    wantsPathOps: flattener.wantsPathOps,
    losses,
    blame([x, y], cause) {
      const spot = { x: x * side, y: y * side, width: 0, height: 0 };
      const there = pieces.filter((piece) => boxHolds(reachOf(piece), spot)).toReversed();
      // A filter reaches past its shapes, so a loss elsewhere is likelier than a plain shape here.
      const named = distinct([...lossesOf(there), ...losses]);
      const top = there.find(({ shape }) => shape.fill || shape.stroke);
      return named.length === 0 && top ? [noteOn(top.element, cause)] : named;
    },
  };
}
