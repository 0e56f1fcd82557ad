// NanoSVG samples five lines per pixel and resvg four, which on thin icons is enough to make a
// different picture. So a scene that stands for wx is painted here, not by resvg.

import { type Color, toRgb } from '../color/parse';
import { type Bitmap, createBitmap } from '../wx/bitmap';
import type { Size } from '../wx/size';
import { type Point, scaling } from './geometry';
import { flattenOutline } from './outline';
import { type Gradient, type GradientStop, type Paint, type Scene, transformShape } from './scene';
import { cornersOf, type Polygon, strokePolygons } from './wx-stroke';

const LINES_PER_PIXEL = 5;
/** How far control points may lie from a chord before NanoSVG splits a curve, in pixels. */
const CURVE_SLACK = 0.5;

type Rgba = readonly number[];

/** Calls `span` for each stretch of each sample line that lies inside the polygons. */
function scan(
  polygons: Polygon[],
  evenOdd: boolean,
  size: Size,
  span: (row: number, from: number, to: number) => void,
): void {
  const lines = new Map<number, { x: number; winding: number }[]>();
  for (const polygon of polygons) {
    for (const [at, [x1, y1]] of polygon.entries()) {
      const [x0, y0] = polygon.at(at - 1) as Point;
      const lineAt = (y: number): number =>
        Math.min(size.height * LINES_PER_PIXEL, Math.max(0, Math.ceil(y * LINES_PER_PIXEL - 0.5)));
      for (let line = lineAt(Math.min(y0, y1)); line < lineAt(Math.max(y0, y1)); line++) {
        const x = x0 + (((line + 0.5) / LINES_PER_PIXEL - y0) / (y1 - y0)) * (x1 - x0);
        const crossings = lines.get(line) ?? [];
        crossings.push({ x: Math.min(size.width, Math.max(0, x)), winding: Math.sign(y1 - y0) });
        lines.set(line, crossings);
      }
    }
  }
  for (const line of [...lines.keys()].sort((a, b) => a - b)) {
    let [depth, from] = [0, 0];
    for (const { x, winding } of lines.get(line)?.sort((a, b) => a.x - b.x) ?? []) {
      if (depth === 0) from = x;
      depth = evenOdd ? 1 - depth : depth + winding;
      if (depth === 0 && x > from) span(Math.floor(line / LINES_PER_PIXEL), from, x);
    }
  }
}

function channelsOf({ hex, alpha }: Color): Rgba {
  return [...toRgb(hex), alpha];
}

function stopColor(stops: GradientStop[], position: number): Rgba {
  const next = stops.findIndex(({ offset }) => offset > position);
  const after = stops.at(next) as GradientStop;
  const before = next > 0 ? (stops[next - 1] as GradientStop) : after;
  const share = before === after ? 0 : (position - before.offset) / (after.offset - before.offset);
  const to = channelsOf(after);
  return channelsOf(before).map(
    (level, channel) => level + ((to[channel] as number) - level) * share,
  );
}

/** A gradient is sampled at the corner of each pixel, not its centre. */
function gradientShader({
  name,
  geometry,
  matrix,
  stops,
}: Gradient): (x: number, y: number) => Rgba {
  const [a, b, c, d, e, f] = matrix;
  const { x1 = 0, y1 = 0, x2 = 0, y2 = 0, cx = 0, cy = 0, r = 0 } = geometry;
  const ramp = Array.from({ length: 256 }, (_, at) => stopColor(stops, at / 255));
  return (pixelX, pixelY) => {
    const x = (d * (pixelX - e) - c * (pixelY - f)) / (a * d - b * c);
    const y = (a * (pixelY - f) - b * (pixelX - e)) / (a * d - b * c);
    const position =
      name === 'radialGradient'
        ? Math.hypot(x - cx, y - cy) / r
        : ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2);
    return ramp[Math.floor(Math.min(1, Math.max(0, position || 0)) * 255)] as Rgba;
  };
}

/** Blends a paint over premultiplied pixels, a row at a time. */
function fill(
  canvas: Float32Array,
  size: Size,
  polygons: Polygon[],
  evenOdd: boolean,
  paint: Paint,
): void {
  const flat = 'stops' in paint ? [] : channelsOf(paint);
  const shade = 'stops' in paint ? gradientShader(paint) : (): Rgba => flat;
  const coverage = new Float32Array(size.width);
  let current = 0;
  const blendRow = (): void => {
    for (let x = 0; x < size.width; x++) {
      if (coverage[x] === 0) continue;
      const color = shade(x, current);
      const alpha = (color[3] as number) * Math.min(1, coverage[x] as number);
      for (let channel = 0; channel < 4; channel++) {
        const at = (current * size.width + x) * 4 + channel;
        canvas[at] =
          (channel === 3 ? 255 : (color[channel] as number)) * alpha +
          (canvas[at] as number) * (1 - alpha);
      }
    }
    coverage.fill(0);
  };
  scan(polygons, evenOdd, size, (row, from, to) => {
    if (row !== current) blendRow();
    current = row;
    for (let x = Math.floor(from); x < to; x++) {
      coverage[x] =
        (coverage[x] as number) + (Math.min(to, x + 1) - Math.max(from, x)) / LINES_PER_PIXEL;
    }
  });
  blendRow();
}

/** Paints a scene as wx does: scaled to fit, at the top left. */
export function drawAsWx(scene: Scene, size: Size): Bitmap {
  const matrix = scaling(Math.min(size.width / scene.size.width, size.height / scene.size.height));
  const canvas = new Float32Array(size.width * size.height * 4);
  for (const shape of scene.shapes) {
    const { outline: curved, fill: paint, evenOdd, stroke } = transformShape(shape, matrix);
    const outline = flattenOutline(curved, CURVE_SLACK);
    if (paint) fill(canvas, size, outline.map(cornersOf), evenOdd, paint);
    if (stroke && stroke.width > 0.01)
      fill(
        canvas,
        size,
        outline.flatMap((contour) => strokePolygons(contour, stroke)),
        false,
        stroke.paint,
      );
  }
  const bitmap = createBitmap(size);
  for (let at = 0; at < canvas.length; at++) {
    const alpha = canvas[at | 3] as number;
    if (alpha >= 0.5)
      bitmap.data[at] = Math.min(
        255,
        (at % 4 === 3 ? alpha : ((canvas[at] as number) / alpha) * 255) + 0.5,
      );
  }
  return bitmap;
}
