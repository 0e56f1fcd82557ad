import type { Recolor } from '../color/recolor';
import { unreachable } from '../errors';
import type { Restyle } from '../look/restyle';
import { resample } from '../pixels/resample';
import { type Bitmap, padBitmap, placeBitmap, throughPremultiplied } from './bitmap';
import { rescaleBy } from './rescale';
import { type Size, sameSize, sizeOf } from './size';
import type { RescaleMethod } from './target';

/** The file that a provider chose, and why. */
export interface Source {
  path: string;
  /** The path as people know it, relative to its theme or folder. */
  name: string;
  format: 'svg' | 'raster';
  /** One sentence on what the provider had to choose from, such as "Papirus has 22 and 32". */
  choice: string;
  /** Whether wx's NanoSVG draws it, rather than a renderer that follows the standard. */
  drawnByWx?: boolean;
  recolor?: Recolor | undefined;
  /** The theme's stroke width and padding, where they change this SVG. */
  restyle?: Restyle | undefined;
  /** Whether it is lightened, if need be, to show on a dark background. */
  liftForDark?: boolean;
  /** Whether an SVG is fitted to the pixel grid, where that does it good. */
  fit?: boolean | undefined;
}

/** Where a picture's first pixels come from. */
export interface Origin {
  /** Equal keys mean equal pixels. Absent for pixels that were handed over as they are. */
  key?: string;
  source?: Source;
  draw(): Promise<Bitmap>;
}

/** Who resamples smoothly, as opposed to wx's own rescale. */
export type Resampler = 'artstack' | 'toolkit' | 'compositor';

export type Operation =
  | { op: 'pad' }
  /** Pads a design that is meant to be a little smaller than its slot. */
  | { op: 'centre' }
  | { op: 'add-row' }
  | { op: 'rescale'; method: RescaleMethod }
  | { op: 'resample'; by: Resampler };

/** `premultiplied` marks a step of wx's that reads and writes a bitmap as wxMSW stores it. */
type StoredOperation = Operation & { premultiplied?: true };

export type Step = StoredOperation & { from: Size; to: Size };

/**
 * A bitmap that has not been drawn yet. The wx rules run on pictures, so the same code that gives
 * pixels also tells how they came about, and can tell it without making them.
 */
export interface Picture extends Size {
  scaleFactor: number;
  origin: Origin;
  steps: readonly Step[];
}

export function createPicture(size: Size, origin: Origin): Picture {
  return { ...sizeOf(size), scaleFactor: 1, origin, steps: [] };
}

export function toPicture(image: Bitmap | Picture): Picture {
  if ('origin' in image) return image;
  const { width, height, data, scaleFactor = 1 } = image;
  if (data?.length !== width * height * 4) {
    throw new RangeError(
      `A ${width}×${height} bitmap needs ${width * height * 4} bytes of RGBA, found ${data?.length}`,
    );
  }
  return { ...createPicture(image, { draw: async () => image }), scaleFactor };
}

/** The picture after one more step, or the same picture if it has that size already. */
export function withStep(picture: Picture, operation: StoredOperation, size: Size): Picture {
  if (sameSize(picture, size)) return picture;
  const step: Step = { ...operation, from: sizeOf(picture), to: sizeOf(size) };
  return { ...step.to, scaleFactor: 1, origin: picture.origin, steps: [...picture.steps, step] };
}

function applyStep(bitmap: Bitmap, step: Step): Bitmap {
  switch (step.op) {
    case 'pad':
    case 'centre':
      return padBitmap(bitmap, step.to);
    case 'add-row':
      return placeBitmap(bitmap, step.to, 0, 0);
    case 'rescale':
      return rescaleBy(step.method, bitmap, step.to);
    case 'resample':
      return resample(bitmap, step.to);
    default:
      return unreachable(step);
  }
}

export function applySteps(bitmap: Bitmap, steps: readonly Step[]): Bitmap {
  return steps.reduce((current, step, at) => {
    if (!step.premultiplied) return applyStep(current, step);
    // Each storing loses a little more, and what one step has stored is not stored again for the next.
    const read = steps[at - 1]?.premultiplied ? current : throughPremultiplied(current);
    return throughPremultiplied(applyStep(read, step));
  }, bitmap);
}

export async function drawPicture(picture: Picture): Promise<Bitmap> {
  const { width, height, data } = applySteps(await picture.origin.draw(), picture.steps);
  return { width, height, data, scaleFactor: picture.scaleFactor };
}

/** Names a picture by its content: equal keys mean equal pixels. */
export function pictureKey({ origin, steps }: Picture): string | undefined {
  const describe = (step: Step): string =>
    `${step.op === 'rescale' ? step.method : step.op}${step.to.width}x${step.to.height}${step.premultiplied ? 'p' : ''}`;
  return origin.key && [origin.key, ...steps.map(describe)].join('>');
}
