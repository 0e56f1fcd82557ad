import svgpath from 'svgpath';
import type { Size } from '../wx/size';
import {
  type Box,
  boundsOf,
  diagonal,
  type Matrix,
  NUMBER_PATTERN,
  type Point,
  parseLength,
  parseNumbers,
  transformPoint,
} from './geometry';

/** A line to one point, or a cubic curve through two control points to a third. */
export type Segment = readonly [Point] | readonly [Point, Point, Point];

export interface Contour {
  start: Point;
  segments: Segment[];
  closed: boolean;
}

export type Outline = Contour[];

/** A segment with the point that it starts from. */
export type Step = readonly [Point, ...Segment];

export const SHAPES: ReadonlySet<string> = new Set([
  'path',
  'rect',
  'circle',
  'ellipse',
  'line',
  'polyline',
  'polygon',
]);

const ARITY: Record<string, number> = {
  m: 2,
  l: 2,
  t: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  a: 7,
  z: 0,
};

/**
 * Rewrites path data with one command per segment and plain separators. A standard reader takes an
 * arc flag as one digit, as NanoSVG does where it `packsFlags`. Otherwise it takes a whole number,
 * so `a7 7 0 1014 0` comes up short. It hands the numbers left over to the next command.
 */
export function spellOutPath(data: string, isStandard: boolean, packsFlags = isStandard): string {
  const token = new RegExp(`([a-zA-Z])|${NUMBER_PATTERN}`, 'g');
  const segments: string[] = [];
  let command = '';
  let values: number[] = [];
  const isFlag = (at: number): boolean => /a/i.test(command) && (at === 3 || at === 4);
  for (let match = token.exec(data); match; match = token.exec(data)) {
    if (match[1]) {
      command = match[1];
      if (isStandard || /[mz]/i.test(command)) values = [];
      if (segments.length > 0 && /z/i.test(command)) segments.push('z');
      continue;
    }
    const takesDigit =
      packsFlags && isFlag(values.length) && (isStandard || /^[01]/.test(match[0]));
    if (takesDigit) token.lastIndex = match.index + 1;
    values.push(Number(takesDigit ? match[0][0] : match[0]));
    const arity = ARITY[command.toLowerCase()] ?? 0;
    if (values.length < arity) continue;
    const taken = values
      .slice(0, arity)
      .map((value, at) => (isFlag(at) ? Number(Math.abs(value) > 1e-6) : value));
    const mayStart = segments.length > 0 || /m/i.test(command);
    if (arity > 0 && mayStart && taken.every(Number.isFinite))
      segments.push(command + taken.join(' '));
    [command, values] = [command.replace('m', 'l').replace('M', 'L'), []];
  }
  return segments.join('');
}

