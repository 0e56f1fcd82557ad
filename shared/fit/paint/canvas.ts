// Premultiplied pixels, and the ways to put paint on them.

import { type Color, toRgb } from '../../color/parse';
import { invert, type Matrix, multiply } from '../../svg/geometry';
import type { Gradient, Paint } from '../../svg/scene';
import { type Bitmap, createBitmap } from '../../wx/bitmap';
import type { Size } from '../../wx/size';
import type { OnSpan } from './cover';

/** Colours run to 255, and alpha to 1. */
export interface Canvas extends Size {
  levels: Float32Array;
}

export function createCanvas({ width, height }: Size): Canvas {
  return { width, height, levels: new Float32Array(width * height * 4) };
}

function blend(
  levels: Float32Array,
  at: number,
  r: number,
  g: number,
  b: number,
  alpha: number,
): void {
  const rest = 1 - alpha;
  levels[at] = r * alpha + (levels[at] as number) * rest;
  levels[at + 1] = g * alpha + (levels[at + 1] as number) * rest;
  levels[at + 2] = b * alpha + (levels[at + 2] as number) * rest;
  levels[at + 3] = alpha + (levels[at + 3] as number) * rest;
}

interface Stop {
  offset: number;
  r: number;
  g: number;
  b: number;
  alpha: number;
}

const readStops = new WeakMap<Paint, Stop[]>();

function stopsOf(paint: Paint): Stop[] {
  const read = ({ hex, alpha }: Color, offset: number): Stop => {
    const { 0: r, 1: g, 2: b } = toRgb(hex);
    return { offset, r, g, b, alpha };
  };
  const stops =
    readStops.get(paint) ??
    ('stops' in paint ? paint.stops.map((stop) => read(stop, stop.offset)) : [read(paint, 0)]);
  readStops.set(paint, stops);
  return stops;
}

/** How far along a gradient a point of its own space lies; NaN where it paints nothing. */
function progressOf({ name, geometry }: Gradient): (x: number, y: number) => number {
  const { x1 = 0, y1 = 0, x2 = 0, y2 = 0, cx = 0, cy = 0, r = 0, fx = cx, fy = cy } = geometry;
  if (name === 'linearGradient') {
    const squared = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
    return (x, y) => ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / squared;
  }
  // The circle through the point, of those that grow from the focus to the outer one.
  const room = r * r - (cx - fx) * (cx - fx) - (cy - fy) * (cy - fy) || 1e-9;
  return (x, y) => {
    const towards = (x - fx) * (cx - fx) + (y - fy) * (cy - fy);
    const root = Math.sqrt(towards * towards + room * ((x - fx) * (x - fx) + (y - fy) * (y - fy)));
    const progress = ((room > 0 ? root : -root) - towards) / room;
    return progress < 0 ? Number.NaN : progress;
  };
}

/** What lays `paint` on the canvas. `place` maps a gradient's scene to pixels. */
export function brushOf(
  { levels, width }: Canvas,
  paint: Paint,
  place: Matrix,
  opacity: number,
): OnSpan {
  const stops = stopsOf(paint);
  if (!('stops' in paint)) {
    const { r, g, b, alpha } = stops[0] as Stop;
    return (y, from, to, share) => {
      for (let x = from; x < to; x++)
        blend(levels, (y * width + x) * 4, r, g, b, alpha * share * opacity);
    };
  }
  const back = invert(multiply(place, paint.matrix));
  const progressAt = progressOf(paint);
  return (y, from, to, share) => {
    for (let x = from; x < to; x++) {
      const progress = progressAt(
        back[0] * (x + 0.5) + back[2] * (y + 0.5) + back[4],
        back[1] * (x + 0.5) + back[3] * (y + 0.5) + back[5],
      );
      if (Number.isNaN(progress)) continue;
      let next = 0;
      while (next < stops.length && (stops[next] as Stop).offset <= progress) next++;
      const low = stops[Math.max(0, next - 1)] as Stop;
      const high = stops[Math.min(stops.length - 1, next)] as Stop;
      const mix = low === high ? 0 : (progress - low.offset) / (high.offset - low.offset);
      blend(
        levels,
        (y * width + x) * 4,
        low.r + (high.r - low.r) * mix,
        low.g + (high.g - low.g) * mix,
        low.b + (high.b - low.b) * mix,
        (low.alpha + (high.alpha - low.alpha) * mix) * share * opacity,
      );
    }
  };
}

/** Lays one canvas over another of its size, by `shareAt` each pixel. */
export function overlay(
  { levels }: Canvas,
  upper: Canvas,
  shareAt: (pixel: number) => number,
): void {
  const top = upper.levels;
  for (let at = 0; at < top.length; at += 4) {
    const alpha = top[at + 3] as number;
    if (alpha === 0) continue;
    const r = (top[at] as number) / alpha;
    const g = (top[at + 1] as number) / alpha;
    blend(levels, at, r, g, (top[at + 2] as number) / alpha, alpha * shareAt(at / 4));
  }
}

export function bitmapOf(canvas: Canvas): Bitmap {
  const bitmap = createBitmap(canvas);
  const { data } = bitmap;
  const { levels } = canvas;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = levels[at + 3] as number;
    if (alpha * 255 < 0.5) continue;
    data[at] = (levels[at] as number) / alpha + 0.5;
    data[at + 1] = (levels[at + 1] as number) / alpha + 0.5;
    data[at + 2] = (levels[at + 2] as number) / alpha + 0.5;
    data[at + 3] = alpha * 255 + 0.5;
  }
  return bitmap;
}
