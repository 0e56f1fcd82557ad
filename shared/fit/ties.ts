// How each knot follows the edges. None of this depends on the size.

import type { Edge } from './edges';
import type { Figure } from './figure';
import type { Span } from './likenesses';
import type { Run } from './runs';
import { distance, endOf, isCorner, type Knot } from './trace';
import { type Axis, otherAxis } from './units';

/** A run as a source of movement: it drags what lies near the middle of its line. */
export interface Handle {
  run: Run;
  edge: Edge;
}

export type Tie =
  /** On an edge. */
  | { kind: 'edge'; handle: number }
  /** A corner or tip, which moves by a weighted mean of the handles around it, and with the middle of `about`. */
  | { kind: 'near'; shares: number[]; about?: Span | undefined }
  /** A corner that another shape shares. If they parted, the background would show between them. */
  | { kind: 'with'; leader: number }
  /** Part of a smooth stretch, which is scaled between the knots at its ends. */
  | { kind: 'between'; from: number; to: number; share: number };

/** The pull of staying put. It equals that of a handle about four units away. */
const INERTIA = 0.06;

/** How far a figure's contour lies from the middle of its line, to its right. */
export function depthOf({ isStroke, inkSide }: Figure, width: number): number {
  return isStroke ? 0 : (inkSide * width) / 2;
}

/**
 * Distances are taken between the middles of lines, not their sides. Both sides of a diagonal or a
 * curve then move alike, and it keeps its weight.
 */
function sharesAt(figure: Figure, knot: Knot, axis: Axis, handles: Handle[]): number[] {
  const depth = depthOf(figure, figure.width);
  const along = otherAxis(axis);
  const position = knot.at[axis] + knot.mitre[axis] * depth;
  const place = knot.at[along] + knot.mitre[along] * depth;
  const shares = new Array<number>(handles.length + 1);
  shares[handles.length] = INERTIA;
  let total = INERTIA;
  for (let at = 0; at < handles.length; at++) {
    const { run } = handles[at] as Handle;
    const inward = run.figure.isStroke ? run.inset : 0.5;
    const across = run.position + run.facing * inward * run.figure.width - position;
    const beyond = Math.max(0, run.from - place, place - run.to);
    const squared = across * across + beyond * beyond * 0.5 + 0.01;
    const share =
      (run.figure.layer.strength * Math.min(3, run.to - run.from)) / (squared * Math.sqrt(squared));
    shares[at] = share;
    total += share;
  }
  for (let at = 0; at < shares.length; at++) shares[at] = (shares[at] as number) / total;
  return shares;
}

/** The knots that a smooth stretch cannot be scaled through: ends, corners, tips and long diagonals. */
function pivotsOf({ legs, closed }: Figure, axis: Axis): Set<Knot> {
  const pivots = new Set<Knot>();
  legs.forEach((leg, at) => {
    const start = leg[0];
    const end = endOf(leg);
    const before = closed ? legs.at(at - 1) : legs[at - 1];
    const rise = before ? start.at[axis] - before[0].at[axis] : 0;
    if (rise * (end.at[axis] - start.at[axis]) <= 0 || isCorner(start)) pivots.add(start);
    if (!closed && at === legs.length - 1) pivots.add(end);
    const isSlanted = Math.abs(start.outgoing[0] * start.outgoing[1]) > 0.05;
    if (leg.length === 2 && isSlanted && distance(start.at, end.at) > 1.5)
      pivots.add(start).add(end);
  });
  return pivots;
}

/** A tie for each of a figure's knots. `onEdge` gives the handle of those that lie on one. */
export function tieKnots(
  figure: Figure,
  axis: Axis,
  handles: Handle[],
  onEdge: ReadonlyMap<Knot, number>,
): Tie[] {
  const { knots } = figure;
  const first = (knots[0] as Knot).index;
  const pivots = pivotsOf(figure, axis);
  const ties: Tie[] = new Array(knots.length);
  const fixed: number[] = [];
  knots.forEach((knot, at) => {
    const handle = onEdge.get(knot);
    if (handle !== undefined) ties[at] = { kind: 'edge', handle };
    else if (pivots.has(knot))
      ties[at] = { kind: 'near', shares: sharesAt(figure, knot, axis, handles) };
    else return;
    fixed.push(at);
  });
  fixed.forEach((from, turn) => {
    const to = fixed[(turn + 1) % fixed.length] as number;
    const start = (knots[from] as Knot).at[axis];
    const length = (knots[to] as Knot).at[axis] - start;
    for (let at = (from + 1) % knots.length; at !== to; at = (at + 1) % knots.length) {
      const share = Math.abs(length) < 1e-6 ? 0.5 : ((knots[at] as Knot).at[axis] - start) / length;
      ties[at] = {
        kind: 'between',
        from: first + from,
        to: first + to,
        share: Math.min(1, Math.max(0, share)),
      };
    }
  });
  return ties;
}

/** Makes the free corners of plain fills follow those of a line that they meet. */
export function joinSharedCorners(figures: Figure[], ties: [Tie[], Tie[]]): void {
  const fills = figures.filter(({ isStroke }) => !isStroke);
  if (fills[0]?.layer === fills.at(-1)?.layer) return;
  const leaders = new Map<number, [Figure, Knot]>();
  for (const figure of fills.toSorted((a, b) => b.bandLength - a.bandLength)) {
    for (const knot of figure.knots) {
      if (knot.isControl) continue;
      const key = Math.round(knot.at[0] * 10.3) * 4096 + Math.round(knot.at[1] * 10.3);
      const found = leaders.get(key);
      if (!found) leaders.set(key, [figure, knot]);
      if (!found || found[0].layer === figure.layer) continue;
      const leader = found[1].index;
      for (const own of ties)
        if (own[knot.index]?.kind === 'near' && own[leader]?.kind !== 'between')
          own[knot.index] = { kind: 'with', leader };
    }
  }
}
