// Finds the stretches of outline that ought to lie on a boundary between pixels.

import type { Figure } from './figure';
import { distance, endOf, isCorner, type Knot, type Leg } from './trace';
import { type Axis, otherAxis, SAME } from './units';

/** One side of some ink, at right angles to `axis`: straight, or the extreme of a curve. */
export interface Run {
  figure: Figure;
  axis: Axis;
  position: number;
  /** 1 if the ink lies at greater positions, and -1 if at lesser. */
  facing: number;
  /** Its extent on the other axis. */
  from: number;
  to: number;
  /** How much of that is truly straight. */
  straight: number;
  /** The knots that it places. */
  knots: Knot[];
  /** How far into the ink those knots lie, in widths of the figure's line. */
  inset: number;
  /** The far side of the same stroke. */
  twin?: Run;
}

/** Shorter flats are accidents of drawing. */
const SHORTEST_FLAT = 0.3;
/** A tighter curve is the tip of something, unless it is a whole half circle. */
const TIGHTEST_ARC = 2.6;

function isFlat(leg: Leg, axis: Axis): boolean {
  const along = otherAxis(axis);
  const length = Math.abs(endOf(leg).at[along] - leg[0].at[along]);
  const slack = Math.min(0.15, length * (leg.length === 2 ? 0.04 : 0.015));
  for (const knot of leg) if (Math.abs(knot.at[axis] - leg[0].at[axis]) > slack) return false;
  return true;
}

function legAt({ legs, closed }: Figure, index: number): Leg | undefined {
  return legs[closed ? (index + legs.length) % legs.length : index];
}

/** The radius of the curve that leaves `knot` along `axis`'s edge; 0 if none does. */
function radiusFrom(knot: Knot, leg: Leg | undefined, axis: Axis): number {
  if (leg?.length !== 4) return 0;
  const isForward = leg[0] === knot;
  if (Math.abs((isForward ? knot.outgoing : knot.incoming)[axis]) > 0.1) return 0;
  const far = isForward ? leg[3] : leg[0];
  const chord = distance(knot.at, far.at);
  return Math.min(50, (chord * chord) / (2 * Math.abs(far.at[axis] - knot.at[axis]) + 1e-9));
}

/** Whether the curves from leg `index` on, in the direction `step`, make a quarter turn. */
function turnsAQuarter(figure: Figure, index: number, step: number, axis: Axis): boolean {
  for (let count = 0; count < 4; count++) {
    const leg = legAt(figure, index + count * step);
    if (leg?.length !== 4) return false;
    const far = step > 0 ? leg[3] : leg[0];
    if (Math.abs((step > 0 ? far.incoming : far.outgoing)[axis]) > 0.98) return true;
    if (isCorner(far)) return false;
  }
  return false;
}

/** The runs along a stretch of contour: one for a fill, and one each side for a stroke. */
function runsAlong(figure: Figure, axis: Axis, knots: Knot[], radii: [number, number]): Run[] {
  const along = otherAxis(axis);
  const first = knots[0] as Knot;
  const last = knots.at(-1) as Knot;
  const heading = Math.sign(
    knots.length > 1
      ? last.at[along] - first.at[along]
      : (radii[1] > 0 ? first.outgoing : first.incoming)[along],
  );
  const half = figure.isStroke ? figure.width / 2 : 0;
  // A curve stays within a third of a unit of its extreme for about this far.
  const start = first.at[along] - heading * Math.max(half, Math.sqrt(radii[0] * 0.6));
  const end = last.at[along] + heading * Math.max(half, Math.sqrt(radii[1] * 0.6));
  const middle = (first.at[axis] + last.at[axis]) / 2;
  const side = (facing: number): Run => ({
    figure,
    axis,
    position: middle - facing * half,
    facing,
    from: Math.min(start, end),
    to: Math.max(start, end),
    straight: Math.abs(last.at[along] - first.at[along]),
    knots,
    inset: figure.isStroke ? 0.5 : 0,
  });
  if (!figure.isStroke) return [side(figure.inkSide * heading * (axis === 0 ? -1 : 1))];
  const twin = side(-1);
  return [Object.assign(side(1), { twin }), twin];
}

