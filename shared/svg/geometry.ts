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

export function transformPoint([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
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

function transformStep(name: string | undefined, values: number[]): Matrix {
  const [first = 0, second, third = 0] = values;
  const angle = (first * Math.PI) / 180;
  switch (name) {
    case 'translate':
      return translation(first, second ?? 0);
    case 'scale':
      return scaling(first, second);
    case 'rotate': {
      const turn: Matrix = [
        Math.cos(angle),
        Math.sin(angle),
        -Math.sin(angle),
        Math.cos(angle),
        0,
        0,
      ];
      return multiply(translation(second ?? 0, third), turn, translation(-(second ?? 0), -third));
    }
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
