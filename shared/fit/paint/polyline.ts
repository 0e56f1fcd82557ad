import type { Field } from '../move';
import type { Trace } from '../trace';

/** Points as x, y, x, y… */
export type Polygon = number[];

export interface Polyline {
  points: Polygon;
  /** For each point, whether it ends a leg. The others lie within curves, and take no join. */
  isJoint: boolean[];
  closed: boolean;
}

/** How far a chord may stray from its curve, in pixels. */
export const CHORD_SLACK = 0.02;

/** A trace, with its knots at `places`, as short straight lines. No point repeats the one before. */
export function flattenTrace({ legs, closed }: Trace, { 0: xs, 1: ys }: Field): Polyline {
  const points: Polygon = [];
  const isJoint: boolean[] = [];
  const isAt = (at: number, x: number, y: number): boolean =>
    Math.abs(x - (points[at] as number)) + Math.abs(y - (points[at + 1] as number)) < 1e-4;
  const add = (x: number, y: number, joint: boolean): void => {
    if (points.length > 0 && isAt(points.length - 2, x, y)) return;
    points.push(x, y);
    isJoint.push(joint);
  };
  for (const leg of legs) {
    const x0 = xs[leg[0].index] as number;
    const y0 = ys[leg[0].index] as number;
    const x1 = xs[leg[1].index] as number;
    const y1 = ys[leg[1].index] as number;
    if (points.length === 0) add(x0, y0, true);
    if (leg.length === 2) {
      add(x1, y1, true);
      continue;
    }
    const x2 = xs[leg[2].index] as number;
    const y2 = ys[leg[2].index] as number;
    const x3 = xs[leg[3].index] as number;
    const y3 = ys[leg[3].index] as number;
    const bend = Math.max(
      Math.abs(x0 - 2 * x1 + x2) + Math.abs(y0 - 2 * y1 + y2),
      Math.abs(x1 - 2 * x2 + x3) + Math.abs(y1 - 2 * y2 + y3),
    );
    const count = Math.min(64, Math.ceil(Math.sqrt((0.6 * bend) / CHORD_SLACK)));
    for (let step = 1; step < count; step++) {
      const t = step / count;
      const u = 1 - t;
      add(
        u * u * (u * x0 + 3 * t * x1) + t * t * (3 * u * x2 + t * x3),
        u * u * (u * y0 + 3 * t * y1) + t * t * (3 * u * y2 + t * y3),
        false,
      );
    }
    add(x3, y3, true);
  }
  if (closed && points.length > 2 && isAt(0, points.at(-2) as number, points.at(-1) as number)) {
    points.length -= 2;
    isJoint.pop();
  }
  return { points, isJoint, closed };
}
