import type { SvgNote } from './element';

/** How an SVG fares in wx. Distances are `pictureDistance` from the design, at 32 px. */
export interface SvgAudit {
  /** Of the file as it is. */
  distance: number;
  /** What NanoSVG misreads. It matters only where `distance` is large. */
  faults: SvgNote[];
  /** The file rewritten for NanoSVG. */
  repaired: string;
  repairedDistance: number;
  /** Whether wx draws `repaired` as the same picture. If not, it is exported as PNG only. */
  isRepairable: boolean;
  /** What the repair had to leave out. */
  losses: SvgNote[];
  text: SvgNote[];
  external: SvgNote[];
}

/** What exports do about the file, as a sentence. */
export function describeOutcome({ isRepairable, losses: [loss] }: SvgAudit): string {
  if (isRepairable) return 'Exports hold a repaired copy.';
  const reason = loss
    ? `It cannot be repaired (${loss.cause})`
    : 'Even repaired, it would not quite match in wx';
  return `${reason}, so exports hold PNGs only.`;
}
