// What an SVG's geometry says of its lines. Lengths are in pixels of a 24 px icon.
import { type Design, designedScene } from '../svg/design';
import type { Point } from '../svg/geometry';
import { flattenOutline, type Outline } from '../svg/outline';
import type { Paint, Shape } from '../svg/scene';
import { LOOK_GRID } from './restyle';

/** Art is stroke-based when lines make this share of its ink. */
const LEAST_LINE_SHARE = 1 / 3;
/** A fill fainter than this is a tint, as in two-tone sets. */
const TINT = 0.45;

function alphaOf(paint: Paint | undefined): number {
  if (!paint) return 0;
  return 'stops' in paint ? Math.max(...paint.stops.map(({ alpha }) => alpha)) : paint.alpha;
}

/** A stroke of another colour round a solid fill is that shape's border, and no line. */
function isLine({ fill, stroke }: Shape, area: number): boolean {
  if (!stroke) return false;
  if (!fill || alphaOf(fill) < TINT || area === 0) return true;
  return 'hex' in fill && 'hex' in stroke.paint && fill.hex === stroke.paint.hex;
}

function extentOf(outline: Outline): { length: number; area: number } {
  const extent = { length: 0, area: 0 };
  for (const { start, segments, closed } of outline) {
    let from = start;
    for (const [at, to] of [...segments.map(([point]): Point => point), start].entries()) {
      if (closed || at < segments.length)
        extent.length += Math.hypot(to[0] - from[0], to[1] - from[1]);
      extent.area += (from[0] * to[1] - to[0] * from[1]) / 2;
      from = to;
    }
  }
  return { length: extent.length, area: Math.abs(extent.area) };
}

/** The width that most of a design's lines have. Art that is not stroke-based has none. */
export function lineWidthOf(design: Design): number | null {
  const zoom = LOOK_GRID / Math.min(design.size.width, design.size.height);
  const frame = { width: design.size.width * zoom, height: design.size.height * zoom };
  const lengths = new Map<number, number>();
  let [lineInk, otherInk] = [0, 0];
  for (const shape of designedScene(design, frame).shapes) {
    const outline = flattenOutline(shape.outline, 0.05);
    const { length, area } = extentOf(outline);
    const pen = shape.stroke?.width ?? 0;
    if (alphaOf(shape.fill) >= TINT) otherInk += area;
    if (isLine(shape, area)) {
      // A dot has no length but its caps.
      const width = Number(pen.toFixed(2));
      lengths.set(width, (lengths.get(width) ?? 0) + length + pen);
      lineInk += (length + pen) * pen;
    } else otherInk += length * pen;
  }
  const [width] = [...lengths].sort((a, b) => b[1] - a[1])[0] ?? [];
  return width && lineInk >= (lineInk + otherInk) * LEAST_LINE_SHARE ? width : null;
}