/** The ends of an open stroke that points along `axis`, and both ways for a dot. */
function capRuns(figure: Figure, axis: Axis): Run[] {
  const { knots, width, layer } = figure;
  const cap = layer.shape.stroke?.cap;
  const inset = cap === 'butt' ? 0 : 0.5;
  const first = knots[0] as Knot;
  const last = knots.at(-1) as Knot;
  const isDot = knots.length === 2 && distance(first.at, last.at) < SAME;
  const end = (knot: Knot, facing: number): Run => ({
    figure,
    axis,
    position: knot.at[axis] - facing * inset * width,
    facing,
    from: knot.at[otherAxis(axis)] - width / 2,
    to: knot.at[otherAxis(axis)] + width / 2,
    straight: cap === 'round' ? 0 : width,
    knots: isDot ? knots : [knot],
    inset,
  });
  if (isDot) {
    const twin = end(first, -1);
    return inset === 0 ? [] : [Object.assign(end(first, 1), { twin }), twin];
  }
  // The round end of a curve is better left free, to keep the curve's shape.
  const isEdge = (leg: Leg | undefined, heading: number): boolean =>
    Math.abs(heading) > 0.995 && (cap !== 'round' || leg?.length === 2);
  const runs: Run[] = [];
  if (isEdge(figure.legs[0], first.outgoing[axis]))
    runs.push(end(first, Math.sign(first.outgoing[axis])));
  if (isEdge(figure.legs.at(-1), last.incoming[axis]))
    runs.push(end(last, -Math.sign(last.incoming[axis])));
  return runs;
}

export function findRuns(figure: Figure, axis: Axis): Run[] {
  const { legs, closed, isStroke } = figure;
  if (figure.layer.strength === 0) return [];
  const runs = isStroke && !closed ? capRuns(figure, axis) : [];
  const along = otherAxis(axis);
  // 1 or -1 for a flat leg, by the way it goes.
  const headings = legs.map((leg) =>
    isFlat(leg, axis) ? Math.sign(endOf(leg).at[along] - leg[0].at[along]) : 0,
  );
  const headingAt = (index: number): number =>
    headings[closed ? (index + legs.length) % legs.length : index] ?? 0;

  for (let index = 0; index < legs.length + (closed ? 0 : 1); index++) {
    const heading = headingAt(index);
    if (headingAt(index - 1) !== 0 && (heading === 0 || heading === headingAt(index - 1))) continue;
    const before = legAt(figure, index - 1);
    const first = legs[index]?.[0] ?? endOf(before as Leg);
    const knots = [first];
    let next = index;
    for (; heading !== 0 && headingAt(next) === heading; next++)
      knots.push(...(legAt(figure, next) as Leg).slice(1));
    const last = knots.at(-1) as Knot;
    const after = legAt(figure, next);
    const radii: [number, number] = [
      radiusFrom(first, before, axis),
      radiusFrom(last, after, axis),
    ];
    if (Math.abs(last.at[along] - first.at[along]) < SHORTEST_FLAT) {
      const radius = Math.max(radii[0], radii[1]);
      if (radius === 0) continue;
      const rise = before ? first.at[axis] - before[0].at[axis] : 0;
      const fall = after ? endOf(after).at[axis] - last.at[axis] : 0;
      const slope = Math.min(Math.abs(first.incoming[axis]), Math.abs(last.outgoing[axis]));
      if (rise * fall >= 0 && slope > 0.02) continue;
      const isRound =
        radius > TIGHTEST_ARC ||
        (turnsAQuarter(figure, index - 1, -1, axis) && turnsAQuarter(figure, next, 1, axis));
      if (!isRound) continue;
    }
    runs.push(...runsAlong(figure, axis, knots, radii));
  }
  return runs;
}
