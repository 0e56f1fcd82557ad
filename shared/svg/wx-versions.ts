/** `uncorrected` is no release of wx: it is how baselines without a model number were drawn. */
export type NanoSvg = '3.2' | '3.3' | 'uncorrected';

/** Where the NanoSVGs in wx differ. In all else they are taken to be alike. */
export interface NanoSvgRules {
  /** Whether `a7 7 0 1014 0` is read as two flags and a point. */
  readsPackedArcFlags: boolean;
  /** Whether a gradient may be defined after the shape that uses it. */
  findsLateGradients: boolean;
  /** Whether a gradient of one stop is that colour, rather than memory past the stop. */
  paintsLoneStop: boolean;
  /** Whether `rgb(80.5%, …)` is a colour, and percentages are rounded rather than cut. */
  readsDecimalPercentages: boolean;
  /** What becomes of a channel over 255 in `rgb()`. What `spills` goes into the next channel. */
  channelExcess: 'spills' | 'clamped' | 'wraps';
  /** Whether a `paint-order` that names all three of its words is followed. */
  followsPaintOrder: boolean;
  /** Whether a file with a size but no shapes makes an invalid bundle. */
  needsShapes: boolean;
}

const IN_32: NanoSvgRules = {
  readsPackedArcFlags: false,
  findsLateGradients: false,
  paintsLoneStop: false,
  readsDecimalPercentages: false,
  channelExcess: 'spills',
  followsPaintOrder: false,
  needsShapes: false,
};

export const NANOSVG_RULES: Record<NanoSvg, NanoSvgRules> = {
  '3.2': IN_32,
  '3.3': {
    readsPackedArcFlags: true,
    findsLateGradients: true,
    paintsLoneStop: true,
    readsDecimalPercentages: true,
    channelExcess: 'clamped',
    followsPaintOrder: true,
    needsShapes: true,
  },
  uncorrected: { ...IN_32, paintsLoneStop: true, channelExcess: 'wraps' },
};
