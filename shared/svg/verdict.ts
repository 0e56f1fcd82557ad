import { pictureDistance, SAME_DETAIL, SAME_PICTURE, worstBlock } from '../pixels/compare';
import type { Bitmap } from '../wx/bitmap';
import { type Size, square } from '../wx/size';
import type { SvgNote } from './element';
import type { Point } from './geometry';
import { drawAsWx } from './wx-draw';
import { readAsWx } from './wx-scene';

/** How far the model's mean, and its worst block, may be from real wx's in all but rare cases. */
const MEAN_MARGIN = 2;
const BLOCK_MARGIN = 16;

interface Trial {
  side: number;
  /** The side of the block that must not differ throughout by more than `limit`. */
  block: number;
  limit: number;
  /** Whether the mean counts. Smaller pictures are all edge, and larger ones add nothing. */
  isAveraged: boolean;
}

const TRIALS: readonly Trial[] = [
  { side: 32, block: 3, limit: SAME_DETAIL - BLOCK_MARGIN, isAveraged: true },
  { side: 64, block: 3, limit: SAME_DETAIL - BLOCK_MARGIN, isAveraged: true },
  // NanoSVG drops what is shorter than a hundredth of a pixel, so a dot can go missing only here.
  { side: 16, block: 1, limit: 160, isAveraged: false },
  // A hairline fills no block at 64 px.
  { side: 128, block: 2, limit: SAME_DETAIL, isAveraged: false },
];

/** The sizes at which `judgeAsWx` needs the design drawn, in order. */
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

/** Judges SVG bytes, as wx draws them, against a design drawn at each of `JUDGED_SIZES`. */
export function judgeAsWx(candidate: Uint8Array, designed: readonly Bitmap[]): Verdict {
  const reading = readAsWx(candidate);
  if (!reading) return { isRight: false, isDamaged: true, distance: 255, faults: [UNREADABLE] };
  const { scene, faults, isErratic } = reading;
  const means: number[] = [];
  let detail: Verdict['detail'];
  for (const [at, { side, block, limit, isAveraged }] of TRIALS.entries()) {
    const [wanted, drawn] = [designed[at] as Bitmap, drawAsWx(scene, square(side))];
    if (isAveraged) means.push(pictureDistance(wanted, drawn));
    const { x, y, level } = worstBlock(wanted, drawn, block);
    if (level <= limit) continue;
    detail = { side, place: [x / side, y / side] };
    break;
  }
  const mean = Math.max(...means);
  const isBroken = isErratic || detail !== undefined;
  return {
    isRight: !isBroken && mean <= SAME_PICTURE - MEAN_MARGIN,
    isDamaged: isBroken || mean > SAME_PICTURE * (faults.length > 0 ? 1 : 3),
    distance: means[0] as number,
    detail,
    faults,
  };
}
