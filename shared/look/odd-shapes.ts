// Which icons of a set stand out in weight, size or centring. Each limit widens with the set's own
// spread, so a set with no habit has no odd ones.
import type { Point } from '../svg/geometry';
import { LOOK_GRID } from './restyle';
import type { Traits } from './traits';

export interface Member {
  traits: Traits;
  /** The width of its lines as drawn, if it is stroke-based. */
  lineWidth?: number | undefined;
}

export interface Oddity<Icon> {
  icon: Icon;
  value: number;
  /** What most of the set has. */
  usual: number;
}

interface OddWeight<Icon> extends Oddity<Icon> {
  /** Whether the figures are stroke widths, and not measured from pixels. */
  isLines: boolean;
}

/** Lines that differ by less than this pass for the same. */
const SAME_LINES = 1.15;

/** Gives the value that a share of these lie at or below. */
function quantiles(values: readonly number[]): (share: number) => number {
  const sorted = Float64Array.from(values).sort();
  return (share) => sorted[Math.round(share * (sorted.length - 1))] as number;
}

/** The width of the lines in three quarters of a set, if they have one. */
function usualLineWidth(set: readonly Member[]): number | undefined {
  const widths = set.flatMap(({ lineWidth }) => lineWidth ?? []);
  const usual = quantiles(widths)(0.5);
  const alike = widths.filter((width) => isSameLine(width, usual));
  return alike.length >= set.length * 0.75 ? usual : undefined;
}

function isSameLine(a: number, b: number): boolean {
  return Math.max(a / b, b / a) < SAME_LINES;
}

export function oddWeights<Icon extends Member>(set: readonly Icon[]): OddWeight<Icon>[] {
  const [at, lines] = [quantiles(set.map(({ traits }) => traits.weight)), usualLineWidth(set)];
  const spread = (at(0.75) / at(0.25)) ** 3;
  const heavy = Math.max(at(0.5) * 1.4, at(0.9) * 1.25, at(0.75) * spread);
  // Among solid shapes of all kinds, a thin one is only another kind.
  const light = spread > 2 ? 0 : Math.min(at(0.5) / 1.35, at(0.1) / 1.2, at(0.25) / spread);
  return set.flatMap((icon): OddWeight<Icon>[] => {
    const { lineWidth, traits } = icon;
    const isStroked = lines !== undefined && lineWidth !== undefined;
    if (isStroked && !isSameLine(lineWidth, lines))
      return [{ icon, value: lineWidth, usual: lines, isLines: true }];
    // Dots and dashes of the right width measure light, and lines that run close measure heavy.
    const isOdd = isStroked
      ? traits.weight > Math.max(heavy, at(0.5) * 2)
      : traits.weight > heavy || traits.weight < light;
    return isOdd ? [{ icon, value: traits.weight, usual: at(0.5), isLines: false }] : [];
  });
}

export function oddSizes<Icon extends Member>(set: readonly Icon[]): Oddity<Icon>[] {
  const at = quantiles(set.map(({ traits }) => traits.extent));
  // A cross or a chevron is rightly a third smaller than a page or a disc.
  const small = Math.min(at(0.5) * 0.6, at(0.1) * 0.85);
  const allButAFew = 1 - Math.max(0.05, 3 / set.length);
  const large = Math.max(at(0.9) + 2, at(allButAFew) + 1, Math.min(LOOK_GRID, at(0.5) * 1.25));
  const bulky = quantiles(set.map(({ traits }) => traits.bulk))(0.9) + 1.5;
  const smaller = set.filter(({ traits }) => traits.extent < small);
  const larger = set.filter(({ traits }) => traits.extent >= large && traits.bulk >= bulky);
  // Several of one size are a series, such as bullets.
  const isSeries = (icons: readonly Icon[]): boolean =>
    icons.length >= 4 && new Set(icons.map(({ traits }) => traits.extent)).size === 1;
  return [smaller, larger]
    .flatMap((icons) => (isSeries(icons) ? [] : icons))
    .map((icon) => ({ icon, value: icon.traits.extent, usual: at(0.5) }));
}

/** How far off centre it is on each axis. A play triangle is moved to look centred, so box and ink must agree. */
export function offsetOf({ boxOffset, inkOffset }: Traits): Point {
  const agreed = (box: number, ink: number): number =>
    box * ink > 0 ? Math.sign(box) * Math.min(Math.abs(box), Math.abs(ink)) : 0;
  return [agreed(boxOffset[0], inkOffset[0]), agreed(boxOffset[1], inkOffset[1])];
}

export function oddCentres<Icon extends Member>(set: readonly Icon[]): Oddity<Icon>[] {
  const offsets = set.map(({ traits }) => Math.max(...offsetOf(traits).map(Math.abs)));
  const at = quantiles(offsets);
  const limit = Math.max(2.25, at(0.9) * 3);
  return set.flatMap((icon, index) => {
    const value = offsets[index] as number;
    return value >= limit ? [{ icon, value, usual: at(0.5) }] : [];
  });
}
