import { largestShift, softnessOfColors } from '../pixels/softness';
import type { Bitmap } from '../wx/bitmap';
import type { FitOutcome } from './outcome';
import { type FitPlan, TOO_DENSE } from './plan';

export interface Fitted {
  bitmap: Bitmap;
  fit: FitOutcome;
}

/** As much as a solid edge that moves by two pixels. */
const HARMFUL_SHIFT = 0.5;

/** Whether three pixels in a row or a column have all changed plainly, and alike. */
function movesAnEdge(before: Bitmap, after: Bitmap): boolean {
  const { width, height } = before;
  const levelOf = ({ data }: Bitmap, at: number): number =>
    (data[at] as number) * (at % 4 === 3 ? 1 : (data[at | 3] as number) / 255);
  const changeAt = (at: number): number => levelOf(after, at) - levelOf(before, at);
  for (let at = 0; at < before.data.length; at++) {
    const change = changeAt(at);
    if (Math.abs(change) < 40) continue;
    const goesOn = (step: number): boolean =>
      [1, 2].every((count) => Math.abs(changeAt(at + count * step) - change) < 8);
    const pixel = at >> 2;
    if (
      (pixel % width < width - 2 && goesOn(4)) ||
      (pixel < width * (height - 2) && goesOn(width * 4))
    )
      return true;
  }
  return false;
}

/** Whether `judgeFit` needs the unfitted pixels. */
export function needsPlain(plan: FitPlan): boolean {
  return 'outcome' in plan || plan.doubt !== undefined;
}

/** Carries out a plan. Where geometry left a doubt, the pixels settle it. */
export function judgeFit(plan: FitPlan, plainPixels: () => Bitmap): Fitted {
  if ('outcome' in plan) return { bitmap: plainPixels(), fit: plan.outcome };
  if (!plan.doubt) return { bitmap: plan.paint(), fit: { status: 'fitted' } };
  const plain = plainPixels();
  const leave = (reason: string): Fitted => ({
    bitmap: plain,
    fit: { status: 'left-alone', reason },
  });
  const bitmap = plan.paint();
  if (plan.doubt === 'may-be-hidden' && !movesAnEdge(plain, bitmap))
    return { bitmap: plain, fit: { status: 'on-grid' } };
  if (largestShift(plain, bitmap) > HARMFUL_SHIFT) return leave(TOO_DENSE);
  if (softnessOfColors(bitmap).soft > softnessOfColors(plain).soft)
    return leave('fitting would make it no sharper');
  return { bitmap, fit: { status: 'fitted' } };
}
