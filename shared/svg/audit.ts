import { describeNote, type SvgNote } from './element';

/** How wx draws an SVG as it is. */
export interface SvgDamage {
  /** Whether it is wrong, by more than anti-aliasing, at any judged size. */
  isDamaged: boolean;
  /** What NanoSVG misreads. It matters only where the file `isDamaged`. */
  faults: SvgNote[];
  text: SvgNote[];
}

/** An SVG rewritten for NanoSVG. It is the same for all versions of wx, as an export serves them all. */
export interface SvgRepair {
  repaired: string;
  /** `pictureDistance` of wx's drawing from the design, at 32 px. */
  repairedDistance: number;
  /** Whether wx draws `repaired` as designed, small and large. If not, it is exported as PNG only. */
  isRepairable: boolean;
  /** Whether `repaired` may replace the file: it is repairable, and nothing at all was left out. */
  isLossless: boolean;
  /** What the repair had to leave out, with the likeliest cause of a difference first. */
  losses: SvgNote[];
}

export type SvgAudit = SvgDamage & SvgRepair;

/** What exports do about the file, as a sentence. */
export function describeOutcome({ isRepairable, losses: [loss] }: SvgRepair): string {
  if (isRepairable) return 'Exports hold a repaired copy.';
  return loss
    ? `It cannot be repaired (${describeNote(loss).replace('Line', 'line')}), so exports hold PNGs only.`
    : 'Even repaired, it would not quite match in wx, so exports hold PNGs only.';
}
