import { invert } from './geometry';
import { boxOutline, controlBounds, type Outline, transformOutline } from './outline';
import type { Gradient, GradientStop } from './scene';

/** NanoSVG has 256 steps for a whole gradient, which leaves more rounds than this too few each. */
const MAX_ROUNDS = 16;

/** A gradient that repeats or reflects, as one that does neither and is long enough for the shape. */
export function unrollSpread(
  gradient: Gradient,
  method: string | undefined,
  outline: Outline,
): Gradient {
  if (method !== 'repeat' && method !== 'reflect') return gradient;
  const { name, geometry, matrix, stops } = gradient;
  const { x1 = 0, y1 = 0, x2 = 0, y2 = 0, cx = 0, cy = 0, r = 0, fx = 0, fy = 0 } = geometry;
  const [dx, dy] = [x2 - x1, y2 - y1];
  const isLinear = name === 'linearGradient';
  const reached = boxOutline(controlBounds(transformOutline(outline, invert(matrix))))
    .flatMap(({ start, segments }) => [start, ...segments.flat()])
    .map(([x, y]) =>
      isLinear
        ? ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)
        : Math.hypot(x - cx, y - cy) / r,
    );
  const first = Math.floor(Math.min(0, ...reached));
  const count = Math.ceil(Math.max(1, ...reached)) - first;
  if (!(count > 1 && count <= MAX_ROUNDS) || fx !== cx || fy !== cy) return gradient;

  const [head, tail] = [stops[0] as GradientStop, stops.at(-1) as GradientStop];
  const forwards = [{ ...head, offset: 0 }, ...stops, { ...tail, offset: 1 }];
  const backwards = forwards.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();
  const rounds = Array.from({ length: count }, (_, at) =>
    (method === 'reflect' && (first + at) % 2 !== 0 ? backwards : forwards).map((stop) => ({
      ...stop,
      offset: (at + stop.offset) / count,
    })),
  );
  const last = first + count;
  return {
    ...gradient,
    geometry: isLinear
      ? { x1: x1 + dx * first, y1: y1 + dy * first, x2: x1 + dx * last, y2: y1 + dy * last }
      : { ...geometry, r: r * count },
    stops: rounds.flat(),
  };
}
