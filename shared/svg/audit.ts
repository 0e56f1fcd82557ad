import { describeNote, type SvgNote } from './element';

/** How an SVG fares in wx. Distances are `pictureDistance` from the design, at 32 px. */
export interface SvgAudit {
  /** Whether wx draws the file as it is wrongly, by more than anti-aliasing, at any judged size. */
  isDamaged: boolean;
  /** Of the file as it is. A lost detail hardly moves it: `isDamaged` is the verdict. */
  distance: number;
  /** What NanoSVG misreads. It matters only where the file `isDamaged`. */
  faults: SvgNote[];
  /** The file rewritten for NanoSVG. */
  repaired: string;
  repairedDistance: number;
  /** Whether wx draws `repaired` as designed, small and large. If not, it is exported as PNG only. */
  isRepairable: boolean;
  /** Whether `repaired` may replace the file: it is repairable, and nothing at all was left out. */
  isLossless: boolean;
  /** What the repair had to leave out, with the likeliest cause of a difference first. */
  losses: SvgNote[];
  text: SvgNote[];
  external: SvgNote[];
}

/** What exports do about the file, as a sentence. */
export function describeOutcome({ isRepairable, losses: [loss] }: SvgAudit): string {
  if (isRepairable) return 'Exports hold a repaired copy.';
  return loss
    ? `It cannot be repaired (${describeNote(loss).replace('Line', 'line')}), so exports hold PNGs only.`
    : 'Even repaired, it would not quite match in wx, so exports hold PNGs only.';
}
