// Fitted art is painted here, and not by resvg. It differs at each size, so resvg would have to read
// it anew for each, which costs more than these pixels do. resvg also shades mirrored curves unequally.

import {
  invert,
  type Matrix,
  meanScale,
  multiply,
  scaling,
  transformPoint,
} from '../../svg/geometry';
import type { Fade } from '../../svg/piece';
import type { Paint, Stroke } from '../../svg/scene';
import type { Bitmap } from '../../wx/bitmap';
import type { Art, Clip, Painted } from '../art';
import { type Figure, fittedWidth, type Layer } from '../figure';
import type { Grid } from '../grid';
import type { Field } from '../move';
import { bitmapOf, brushOf, type Canvas, createCanvas, overlay } from './canvas';
import { cover } from './cover';
import { penPolygons } from './pen';
import { flattenTrace, type Polygon, type Polyline } from './polyline';

const isOpaque = (paint: Paint): boolean =>
  ('stops' in paint ? paint.stops : [paint]).every(({ alpha }) => alpha === 1);

function transformPolygon(polygon: Polygon, matrix: Matrix): Polygon {
  const result: Polygon = [];
  for (let at = 0; at < polygon.length; at += 2)
    result.push(...transformPoint(matrix, [polygon[at] as number, polygon[at + 1] as number]));
  return result;
}

/** A stretched pen is round in a space of its own. */
function stretchedPolygons(
  lines: Polyline[],
  stroke: Stroke,
  stretch: Matrix,
  scale: number,
): Polygon[] {
  const space = multiply(stretch, scaling(1 / meanScale(stretch)));
  const back = invert(space);
  const pen = { ...stroke, width: stroke.width * scale };
  return lines
    .flatMap((line) => penPolygons({ ...line, points: transformPolygon(line.points, back) }, pen))
    .map((polygon) => transformPolygon(polygon, space));
}

/** Paints the art with its knots at `places`. */
export function paintArt(
  art: Art,
  figuresIn: ReadonlyMap<Layer, Figure[]>,
  places: Field,
  grid: Grid,
): Bitmap {
  const { scale, offset } = grid;
  const size = { width: grid.pixels[0], height: grid.pixels[1] };
  const place: Matrix = [scale, 0, 0, scale, offset[0], offset[1]];
  const linesOf = (layer: Layer): Polyline[] =>
    (figuresIn.get(layer) ?? []).map((figure) => flattenTrace(figure, places));
  const areaOf = (lines: Polyline[]): Polygon[] => lines.map(({ points }) => points);

  const paintLayer = (canvas: Canvas, layer: Painted, opacity: number): void => {
    const { fill, evenOdd, stroke } = layer.shape;
    const lines = linesOf(layer);
    const figure = figuresIn.get(layer)?.[0];
    const lay = (polygons: Polygon[], isEvenOdd: boolean, paint: Paint, share: number): void =>
      cover(polygons, isEvenOdd, size, brushOf(canvas, paint, place, share));
    if (fill) lay(areaOf(lines), evenOdd, fill, opacity);
    if (!stroke || !figure) return;
    if (layer.stretch) {
      lay(stretchedPolygons(lines, stroke, layer.stretch, scale), false, stroke.paint, opacity);
      return;
    }
    const pen = { ...stroke, width: fittedWidth(figure, grid) };
    const polygons: Polygon[] = [];
    for (const line of lines) polygons.push(...penPolygons(line, pen));
    // A hairline is a pixel wide and faint in proportion. A fill that it borders lies under all of it.
    const isHairline = stroke.width * scale < grid.hairline;
    if (isHairline && fill && isOpaque(fill)) lay(polygons, false, fill, opacity);
    lay(polygons, false, stroke.paint, opacity * (isHairline ? stroke.width * scale : 1));
  };

  const sharesOf = (group: Fade | Clip): ((pixel: number) => number) => {
    if ('opacity' in group) return () => group.opacity;
    const shares = new Float32Array(size.width * size.height);
    for (const layer of group)
      cover(areaOf(linesOf(layer)), layer.shape.evenOdd, size, (y, from, to, share) => {
        for (let at = y * size.width + from; at < y * size.width + to; at++)
          shares[at] = Math.min(1, (shares[at] as number) + share);
      });
    return (pixel) => shares[pixel] as number;
  };

  /** `layers` share their first `depth` groups, which the caller applies. */
  const paintGroup = (canvas: Canvas, layers: Painted[], depth: number, opacity: number): void => {
    for (let at = 0, end = 1; at < layers.length; at = end++) {
      const layer = layers[at] as Painted;
      const group = layer.groups[depth];
      if (!group) {
        paintLayer(canvas, layer, opacity);
        continue;
      }
      while (layers[end]?.groups[depth] === group) end++;
      if ('opacity' in group && end === at + 1 && !(layer.shape.fill && layer.shape.stroke)) {
        paintGroup(canvas, [layer], depth + 1, opacity * group.opacity);
        continue;
      }
      const inner = createCanvas(size);
      paintGroup(inner, layers.slice(at, end), depth + 1, opacity);
      overlay(canvas, inner, sharesOf(group));
    }
  };

  const canvas = createCanvas(size);
  paintGroup(canvas, art.painted, 0, 1);
  return bitmapOf(canvas);
}
