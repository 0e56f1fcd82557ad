import type { Size } from '../wx/size';

/** SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly [number, number, number, number, number, number];
export type Point = readonly [x: number, y: number];

export interface Box extends Size {
  x: number;
  y: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const NUMBER_PATTERN = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const NUMBERS = new RegExp(NUMBER_PATTERN, 'g');
const LENGTH = new RegExp(`^\\s*(${NUMBER_PATTERN})([a-z]{2}|%)?`);
const PIXELS_PER: Record<string, number> = {
  pt: 96 / 72,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

/** The product, in which the last matrix applies first, as in a `transform` list. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

export function rotation(radians: number): Matrix {
  return [Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const by = 1 / (a * d - b * c);
  return [d * by, -b * by, -c * by, a * by, (c * f - d * e) * by, (b * e - a * f) * by];
}

export function transformPoint(matrix: Matrix, point: Point): Point {
  // Indexing is several times quicker than destructuring, and every point of every picture comes here.
  return [
    matrix[0] * point[0] + matrix[2] * point[1] + matrix[4],
    matrix[1] * point[0] + matrix[3] * point[1] + matrix[5],
  ];
}

/** How much a matrix thickens a stroke, for a renderer that has one width per shape. */
export function meanScale([a, b, c, d]: Matrix): number {
  return (Math.hypot(a, c) + Math.hypot(b, d)) / 2;
}

/** How many times longer than wide a matrix makes a circle. */
export function stretchOf([a, b, c, d]: Matrix): number {
  const [turned, mirrored] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  return (turned + mirrored) / Math.abs(turned - mirrored);
}

export function parseNumbers(text: string | undefined): number[] {
  return text?.match(NUMBERS)?.map(Number) ?? [];
}

/** A length in user units at 96 dpi. `whole` is what 100% stands for. */
export function parseLength(
  text: string | undefined,
  whole: number,
  fontSize = 16,
): number | undefined {
  const [, digits, unit = ''] = LENGTH.exec(text ?? '') ?? [];
  if (digits === undefined) return undefined;
  const relative: Record<string, number> = { '%': whole / 100, em: fontSize, ex: fontSize * 0.52 };
  return Number(digits) * (PIXELS_PER[unit] ?? relative[unit] ?? 1);
}

/** What 100% means for a length that is neither across nor down. */
export function diagonal({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

export function parseTransform(text: string | undefined): Matrix {
  const steps = [
    ...(text ?? '').matchAll(/(matrix|translate|scale|rotate|skewX|skewY)\s*\(([^()]*)\)/g),
  ];
  return steps.reduce(
    (matrix, [, name, list]) => multiply(matrix, transformStep(name, parseNumbers(list))),
    IDENTITY,
  );
}

const ORIGIN_WORDS: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** An element's `transform`, about its `transform-origin`. */
export function ownTransform(attributes: ReadonlyMap<string, string>, viewport: Size): Matrix {
  const matrix = parseTransform(attributes.get('transform'));
  const origin = attributes.get('transform-origin');
  if (!origin) return matrix;
  const [first = '', second = 'center'] = origin.split(/\s+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const read = (word: string, whole: number): number =>
    parseLength(Object.hasOwn(ORIGIN_WORDS, word) ? ORIGIN_WORDS[word] : word, whole) ?? 0;
  const x = read(isSwapped ? second : first, viewport.width);
  const y = read(isSwapped ? first : second, viewport.height);
  return multiply(translation(x, y), matrix, translation(-x, -y));
}

function transformStep(name: string | undefined, values: number[]): Matrix {
  const [first = 0, second, third = 0] = values;
  const angle = (first * Math.PI) / 180;
  switch (name) {
    case 'translate':
      return translation(first, second ?? 0);
    case 'scale':
      return scaling(first, second);
    case 'rotate':
      return multiply(
        translation(second ?? 0, third),
        rotation(angle),
        translation(-(second ?? 0), -third),
      );
    case 'skewX':
      return [1, 0, Math.tan(angle), 1, 0, 0];
    case 'skewY':
      return [1, Math.tan(angle), 0, 1, 0, 0];
    default:
      return values.length === 6 ? (values as unknown as Matrix) : IDENTITY;
  }
}

export function parseViewBox(text: string | undefined): Box | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = parseNumbers(text);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Maps a viewBox onto a viewport under a `preserveAspectRatio` value. */
export function viewMatrix(box: Box, port: Size, aspect = 'xMidYMid'): Matrix {
  const stretch: Point = [port.width / box.width, port.height / box.height];
  const uniform = (aspect.includes('slice') ? Math.max : Math.min)(...stretch);
  const [across, down] = aspect.includes('none') ? stretch : [uniform, uniform];
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  return multiply(
    translation(
      (port.width - box.width * across) * share('x'),
      (port.height - box.height * down) * share('Y'),
    ),
    scaling(across, down),
    translation(-box.x, -box.y),
  );
}

export function boundsOf(points: Iterable<Point>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x),
      Math.max(bottom, y),
    ];
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Whether `inner` lies inside `outer`, give or take rounding. */
export function boxHolds(outer: Box, inner: Box): boolean {
  const slack = diagonal(outer) / 1e4;
  return (
    inner.x >= outer.x - slack &&
    inner.y >= outer.y - slack &&
    inner.x + inner.width <= outer.x + outer.width + slack &&
    inner.y + inner.height <= outer.y + outer.height + slack
  );
}

export function overlapOf(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
