import {
  type BlockDifference,
  pictureDistance,
  SAME_DETAIL,
  SAME_PICTURE,
  strayPixel,
  worstBlock,
} from '../pixels/compare';
import { resample } from '../pixels/resample';
import type { Bitmap } from '../wx/bitmap';
import { type Size, square } from '../wx/size';
import type { SvgNote } from './element';
import type { Point } from './geometry';
import { drawAsWx } from './wx-draw';
import { readAsWx } from './wx-scene';
import type { NanoSvg } from './wx-versions';

/** How far the model's mean, and its worst block, may be from real wx's in all but rare cases. */
const MEAN_MARGIN = 1;
const BLOCK_MARGIN = 16;
/** Where something is known to have been left out, even this faint a trace of it counts. */
const FAINT_DETAIL = 24;

interface Trial {
  side: number;
  /** Whether the mean counts. Smaller pictures are all edge, and larger ones add nothing. */
  isAveraged: boolean;
  /** Whether to look for hairlines and dots, which fill no block. */
  isFine: boolean;
}

const TRIALS: readonly Trial[] = [
  { side: 32, isAveraged: true, isFine: false },
  { side: 64, isAveraged: true, isFine: false },
  // NanoSVG drops what is shorter than a hundredth of a pixel, so a dot can go missing only here.
  { side: 16, isAveraged: false, isFine: true },
  { side: 128, isAveraged: false, isFine: true },
];

/** The sizes at which `judgeAsWx` needs the design drawn, in order. The last is the largest. */
export const JUDGED_SIZES: readonly Size[] = TRIALS.map(({ side }) => square(side));

/** How wx's drawing of an SVG compares with a design. */
export interface Verdict {
  /** Whether real wx can be relied on to draw it as the design, small and large. */
  isRight: boolean;
  /** Whether it is wrong by more than anti-aliasing explains. A thin icon can be neither. */
  isDamaged: boolean;
  /** `pictureDistance` at 32 px. */
  distance: number;
  /** A detail that differs: the size that shows it, and its place as a share of that size. */
  detail?: { side: number; place: Point } | undefined;
  /** What NanoSVG misreads, whether or not that shows. */
  faults: SvgNote[];
}

const UNREADABLE: SvgNote = {
  element: '<svg>',
  line: 1,
  cause: 'wx cannot read this file’s encoding or compression',
};

const SHAPELESS: SvgNote = {
  ...UNREADABLE,
  cause: 'wx 3.3 finds no shapes in it, and makes an invalid bundle',
};

/** Why wx makes no bundle of a file. What hid its shapes comes first. */
function refusalOf(candidate: Uint8Array): SvgNote[] {
  const lenient = readAsWx(candidate);
  return lenient ? [...lenient.faults, SHAPELESS] : [UNREADABLE];
}

/** A lost dot or hairline. When small, the design's own lines can alias, so it is shrunk as a check. */
function fineDifference(
  wanted: Bitmap,
  drawn: Bitmap,
  largest: Bitmap,
): BlockDifference | undefined {
  const stray = strayPixel(wanted, drawn, SAME_DETAIL);
  if (!stray || wanted === largest) return stray;
  return strayPixel(resample(largest, wanted), drawn, SAME_DETAIL);
}

/**
 * Judges SVG bytes, as wx draws them, against a design drawn at each of `JUDGED_SIZES`.
 * `isSuspect` says that the candidate lacks part of the design, which then must not show at all.
 */
export function judgeAsWx(
  candidate: Uint8Array,
  designed: readonly Bitmap[],
  isSuspect = false,
  version: NanoSvg = '3.2',
): Verdict {
  const reading = readAsWx(candidate, version);
  if (!reading)
    return { isRight: false, isDamaged: true, distance: 255, faults: refusalOf(candidate) };
  const { scene, faults, isErratic } = reading;
  // With no misreading to explain it, a mean somewhat past the limit is anti-aliasing on thin art.
  const damaging = SAME_PICTURE * (faults.length > 0 ? 1 : 3);
  const largest = designed.at(-1) as Bitmap;
  const means: number[] = [];
  let detail: Verdict['detail'];
  for (const [at, { side, isAveraged, isFine }] of TRIALS.entries()) {
    const [wanted, drawn] = [designed[at] as Bitmap, drawAsWx(scene, square(side))];
    if (isAveraged) means.push(pictureDistance(wanted, drawn));
    const limit = isSuspect && side > 64 ? FAINT_DETAIL : SAME_DETAIL - BLOCK_MARGIN;
    const block = worstBlock(wanted, drawn, 3);
    const spot = block.level > limit ? block : isFine && fineDifference(wanted, drawn, largest);
    if (spot) detail = { side, place: [spot.x / side, spot.y / side] };
    if (spot || Math.max(...means) > damaging) break;
  }
  const mean = Math.max(...means);
  const isBroken = isErratic || detail !== undefined;
  return {
    isRight: !isBroken && mean <= SAME_PICTURE - MEAN_MARGIN,
    isDamaged: isBroken || mean > damaging,
    distance: means[0] as number,
    detail,
    faults,
  };
}
