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
  const { soft } = softnessOfColors(plain);
  if (plan.doubt === 'may-be-sharp' && soft === 0)
    return { bitmap: plain, fit: { status: 'on-grid' } };
  const bitmap = plan.paint();
  if (largestShift(plain, bitmap) > HARMFUL_SHIFT) return leave(TOO_DENSE);
  if (softnessOfColors(bitmap).soft >= soft) return leave('fitting would make it no sharper');
  return { bitmap, fit: { status: 'fitted' } };
}
