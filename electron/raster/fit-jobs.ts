import { type Fitted, judgeFit, needsPlain } from '../../shared/fit/judge';
import { type FitPlan, planFits } from '../../shared/fit/plan';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { coloredDesign, drawDesign } from './designs';

/** The SVG fitted to the pixel grid at each size. Where it is not fitted, the pixels are `drawSvg`'s. */
async function drawSvgFitted(input: ArtInput & { sizes: Size[] }): Promise<Fitted[]> {
  const design = await coloredDesign(input);
  const plans = planFits(design, input.sizes);
  const plainSizes = input.sizes.filter((_, at) => needsPlain(plans[at] as FitPlan));
  const plain = plainSizes.length > 0 ? await drawDesign(design, plainSizes) : [];
  return plans.map((plan) => judgeFit(plan, () => plain.shift() as Bitmap));
}

export const fitJobs = { drawSvgFitted };
