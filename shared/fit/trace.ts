// A contour as the fitter sees it: cut at every extreme, with a direction at every point.

import type { Point } from '../svg/geometry';
import type { Contour } from '../svg/outline';
import { AXES, type Pair, SAME } from './units';

/** A point of a contour, or a control point. */
export interface Knot {
  /** Its place among all the knots of a drawing. */
  index: number;
  at: Pair;
  isControl: boolean;
  /** Unit directions. At an open end they are the same. */
  incoming: Pair;
  outgoing: Pair;
  /** Where it goes when the whole contour is offset one unit to its right. */
  mitre: Pair;
}

/** A line of two knots, or a curve of four. Neighbours share their ends. */
export type Leg = [Knot, Knot] | [Knot, Knot, Knot, Knot];

export interface Trace {
  knots: Knot[];
  legs: Leg[];
  closed: boolean;
}

type Cubic = [Point, Point, Point, Point];

const MITRE_LIMIT = 3;

export const endOf = (leg: Leg): Knot => (leg.length === 2 ? leg[1] : leg[3]);

export function distance(a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return Math.sqrt(dx * dx + dy * dy);
}

export function isCorner({ incoming, outgoing }: Knot): boolean {
  return incoming[0] * outgoing[0] + incoming[1] * outgoing[1] < 0.97;
}

/** Whether a contour is all curves, and turns just once: a circle, or something like one. */
export function isOval({ legs, closed }: Trace): boolean {
  return closed && legs.length <= 12 && legs.every((leg) => leg.length === 4 && !isCorner(leg[0]));
}

function knotAt(point: Point, isControl: boolean): Knot {
  const none: Pair = [0, 0];
  return {
    index: 0,
    at: [point[0], point[1]],
    isControl,
    incoming: none,
    outgoing: none,
    mitre: none,
  };
}

/** Where a curve turns back across or down, away from its ends. */
function turningTimes(curve: Cubic): number[] {
  const times: number[] = [];
  for (const axis of AXES) {
    const first = curve[1][axis] - curve[0][axis];
    const middle = curve[2][axis] - curve[1][axis];
    const last = curve[3][axis] - curve[2][axis];
    if (Math.min(first, middle, last) > -0.01 || Math.max(first, middle, last) < 0.01) continue;
    const a = first - 2 * middle + last;
    const root = Math.sqrt(middle * middle - first * last);
    if (Math.abs(a) < 1e-9) times.push(first / (first - last));
    else times.push((first - middle + root) / a, (first - middle - root) / a);
  }
  return times.filter((time) => time > 0.04 && time < 0.96).sort((a, b) => a - b);
}

function cutCurve(curve: Cubic, time: number): [Cubic, Cubic] {
  const mix = (a: Point, b: Point): Point => [
    a[0] + (b[0] - a[0]) * time,
    a[1] + (b[1] - a[1]) * time,
  ];
  const near = mix(curve[0], curve[1]);
  const between = mix(curve[1], curve[2]);
  const far = mix(curve[2], curve[3]);
  const before = mix(near, between);
  const after = mix(between, far);
  const cut = mix(before, after);
  return [
    [curve[0], near, before, cut],
    [cut, after, far, curve[3]],
  ];
}

function setDirections({ knots, closed }: Trace): void {
  const count = knots.length;
  const towards = (from: number, step: number): Pair | undefined => {
    const { at } = knots[from] as Knot;
    for (let away = 1; away < count; away++) {
      const index = from + away * step;
      const other = knots[closed ? (index + count) % count : index];
      if (!other) break;
      const length = distance(at, other.at) * step;
      if (Math.abs(length) > 1e-3)
        return [(other.at[0] - at[0]) / length, (other.at[1] - at[1]) / length];
    }
    return undefined;
  };
  knots.forEach((knot, index) => {
    const before = towards(index, -1);
    const outgoing = towards(index, 1) ?? before ?? [1, 0];
    const incoming = before ?? outgoing;
    const x = -(incoming[1] + outgoing[1]) / 2;
    const y = (incoming[0] + outgoing[0]) / 2;
    const length = Math.sqrt(x * x + y * y);
    const reach = length < 0.05 ? 0 : Math.min(MITRE_LIMIT, 1 / length) / length;
    knot.incoming = incoming;
    knot.outgoing = outgoing;
    knot.mitre = [x * reach, y * reach];
  });
}

/** Slivers that an editor left in an outline are dropped, since they point anywhere. */
export function traceContour({ start, segments }: Contour, closed: boolean): Trace {
  const first = knotAt(start, false);
  const trace: Trace = { knots: [first], legs: [], closed };
  const { knots, legs } = trace;
  let last = first;
  const addLine = (to: Point): void => {
    const end = knotAt(to, false);
    legs.push([last, end]);
    knots.push(end);
    last = end;
  };
  const addCurve = (curve: Cubic): void => {
    const leg: Leg = [
      last,
      knotAt(curve[1], true),
      knotAt(curve[2], true),
      knotAt(curve[3], false),
    ];
    legs.push(leg);
    knots.push(leg[1], leg[2], leg[3]);
    last = leg[3];
  };
  for (const segment of segments) {
    if (segment.every((point) => distance(last.at, point) < SAME / 2)) continue;
    if (segment.length === 1) {
      addLine(segment[0]);
      continue;
    }
    let rest: Cubic = [last.at, segment[0], segment[1], segment[2]];
    let done = 0;
    for (const time of turningTimes(rest)) {
      if (time - done < 0.02) continue;
      const halves = cutCurve(rest, (time - done) / (1 - done));
      addCurve(halves[0]);
      rest = halves[1];
      done = time;
    }
    addCurve(rest);
  }
  if (legs.length === 0) {
    // A dot: its caps are all there is.
    trace.closed = false;
    addLine(start);
  } else if (closed) {
    if (distance(last.at, start) >= SAME / 2) addLine(start);
    const closing = legs.at(-1) as Leg;
    closing[closing.length - 1] = first;
    knots.pop();
  }
  setDirections(trace);
  return trace;
}
