// Gaps between curves, diagonals and tips. No edges hold them open, so they are watched separately.

import { blendOf, type Chord, pointOn } from './chords';
import type { Figure } from './figure';
import type { Tie } from './ties';
import type { Knot } from './trace';
import { AXES, type Axis, type Pair } from './units';

/** A point of a figure, as a blend of its knots. */
export interface Bank {
  figure: Figure;
  knots: readonly Knot[];
  blend: number[];
}

export interface Narrow {
  from: Bank;
  to: Bank;
  /** The unit direction across the gap. */
  across: Pair;
  /** From ink to ink. */
  width: number;
  /** The corners and tips that can yield to keep it open. */
  corners: Lever[];
  /** The edges that bear on it, by their handles, the strongest first. */
  handles: Lever[];
}

/** Something that widens a gap by `effect` for each pixel that it moves along `axis`. */
export interface Lever {
  axis: Axis;
  index: number;
  effect: number;
}

/** A diagonal gap needs this many pixels to read as one. */
export const CLEAR_PIXELS = 1.5;

const NARROWEST = 0.3;
const WIDEST = 2.6;
/** Fainter paint does not close a gap. */
const FAINTEST = 0.6;

const penOf = ({ isStroke, width }: Figure): number => (isStroke ? width / 2 : 0);

/** Whether the way `x`, `y` leads out of the ink from a contour that is heading along `heading`. */
function leadsOut({ isStroke, inkSide }: Figure, heading: Pair, x: number, y: number): boolean {
  const toRight = heading[0] * y - heading[1] * x;
  return isStroke ? Math.abs(toRight) > 0.8 : toRight * inkSide < -0.8;
}

/** Whether a knot is the nearest point of its contour to something that lies the way `x`, `y`. */
function pointsAt(figure: Figure, knot: Knot, x: number, y: number): boolean {
  const { knots, closed, isStroke, inkSide } = figure;
  const isStart = !closed && knot === knots[0];
  const isEnd = !closed && knot === knots.at(-1);
  return (
    (isStart || knot.incoming[0] * x + knot.incoming[1] * y > -0.35) &&
    (isEnd || knot.outgoing[0] * x + knot.outgoing[1] * y < 0.35) &&
    (isStroke || (knot.mitre[0] * x + knot.mitre[1] * y) * inkSide < 0)
  );
}

function nearestChord(
  point: Pair,
  figure: Figure,
  reach: number,
  own: Knot,
): [Chord, number] | undefined {
  let found: [Chord, number] | undefined;
  let least = reach * reach;
  for (const chord of figure.chords) {
    const x = point[0] - chord.x;
    const y = point[1] - chord.y;
    const along = Math.min(chord.length, Math.max(0, x * chord.dx + y * chord.dy));
    const squared = x * x + y * y - along * (2 * (x * chord.dx + y * chord.dy) - along);
    if (squared >= least || chord.leg.includes(own)) continue;
    least = squared;
    found = [chord, (chord.part + along / (chord.length || 1)) / chord.parts];
  }
  return found;
}

function narrowOf(from: Bank, to: Bank, across: Pair, width: number, ties: [Tie[], Tie[]]): Narrow {
  const narrow: Narrow = { from, to, across, width, corners: [], handles: [] };
  const credit = (axis: Axis, knot: number, effect: number): void => {
    const tie = ties[axis][knot] as Tie;
    if (Math.abs(effect) < 0.01) return;
    if (tie.kind === 'between') {
      credit(axis, tie.from, effect * (1 - tie.share));
      credit(axis, tie.to, effect * tie.share);
    } else if (tie.kind !== 'with') {
      const levers = tie.kind === 'near' ? narrow.corners : narrow.handles;
      const index = tie.kind === 'near' ? knot : tie.handle;
      const known = levers.find((lever) => lever.axis === axis && lever.index === index);
      if (known) known.effect += effect;
      else levers.push({ axis, index, effect });
    }
  };
  for (const axis of AXES)
    for (const bank of [from, to])
      bank.knots.forEach(({ index }, at) => {
        credit(axis, index, (bank === to ? 1 : -1) * across[axis] * (bank.blend[at] as number));
      });
  narrow.handles.sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
  return narrow;
}

export function findNarrows(all: Figure[], ties: [Tie[], Tie[]]): Narrow[] {
  const figures = all.filter(({ layer }) => layer.strength > FAINTEST);
  const narrows: Narrow[] = [];
  const lookFrom = (from: Bank, point: Pair, isFacing: (x: number, y: number) => boolean): void => {
    for (const figure of figures) {
      const pens = penOf(from.figure) + penOf(figure);
      const reach = WIDEST + pens;
      const { low, high } = figure;
      if (point[0] < low[0] - reach || point[0] > high[0] + reach) continue;
      if (point[1] < low[1] - reach || point[1] > high[1] + reach) continue;
      if (figure === from.figure) continue;
      const found = nearestChord(point, figure, reach, from.knots[0] as Knot);
      if (!found) continue;
      const { 0: chord, 1: time } = found;
      const far = pointOn(chord.leg, time);
      const length = Math.sqrt((far[0] - point[0]) ** 2 + (far[1] - point[1]) ** 2);
      if (length - pens < NARROWEST) continue;
      const x = (far[0] - point[0]) / length;
      const y = (far[1] - point[1]) / length;
      if (!isFacing(x, y)) continue;
      if (!figure.isStroke && (chord.dx * y - chord.dy * x) * figure.inkSide < 0.3) continue;
      const to = { figure, knots: chord.leg, blend: blendOf(chord.leg, time) };
      narrows.push(narrowOf(from, to, [x, y], length - pens, ties));
    }
  };
  for (const figure of figures) {
    for (const knot of figure.knots) {
      if (knot.isControl) continue;
      lookFrom({ figure, knots: [knot], blend: [1] }, knot.at, (x, y) =>
        pointsAt(figure, knot, x, y),
      );
    }
    for (const { leg, part, parts, x, y, dx, dy } of figure.chords) {
      if (part * 2 !== parts) continue;
      lookFrom({ figure, knots: leg, blend: blendOf(leg, 0.5) }, [x, y], (wayX, wayY) =>
        leadsOut(figure, [dx, dy], wayX, wayY),
      );
    }
  }
  return narrows;
}
