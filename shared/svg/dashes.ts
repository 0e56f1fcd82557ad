import type { Point } from './geometry';
import { type Contour, type Outline, type Segment, type Step, stepsOf } from './outline';
import type { Stroke } from './scene';

/** More than this in one shape are a texture, and too many to write out. */
const MAX_DASHES = 2000;
const SAMPLES = 32;

/** A step with its length up to each of `SAMPLES` + 1 evenly spaced parameters. */
interface Measured {
  step: Step;
  from: number;
  lengths: number[];
}

/** De Casteljau's construction, with a parameter of its own for each round. */
function blossom(points: readonly Point[], shares: number[]): Point {
  const last = shares.reduce(
    (row, share) =>
      row.slice(1).map(([x, y], at): Point => {
        const [fromX, fromY] = row[at] as Point;
        return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
      }),
    points,
  );
  return last[0] as Point;
}

/** The part of a step between two parameters. */
function partOf(step: Step, from: number, to: number): Point[] {
  return step.map((_, at) =>
    blossom(
      step,
      step.slice(1).map((_point, round) => (round < at ? to : from)),
    ),
  );
}

function measure(contour: Contour): Measured[] {
  let total = 0;
  return stepsOf(contour).map((step) => {
    const from = total;
    let previous = step[0];
    const lengths = Array.from({ length: SAMPLES + 1 }, (_, at) => {
      const point = blossom(step, new Array(step.length - 1).fill(at / SAMPLES));
      total += Math.hypot(point[0] - previous[0], point[1] - previous[1]);
      previous = point;
      return total;
    });
    return { step, from, lengths };
  });
}

function parameterAt({ lengths }: Measured, length: number): number {
  const next = lengths.findIndex((reached) => reached > length);
  if (next <= 0) return next === 0 ? 0 : 1;
  const [before, after] = [lengths[next - 1] as number, lengths[next] as number];
  return (next - 1 + (length - before) / (after - before)) / SAMPLES;
}

function stretchBetween(steps: Measured[], from: number, to: number): Contour[] {
  const parts = steps
    .filter((one) => one.from < to && (one.lengths[SAMPLES] as number) > from)
    .map((one) => partOf(one.step, parameterAt(one, from), parameterAt(one, to)));
  const start = parts[0]?.[0];
  const segments = parts.map((part) => part.slice(1) as unknown as Segment);
  return start ? [{ start, segments, closed: false }] : [];
}

/** Each dash as a contour of its own, as the standard places them; nothing if there are too many. */
export function cutIntoDashes(outline: Outline, stroke: Stroke): Outline | undefined {
  const { dashes, dashOffset, width, cap } = stroke;
  if (dashes.some((dash) => dash < 0)) return outline;
  const pattern = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = pattern.reduce((sum, dash) => sum + dash, 0);
  // A dash of no length still needs a direction, for its caps.
  const shortest = cap === 'butt' ? 0 : width / 200;
  const result: Outline = [];
  let count = 0;
  for (const contour of outline) {
    const steps = measure(contour);
    const total = steps.at(-1)?.lengths[SAMPLES] ?? 0;
    count += ((total / period) * pattern.length) / 2;
    if (!(count <= MAX_DASHES)) return undefined;
    const spans: [from: number, to: number][] = [];
    let from = -(((dashOffset % period) + period) % period);
    for (let index = 0; from < total; index++) {
      const length = pattern[index % pattern.length] as number;
      const to = from + Math.max(length, shortest);
      if (index % 2 === 0 && to > Math.max(0, from)) spans.push([from, to]);
      from += length;
    }
    const cut = spans.flatMap((span) => stretchBetween(steps, ...span));
    const joins = contour.closed && (spans[0]?.[0] ?? 1) <= 0 && (spans.at(-1)?.[1] ?? 0) >= total;
    if (joins && cut.length > 1) cut.at(-1)?.segments.push(...(cut.shift()?.segments ?? []));
    result.push(...(joins && spans.length === 1 ? [contour] : cut));
  }
  return result;
}
