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
  const lineCount = size.height * LINES_PER_PIXEL;
  const lineAt = (y: number): number =>
    Math.min(lineCount, Math.max(0, Math.ceil(y * LINES_PER_PIXEL - 0.5)));
  const lines: ({ x: number; winding: number }[] | undefined)[] = new Array(lineCount);
  let [top, bottom] = [lineCount, 0];
  for (const polygon of polygons) {
    let previous = polygon.at(-1) as Point;
    for (const point of polygon) {
      const [x0, y0, x1, y1] = [previous[0], previous[1], point[0], point[1]];
      previous = point;
      const end = lineAt(Math.max(y0, y1));
      for (let line = lineAt(Math.min(y0, y1)); line < end; line++) {
        const x = x0 + (((line + 0.5) / LINES_PER_PIXEL - y0) / (y1 - y0)) * (x1 - x0);
        const crossing = { x: Math.min(size.width, Math.max(0, x)), winding: y1 > y0 ? 1 : -1 };
        const crossings = lines[line];
        if (crossings) crossings.push(crossing);
        else lines[line] = [crossing];
        if (line < top) top = line;
        if (line > bottom) bottom = line;
      }
    }
  }
  for (let line = top; line <= bottom; line++) {
    const crossings = lines[line];
    if (!crossings) continue;
    // Most lines cross twice, and a call to sort costs more than the rest of the line.
    if (crossings.length > 2) crossings.sort((a, b) => a.x - b.x);
    else if ((crossings[0]?.x ?? 0) > (crossings[1]?.x ?? 0)) crossings.reverse();
    let depth = 0;
    let from = 0;
    for (const { x, winding } of crossings) {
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
  const ramp: Rgba[] = new Array(256);
  return (pixelX, pixelY) => {
    const x = (d * (pixelX - e) - c * (pixelY - f)) / (a * d - b * c);
    const y = (a * (pixelY - f) - b * (pixelX - e)) / (a * d - b * c);
    const position =
      name === 'radialGradient'
        ? Math.hypot(x - cx, y - cy) / r
        : ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2);
    const step = Math.floor(Math.min(1, Math.max(0, position || 0)) * 255);
    ramp[step] ??= stopColor(stops, step / 255);
    return ramp[step];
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
  let [current, left, right] = [0, size.width, 0];
  const blendRow = (): void => {
    for (let x = left; x < right; x++) {
      const covered = coverage[x] as number;
      if (covered === 0) continue;
      coverage[x] = 0;
      const color = shade(x, current);
      const alpha = (color[3] as number) * Math.min(1, covered);
      const at = (current * size.width + x) * 4;
      for (let channel = 0; channel < 3; channel++) {
        canvas[at + channel] =
          (color[channel] as number) * alpha + (canvas[at + channel] as number) * (1 - alpha);
      }
      canvas[at + 3] = 255 * alpha + (canvas[at + 3] as number) * (1 - alpha);
    }
    left = size.width;
    right = 0;
  };
  scan(polygons, evenOdd, size, (row, from, to) => {
    if (row !== current) blendRow();
    current = row;
    const [first, end] = [Math.floor(from), Math.ceil(to)];
    left = Math.min(left, first);
    right = Math.max(right, end);
    for (let x = first; x < end; x++) {
      const share = x > first && x < end - 1 ? 1 : Math.min(to, x + 1) - Math.max(from, x);
      coverage[x] = (coverage[x] as number) + share / LINES_PER_PIXEL;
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
  const { data } = bitmap;
  for (let at = 0; at < canvas.length; at += 4) {
    const alpha = canvas[at + 3] as number;
    if (!(alpha >= 0.5)) continue;
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = Math.min(255, ((canvas[channel] as number) / alpha) * 255 + 0.5);
    data[at + 3] = Math.min(255, alpha + 0.5);
  }
  return bitmap;
}
