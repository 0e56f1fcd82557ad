// Turns clips and masks into areas that path operations can cut shapes to.

import { toRgb } from '../color/parse';
import { cutIntoDashes } from './dashes';
import { type Box, boxHolds, meanScale, stretchOf } from './geometry';
import { controlBounds, type Outline, transformOutline } from './outline';
import type { Area, PathOps } from './path-ops';
import { type Cut, opacityOf, type Piece } from './piece';
import type { Paint } from './scene';

/** An area, and how much of the art shows in it, from 0 to 1. */
export interface Window {
  area: Area;
  level: number;
}

/** A mask of more greys than this is a picture, not a cut. */
const MAX_LEVELS = 6;
export const NO_AREA: Area = { outline: [], evenOdd: false };

/** A box in the scene that holds all of a piece's ink. */
export function reachOf({ shape: { outline, stroke }, matrix }: Piece): Box {
  const { x, y, width, height } = controlBounds(transformOutline(outline, matrix));
  const corner = Math.max(
    stroke?.join === 'miter' ? stroke.miterLimit : 1,
    stroke?.cap === 'square' ? Math.SQRT2 : 1,
  );
  const pad = stroke ? (stroke.width / 2) * corner * meanScale(matrix) * stretchOf(matrix) : 0;
  return { x: x - pad, y: y - pad, width: width + 2 * pad, height: height + 2 * pad };
}

/** Whether an outline is one upright rectangle that holds the box. */
function isBoxAround(outline: Outline, inner: Box): boolean {
  const [contour, other] = outline;
  if (!contour || other || contour.segments.some((segment) => segment.length > 1)) return false;
  const box = controlBounds(outline);
  const corners = [contour.start, ...contour.segments.flat()];
  const doubled = corners.reduce((sum, [x, y], at) => {
    const [fromX, fromY] = corners.at(at - 1) ?? [x, y];
    return sum + fromX * y - x * fromY;
  }, 0);
  const isBox = Math.abs(Math.abs(doubled) / (2 * box.width * box.height) - 1) < 1e-6;
  return isBox && boxHolds(box, inner);
}

/** Whether a cut is plainly a rectangle around the box, which needs no path operation to see. */
export function sparesBox({ kind, region, pieces }: Cut, box: Box): boolean {
  if (region && !isBoxAround(region, box)) return false;
  if (!pieces) return true;
  const [only, other] = pieces;
  if (!only || other || only.shape.stroke || only.cuts.length + only.losses.length > 0)
    return false;
  const tone = only.shape.fill && toneOf(only.shape.fill, kind);
  const isClear = tone !== undefined && tone.level * tone.alpha * opacityOf(only) > 0.995;
  return isClear && isBoxAround(transformOutline(only.shape.outline, only.matrix), box);
}

/** What a paint means in a mask; nothing if that varies from place to place. */
function toneOf(paint: Paint, kind: Cut['kind']): { level: number; alpha: number } | undefined {
  const [first, ...rest] = ('stops' in paint ? paint.stops : [paint]).map(({ hex, alpha }) => {
    const [red = 0, green = 0, blue = 0] = toRgb(hex);
    const light = (0.2125 * red + 0.7154 * green + 0.0721 * blue) / 255;
    return { level: kind === 'luminance' ? light : 1, alpha };
  });
  const isEven = rest.every(({ level, alpha }) => level === first?.level && alpha === first.alpha);
  return isEven ? first : undefined;
}

/** The area in the scene that a piece of one paint covers, before its cuts. */
export function areaOf({ shape, matrix }: Piece, ops: PathOps): Area | undefined {
  const { outline, evenOdd, stroke } = shape;
  if (!stroke) return { outline: transformOutline(outline, matrix), evenOdd };
  const lines = stroke.dashes.length > 0 ? cutIntoDashes(outline, stroke) : outline;
  return lines && ops.strokeArea(lines, stroke, matrix);
}