function tracePath(spelt: string): Outline {
  const outline: Outline = [];
  svgpath(spelt)
    .abs()
    .unshort()
    .unarc()
    .iterate((segment, _index, x, y) => {
      const [command, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = segment as [string, ...number[]];
      const last = outline.at(-1);
      if (/z/i.test(command)) {
        // `M1 1z` is a line of no length, which a round or square cap makes a dot.
        if (last?.segments.length === 0) last.segments.push([last.start]);
        if (last) last.closed = true;
        return;
      }
      if (command === 'M' || !last || last.closed) {
        outline.push({ start: command === 'M' ? [a, b] : [x, y], segments: [], closed: false });
      }
      const { segments } = outline.at(-1) as Contour;
      const towards = (from: number, control: number): number => from + ((control - from) * 2) / 3;
      if (command === 'C')
        segments.push([
          [a, b],
          [c, d],
          [e, f],
        ]);
      else if (command === 'Q')
        segments.push([
          [towards(x, a), towards(y, b)],
          [towards(c, a), towards(d, b)],
          [c, d],
        ]);
      else if (command !== 'M')
        segments.push([command === 'H' ? [a, y] : command === 'V' ? [x, a] : [a, b]]);
    });
  return outline.filter(({ segments }) => segments.length > 0);
}

function roundedBox({ x, y, width, height }: Box, rx: number, ry: number): string {
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  if (rx <= 0 || ry <= 0) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`;
  const side = (command: string, length: number): string => (length === 0 ? '' : command + length);
  return `M${x + rx} ${y}${side('h', across)}${corner(rx, ry)}${side('v', down)}${corner(-rx, ry)}${side('h', -across)}${corner(-rx, -ry)}${side('v', -down)}${corner(rx, -ry)}z`;
}

/** The outline of a path or basic shape, in its own coordinates. */
export function shapeOutline(
  name: string,
  attributes: ReadonlyMap<string, string>,
  viewport: Size,
  isStandard: boolean,
  packsFlags = isStandard,
): Outline {
  const length = (key: string): number | undefined => {
    const whole =
      key === 'r' ? diagonal(viewport) : /x|width/.test(key) ? viewport.width : viewport.height;
    const value = parseLength(attributes.get(key), whole);
    // A negative radius counts as absent.
    return isStandard && key.startsWith('r') && (value ?? 0) < 0 ? undefined : value;
  };
  const [rx = 0, ry = 0] =
    name === 'circle'
      ? [length('r'), length('r')]
      : [length('rx') ?? length('ry'), length('ry') ?? length('rx')];
  const numbers = (...keys: string[]): number[] => keys.map((key) => length(key) ?? 0);
  let data = '';
  if (name === 'path') {
    data = attributes.get('d') ?? '';
  } else if (name === 'line') {
    data = `M${numbers('x1', 'y1', 'x2', 'y2').join(' ')}`;
  } else if (name === 'polyline' || name === 'polygon') {
    data = `M${parseNumbers(attributes.get('points')).join(' ')}${name === 'polygon' ? 'z' : ''}`;
  } else if (name === 'rect') {
    const [x = 0, y = 0, width = 0, height = 0] = numbers('x', 'y', 'width', 'height');
    if (width > 0 && height > 0)
      data = roundedBox({ x, y, width, height }, Math.min(rx, width / 2), Math.min(ry, height / 2));
  } else if (rx > 0 && ry > 0) {
    const [x = 0, y = 0] = numbers('cx', 'cy');
    // It starts at three o'clock, which is where dashes are counted from.
    const quarters = [`${x} ${y + ry}`, `${x - rx} ${y}`, `${x} ${y - ry}`, `${x + rx} ${y}`];
    data = `M${x + rx} ${y}${quarters.map((end) => `A${rx} ${ry} 0 0 1 ${end}`).join('')}z`;
  }
  return tracePath(spellOutPath(data, isStandard, packsFlags));
}

export function boxOutline({ x, y, width, height }: Box): Outline {
  if (!(width > 0 && height > 0)) return [];
  const [right, bottom] = [x + width, y + height];
  return [
    { start: [x, y], segments: [[[right, y]], [[right, bottom]], [[x, bottom]]], closed: true },
  ];
}

/** A contour's segments, with the line that closes it. */
export function stepsOf({ start, segments, closed }: Contour): Step[] {
  let from = start;
  const steps = segments.map((segment): Step => {
    const step: Step = [from, ...segment];
    from = segment.at(-1) as Point;
    return step;
  });
  const isOpenEnded = from[0] !== start[0] || from[1] !== start[1];
  return closed && isOpenEnded ? [...steps, [from, start]] : steps;
}

export function transformOutline(outline: Outline, matrix: Matrix): Outline {
  return outline.map(({ start, segments, closed }) => ({
    start: transformPoint(matrix, start),
    segments: segments.map(
      (segment) => segment.map((point) => transformPoint(matrix, point)) as unknown as Segment,
    ),
    closed,
  }));
}

/** Halves curves until their control points together lie within `slack` of the chord. */
export function splitCurves(
  outline: Outline,
  slack: number,
  finish: (piece: readonly [Point, Point, Point]) => Segment,
): Outline {
  const middle = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const split = (from: Point, segment: Segment, depth: number, into: Segment[]): void => {
    if (segment.length === 1) {
      into.push(segment);
      return;
    }
    const { 0: first, 1: second, 2: to } = segment;
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const offChord =
      Math.abs((first[0] - to[0]) * dy - (first[1] - to[1]) * dx) +
      Math.abs((second[0] - to[0]) * dy - (second[1] - to[1]) * dx);
    const isPoint =
      dx === 0 && dy === 0 && segment.every(([x, y]) => x === from[0] && y === from[1]);
    if (isPoint || depth >= 6 || offChord < slack * Math.sqrt(dx * dx + dy * dy)) {
      into.push(finish(segment));
      return;
    }
    const [near, between, far] = [middle(from, first), middle(first, second), middle(second, to)];
    const [before, after] = [middle(near, between), middle(between, far)];
    const half = middle(before, after);
    split(from, [near, before, half], depth + 1, into);
    split(half, [after, far, to], depth + 1, into);
  };
  return outline.map(({ start, segments: whole, closed }) => {
    const segments: Segment[] = [];
    let from = start;
    for (const segment of whole) {
      split(from, segment, 0, segments);
      from = segment[segment.length - 1] as Point;
    }
    return { start, segments, closed };
  });
}

/** Replaces curves with lines. */
export function flattenOutline(outline: Outline, slack: number): Outline {
  return splitCurves(outline, slack, (piece) => [piece[2]]);
}

/** A box that holds the outline and its control points. */
export function controlBounds(outline: Outline): Box {
  return boundsOf(outline.flatMap(({ start, segments }) => [start, ...segments.flat()]));
}

export function outlineBounds(outline: Outline): Box {
  return controlBounds(flattenOutline(outline, diagonal(controlBounds(outline)) / 2000));
}
