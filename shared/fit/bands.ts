// A filled outline does not say that it is a line of some weight. Looking across it finds out.

import type { Chord } from './chords';
import { WIDEST_STEM } from './units';

/** What a filled contour is the side of. */
export interface Band {
  /** 1 if the ink lies to the right of the contour, and -1 if to its left. */
  inkSide: number;
  /** The width of the line that it mostly borders: negative if cut out of ink, and 0 if none. */
  width: number;
  /** How much of the contour borders that line. */
  length: number;
}

interface Sighting {
  width: number;
  length: number;
}

/** Looks taken from one contour, at most. */
const LOOKS = 16;
const PARALLEL = 0.94;

interface View {
  /** The distance to the next side on each hand, or 0 if that side is not parallel. */
  right: number;
  left: number;
  inkSide: number;
}

/** Looks both ways from a point `share` of the way along a chord. */
function lookAcross(from: Chord, share: number, chords: Chord[], evenOdd: boolean): View {
  const x = from.x + from.dx * from.length * share;
  const y = from.y + from.dy * from.length * share;
  const view = { right: 0, left: 0, inkSide: 0 };
  let right = Infinity;
  let left = Infinity;
  let winding = 0;
  for (const chord of chords) {
    const facing = chord.dx * from.dx + chord.dy * from.dy;
    const before = (chord.x - x) * from.dx + (chord.y - y) * from.dy;
    const after = before + facing * chord.length;
    if (before < 0 === after < 0 || chord === from) continue;
    const along = before / (before - after);
    const away =
      (chord.y + chord.dy * chord.length * along - y) * from.dx -
      (chord.x + chord.dx * chord.length * along - x) * from.dy;
    const bowed =
      away + 4 * (chord.bulge * along * (1 - along) * facing - from.bulge * share * (1 - share));
    const width = Math.abs(facing) > PARALLEL ? Math.abs(bowed * facing) : 0;
    if (away > 1e-6) winding += facing < 0 ? 1 : -1;
    if (away > 1e-6 && away < right) {
      right = away;
      view.right = width;
    } else if (away < -1e-6 && -away < left) {
      left = -away;
      view.left = width;
    }
  }
  const isInk = (turns: number): number => Number(evenOdd ? turns % 2 !== 0 : turns !== 0);
  view.inkSide = isInk(winding) - isInk(winding - 1);
  return view;
}

/** The width seen along the greatest length. */
function commonest(sightings: Sighting[]): Sighting {
  let best = { width: 0, length: 0 };
  for (const { width } of sightings) {
    if (width === 0 || width > WIDEST_STEM) continue;
    let length = 0;
    let sum = 0;
    for (const other of sightings) {
      if (Math.abs(other.width - width) > width * 0.06) continue;
      length += other.length;
      sum += other.width * other.length;
    }
    const isBetter = length > best.length + 1e-6;
    if (isBetter || (length > best.length - 1e-6 && width < best.width))
      best = { width: sum / length, length };
  }
  return best;
}

function bandOf(own: Chord[], all: Chord[], evenOdd: boolean): Band {
  const perimeter = own.reduce((sum, { length }) => sum + length, 0);
  const stride = Math.max(1.5, perimeter / LOOKS);
  const shortest = Math.min(stride / 4, perimeter / own.length / 2);
  const ink: Sighting[] = [];
  const gaps: Sighting[] = [];
  let vote = 0;
  for (const chord of own) {
    if (chord.length <= shortest) continue;
    const count = Math.ceil(chord.length / stride);
    const length = chord.length / count;
    for (let look = 0; look < count; look++) {
      // Just off the middle, where a corner often lies opposite.
      const { right, left, inkSide } = lookAcross(chord, (look + 0.499) / count, all, evenOdd);
      vote += inkSide * length;
      if (inkSide === 0) continue;
      ink.push({ width: inkSide > 0 ? right : left, length });
      gaps.push({ width: inkSide > 0 ? left : right, length });
    }
  }
  const inkSide = vote < 0 ? -1 : 1;
  const line = commonest(ink);
  const cut = commonest(gaps);
  if (cut.length > Math.max(perimeter * 0.4, line.length * 1.6))
    return { inkSide, width: -cut.width, length: cut.length };
  return line.length > perimeter * 0.2 ? { inkSide, ...line } : { inkSide, width: 0, length: 0 };
}

/** The band of each contour of one filled shape. */
export function findBands(chords: Chord[][], evenOdd: boolean): Band[] {
  const all = chords.flat();
  return chords.map((own) => bandOf(own, all, evenOdd));
}