/** A piece's fill and its stroke, each as a piece with that paint alone. */
export function splitPaints(piece: Piece): { piece: Piece; paint: Paint }[] {
  const { fill, stroke, ...bare } = piece.shape;
  return [
    ...(fill ? [{ piece: { ...piece, shape: { ...bare, fill } }, paint: fill }] : []),
    ...(stroke ? [{ piece: { ...piece, shape: { ...bare, stroke } }, paint: stroke.paint }] : []),
  ];
}

/** Cuts areas for one scene. Its methods give nothing where a cut cannot be made. */
export class Cutter {
  private readonly ops: PathOps;
  private readonly known = new Map<Cut, Window[] | undefined>();

  constructor(ops: PathOps) {
    this.ops = ops;
  }

  /** What is left of the windows behind a cut. One that it does not touch is returned as it is. */
  through(windows: Window[], cut: Cut): Window[] | undefined {
    if (!this.known.has(cut)) this.known.set(cut, this.windowsOf(cut));
    const panes = this.known.get(cut);
    if (!panes) return undefined;
    const left: Window[] = [];
    for (const window of windows) {
      for (const pane of panes) {
        const outside = this.ops.combine(window.area, 'DIFFERENCE', pane.area);
        const isWhole = outside?.outline.length === 0;
        const area = isWhole ? window.area : this.ops.combine(window.area, 'INTERSECT', pane.area);
        if (!area) return undefined;
        if (area.outline.length > 0) left.push({ area, level: window.level * pane.level });
      }
    }
    return left;
  }

  private windowsOf({ element, kind, region, pieces }: Cut): Window[] | undefined {
    const frame = region && { outline: region, evenOdd: false };
    if (!pieces) return [{ area: frame ?? NO_AREA, level: 1 }];
    if (pieces.some(({ losses }) => losses.length > 0)) return undefined;
    let windows: Window[] | undefined = [];
    for (const { piece, paint } of pieces.flatMap(splitPaints)) {
      const [tone, area] = [toneOf(paint, kind), areaOf(piece, this.ops)];
      let shown = area && [{ area, level: opacityOf(piece) }];
      for (const cut of piece.cuts) shown &&= this.through(shown, cut);
      if (!tone || !shown) return undefined;
      for (const part of shown)
        windows &&= this.paintOver(windows, part.area, tone.level, tone.alpha * part.level);
    }
    if (!windows || !region) return windows;
    const framed = windows.map((window) =>
      isBoxAround(region, controlBounds(window.area.outline))
        ? [window]
        : this.through([window], { element, kind, region }),
    );
    return framed.every((list) => list !== undefined) ? framed.flat() : undefined;
  }

  /** A mask's windows, which never overlap, after one more shape is painted on it. */
  private paintOver(
    windows: Window[],
    area: Area,
    level: number,
    alpha: number,
  ): Window[] | undefined {
    const { ops } = this;
    const byLevel = new Map<number, Area | undefined>();
    const add = (part: Area | undefined, exact: number): void => {
      const key = Math.round(exact * 100) / 100;
      if (key === 0 || part?.outline.length === 0) return;
      const held = byLevel.has(key) ? byLevel.get(key) : NO_AREA;
      byLevel.set(key, held && part && ops.combine(held, 'UNION', part));
    };
    let fresh: Area | undefined = area;
    for (const window of windows) {
      const blended = window.level * (1 - alpha) + level * alpha;
      const isKept = Math.abs(blended - window.level) < 0.005;
      add(isKept ? window.area : ops.combine(window.area, 'DIFFERENCE', area), window.level);
      if (alpha === 1) continue;
      if (!isKept) add(ops.combine(window.area, 'INTERSECT', area), blended);
      fresh &&= ops.combine(fresh, 'DIFFERENCE', window.area);
    }
    add(fresh, level * alpha);
    const result = [...byLevel].flatMap(([key, part]) =>
      part ? [{ area: part, level: key }] : [],
    );
    return result.length === byLevel.size && result.length <= MAX_LEVELS ? result : undefined;
  }
}
