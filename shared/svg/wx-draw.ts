// NanoSVG samples five lines per pixel and resvg four, which on thin icons is enough to make a
// different picture. So a scene that stands for wx is painted here, not by resvg.

import { type Color, toRgb } from '../color/parse';
import { type Bitmap, createBitmap } from '../wx/bitmap';
import type { Size } from '../wx/size';
import { scaling } from './geometry';
import { flattenOutline } from './outline';
import { type Gradient, type GradientStop, type Paint, type Scene, transformShape } from './scene';
import { LINES_PER_PIXEL, scan } from './wx-scan';
import { cornersOf, type Polygon, strokePolygons } from './wx-stroke';

/** How far control points may lie from a chord before NanoSVG splits a curve, in pixels. */
const CURVE_SLACK = 0.5;

type Rgba = readonly number[];

function channelsOf({ hex, alpha }: Color): Rgba {
  return [...toRgb(hex), alpha];
}

function stopColor(stops: GradientStop[], colors: Rgba[], position: number): Rgba {
  const next = stops.findIndex(({ offset }) => offset > position);
  const to = colors.at(next) as Rgba;
  if (next <= 0) return to;
  const [before, after] = [stops[next - 1] as GradientStop, stops[next] as GradientStop];
  const share = (position - before.offset) / (after.offset - before.offset);
  return (colors[next - 1] as Rgba).map(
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
  const colors = stops.map(channelsOf);
  const ramp: Rgba[] = new Array(256);
  return (pixelX, pixelY) => {
    const x = (d * (pixelX - e) - c * (pixelY - f)) / (a * d - b * c);
    const y = (a * (pixelY - f) - b * (pixelX - e)) / (a * d - b * c);
    const position =
      name === 'radialGradient'
        ? Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) / r
        : ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2);
    const step = Math.floor(Math.min(1, Math.max(0, position || 0)) * 255);
    ramp[step] ??= stopColor(stops, colors, step / 255);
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
