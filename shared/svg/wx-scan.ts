import type { Size } from '../wx/size';
import type { Point } from './geometry';
import type { Polygon } from './wx-stroke';

export const LINES_PER_PIXEL = 5;
/** Up to this many crossings, sorting by insertion beats a call to sort. */
const FEW = 64;

/** Where edges cross the sample lines, line after line, and which way each runs. */
interface Crossings {
  xs: Float64Array;
  windings: Int8Array;
}

const crossingsFor = (count: number): Crossings => ({
  xs: new Float64Array(count),
  windings: new Int8Array(count),
});

/** A verdict paints every shape at four sizes, so all but the largest share one buffer. */
const SHARED: Crossings = crossingsFor(1 << 15);

function sortRange({ xs, windings }: Crossings, start: number, end: number): void {
  if (end - start > FEW) {
    const sorted = Array.from(xs.subarray(start, end), (x, at) => ({
      x,
      winding: windings[start + at] as number,
    })).sort((a, b) => a.x - b.x);
    for (const [at, { x, winding }] of sorted.entries()) {
      xs[start + at] = x;
      windings[start + at] = winding;
    }
    return;
  }
  for (let at = start + 1; at < end; at++) {
    const x = xs[at] as number;
    const winding = windings[at] as number;
    let to = at;
    for (; to > start && (xs[to - 1] as number) > x; to--) {
      xs[to] = xs[to - 1] as number;
      windings[to] = windings[to - 1] as number;
    }
    xs[to] = x;
    windings[to] = winding;
  }
}

/** Calls `visit` for each edge, with the sample lines that it crosses. */
function eachEdge(
  polygons: Polygon[],
  lineCount: number,
  visit: (from: Point, to: Point, first: number, end: number) => void,
): void {
  const lineAt = (y: number): number =>
    Math.min(lineCount, Math.max(0, Math.ceil(y * LINES_PER_PIXEL - 0.5)));
  for (const polygon of polygons) {
    let from = polygon[polygon.length - 1] as Point;
    for (const to of polygon) {
      const first = lineAt(Math.min(from[1], to[1]));
      const end = lineAt(Math.max(from[1], to[1]));
      if (first < end) visit(from, to, first, end);
      from = to;
    }
  }
}

/** Calls `span` for each stretch of each sample line that lies inside the polygons, top first. */
export function scan(
  polygons: Polygon[],
  evenOdd: boolean,
  size: Size,
  span: (row: number, from: number, to: number) => void,
): void {
  const lineCount = size.height * LINES_PER_PIXEL;
  // First how the count of crossings changes at each line, then where each line's go in the buffer.
  const places = new Int32Array(lineCount + 1);
  let [top, bottom] = [lineCount, 0];
  eachEdge(polygons, lineCount, (_from, _to, first, end) => {
    (places[first] as number)++;
    (places[end] as number)--;
    top = Math.min(top, first);
    bottom = Math.max(bottom, end);
  });
  let total = 0;
  for (let line = top, count = 0; line < bottom; line++) {
    count += places[line] as number;
    places[line] = total;
    total += count;
  }
  const crossings = total > SHARED.xs.length ? crossingsFor(total) : SHARED;
  const { xs, windings } = crossings;
  eachEdge(polygons, lineCount, (from, to, first, end) => {
    for (let line = first; line < end; line++) {
      const share = ((line + 0.5) / LINES_PER_PIXEL - from[1]) / (to[1] - from[1]);
      const at = (places[line] as number)++;
      xs[at] = Math.min(size.width, Math.max(0, from[0] + share * (to[0] - from[0])));
      windings[at] = to[1] > from[1] ? 1 : -1;
    }
  });
  for (let line = top, start = 0; line < bottom; line++) {
    const end = places[line] as number;
    sortRange(crossings, start, end);
    for (let depth = 0, from = 0; start < end; start++) {
      const x = xs[start] as number;
      if (depth === 0) from = x;
      depth = evenOdd ? 1 - depth : depth + (windings[start] as number);
      if (depth === 0 && x > from) span(Math.floor(line / LINES_PER_PIXEL), from, x);
    }
  }
}
