import { distance, endOf, type Leg, type Trace } from './trace';
import type { Pair } from './units';

/** A straight stand-in for part of a leg, which bows `bulge` to the right of it. */
export interface Chord {
  x: number;
  y: number;
  /** Its unit direction. */
  dx: number;
  dy: number;
  length: number;
  bulge: number;
  leg: Leg;
  /** It is number `part` of the leg's `parts`, from 0. */
  part: number;
  parts: number;
}

/** How much each of a leg's knots counts, `time` of the way along it. */
export function blendOf(leg: Leg, time: number): number[] {
  const rest = 1 - time;
  if (leg.length === 2) return [rest, time];
  return [rest * rest * rest, 3 * rest * rest * time, 3 * rest * time * time, time * time * time];
}

export function pointOn(leg: Leg, time: number): Pair {
  const blend = blendOf(leg, time);
  const point: Pair = [0, 0];
  leg.forEach(({ at }, index) => {
    point[0] += at[0] * (blend[index] as number);
    point[1] += at[1] * (blend[index] as number);
  });
  return point;
}

export function chordsOf({ legs }: Trace): Chord[] {
  const chords: Chord[] = [];
  for (const leg of legs) {
    const { outgoing } = leg[0];
    const end = endOf(leg);
    const straightness = outgoing[0] * end.incoming[0] + outgoing[1] * end.incoming[1];
    const parts = leg.length === 2 || straightness > 0.9 ? 1 : straightness > 0.5 ? 2 : 4;
    let from = leg[0].at;
    for (let part = 0; part < parts; part++) {
      const to = part === parts - 1 ? end.at : pointOn(leg, (part + 1) / parts);
      const length = distance(from, to);
      const dx = length === 0 ? 1 : (to[0] - from[0]) / length;
      const dy = length === 0 ? 0 : (to[1] - from[1]) / length;
      const middle = leg.length === 2 ? from : pointOn(leg, (part + 0.5) / parts);
      const bulge = (middle[1] - from[1]) * dx - (middle[0] - from[0]) * dy;
      chords.push({ x: from[0], y: from[1], dx, dy, length, bulge, leg, part, parts });
      from = to;
    }
  }
  return chords;
}
