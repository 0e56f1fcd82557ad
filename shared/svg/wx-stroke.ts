import type { Point } from './geometry';
import type { Contour } from './outline';
import type { Stroke } from './scene';

export type Polygon = Point[];

/** Far more than any icon has; a hairline dash pattern on a long path must not run away. */
const MAX_DASHES = 20_000;
/** NanoSVG reads no more of a `stroke-dasharray`. */
const PATTERN_LENGTH = 8;

const distance = (a: Point, b: Point): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
const along = (from: Point, direction: Point, length: number): Point => [
  from[0] + direction[0] * length,
  from[1] + direction[1] * length,
];
const directionOf = (from: Point, to: Point): Point => [
  (to[0] - from[0]) / distance(from, to),
  (to[1] - from[1]) / distance(from, to),
];
const normalOf = ([x, y]: Point): Point => [y, -x];

/** The corners of a flattened contour, without repeats. */
export function cornersOf({ start, segments }: Contour): Point[] {
  const corners = [start];
  for (const segment of segments) {
    const end = segment.at(-1) as Point;
    if (distance(corners.at(-1) as Point, end) >= 0.01) corners.push(end);
  }
  return corners;
}

interface Dashes {
  ended: Point[][];
  /** The dash that is under way when the path runs out, if one is. */
  last: Point[];
}

/** Wherever the offset falls in the pattern, NanoSVG starts with ink, so gaps and dashes can swap. */
function cutDashes(corners: Point[], { dashes: written, dashOffset }: Stroke): Dashes {
  const dashes = written.slice(0, PATTERN_LENGTH).map(Math.abs);
  const period = dashes.reduce((sum, dash) => sum + dash, 0) * (dashes.length % 2 ? 2 : 1);
  if (!(period > 0)) return { ended: [corners], last: [] };
  const lengthOf = (index: number): number => dashes[index % dashes.length] as number;
  let first = 0;
  let left = lengthOf(0) - (((dashOffset % period) + period) % period);
  while (left < 0) left += lengthOf(++first);

  const ended: Point[][] = [];
  let count = 0;
  let piece = corners.slice(0, 1);
  for (const corner of corners.slice(1)) {
    while (distance(piece.at(-1) as Point, corner) > left && count < MAX_DASHES) {
      const from = piece.at(-1) as Point;
      const cut = along(from, directionOf(from, corner), left);
      if (count % 2 === 0) ended.push([...piece, cut]);
      piece = [cut];
      left = lengthOf(first + ++count);
    }
    left -= distance(piece.at(-1) as Point, corner);
    piece.push(corner);
  }
  return { ended, last: count % 2 === 0 ? piece : [] };
}

/** NanoSVG's round ends are coarse: chords may lie a quarter of a pixel inside. */
function arc(centre: Point, radius: number, from: Point, sweep: number): Polygon {
  const halfTurn = Math.min(
    64,
    Math.max(2, Math.ceil(Math.PI / (2 * Math.acos(radius / (radius + 0.25))))),
  );
  const count = Math.max(2, Math.ceil((Math.abs(sweep) / Math.PI) * halfTurn - 1e-9));
  return Array.from({ length: count }, (_, at) => {
    const angle = Math.atan2(from[1], from[0]) + (sweep * at) / (count - 1);
    return along(centre, [Math.cos(angle), Math.sin(angle)], radius);
  });
}

/** One side of a line, walked forwards, ending in its cap if it is open. */
function traceSide(
  corners: Point[],
  closed: boolean,
  { width, join, cap, miterLimit }: Stroke,
  isPinched: boolean,
): Polygon {
  const half = width / 2;
  return corners.flatMap((corner, at): Polygon => {
    const before = closed ? corners.at(at - 1) : corners[at - 1];
    const after = closed ? corners[(at + 1) % corners.length] : corners[at + 1];
    if (!before) return [];
    const incoming = directionOf(before, corner);
    const first = normalOf(incoming);
    if (!after) {
      if (cap === 'round') return arc(corner, half, first, Math.PI);
      const end = along(corner, incoming, cap === 'square' ? half : 0);
      return [along(end, first, half), along(end, first, -half)];
    }
    if (isPinched) return [corner];
    const second = normalOf(directionOf(corner, after));
    const middle: Point = [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2];
    const squared = middle[0] ** 2 + middle[1] ** 2;
    if (join === 'round') {
      return arc(
        corner,
        half,
        first,
        Math.atan2(
          first[0] * second[1] - first[1] * second[0],
          first[0] * second[0] + first[1] * second[1],
        ),
      );
    }
    if (join === 'bevel' || squared * miterLimit ** 2 < 1)
      return [along(corner, first, half), along(corner, second, half)];
    return [along(corner, middle, half / squared)];
  });
}

/** NanoSVG joins the ends of any path that returns to its start, closed or not. */
function lineOf(contour: Contour): { corners: Point[]; closed: boolean } {
  const corners = cornersOf(contour);
  const returns =
    corners.length > 2 && distance(corners[0] as Point, corners.at(-1) as Point) < 0.01;
  if (returns) corners.pop();
  return { corners, closed: returns || contour.closed };
}

function dashesOf(contour: Contour, stroke: Stroke): Dashes {
  const { corners, closed } = lineOf(contour);
  const { ended, last } = cutDashes(closed ? [...corners, corners[0] as Point] : corners, stroke);
  const withoutRepeats = (piece: Point[]): Point[] =>
    piece.filter((point, at) => at === 0 || distance(piece[at - 1] as Point, point) > 0);
  return { ended: ended.map(withoutRepeats), last: withoutRepeats(last) };
}

/**
 * Whether a flattened contour ends in a dash that bends. NanoSVG never works out that dash's
 * corners, and draws them from whatever its memory holds.
 */
export function endsInBentDash(contour: Contour, stroke: Stroke): boolean {
  return stroke.dashes.length > 0 && dashesOf(contour, stroke).last.length > 2;
}

/** The area that a stroke covers, to be filled by the non-zero rule. */
export function strokePolygons(contour: Contour, stroke: Stroke): Polygon[] {
  const sides = (line: Point[], isLoop: boolean, isPinched = false): Polygon[] => [
    traceSide(line, isLoop, stroke, isPinched),
    traceSide(line.toReversed(), isLoop, stroke, isPinched),
  ];
  if (stroke.dashes.length > 0) {
    const { ended, last } = dashesOf(contour, stroke);
    // Blank memory gives the last dash no width at its corners.
    return [...ended.map((dash) => sides(dash, false).flat()), sides(last, false, true).flat()];
  }
  const { corners, closed } = lineOf(contour);
  if (corners.length < 2) return [];
  return closed ? sides(corners, true) : [sides(corners, false).flat()];
}
