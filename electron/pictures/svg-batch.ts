import type { FitOutcome } from '../../shared/fit/outcome';
import type { Bitmap } from '../../shared/wx/bitmap';
import { longerSide, type Size } from '../../shared/wx/size';
import type { ArtInput } from '../raster/art-input';
import { runRasterJob } from '../raster/pool';
import { narrowPalette } from './narrow-palette';

interface Batch {
  sizes: Size[];
  drawn: Promise<Bitmap[]>;
}

/** Larger sizes are drawn alone: they would only make the sheet wide and mostly empty. */
const MAX_SHARED_SIDE = 200;
const MAX_SIZES = 24;

const gathering = new Map<string, Batch>();

/** The outcome travels with the pixels, so that whatever keeps the one keeps the other. */
export interface FittedBitmap extends Bitmap {
  fit?: FitOutcome;
}

async function drawFitted(input: ArtInput, sizes: Size[]): Promise<FittedBitmap[]> {
  return (await runRasterJob('drawSvgFitted', { ...input, sizes })).map(({ bitmap, fit }) => ({
    ...bitmap,
    fit,
  }));
}

/** Draws an SVG. Sizes of one `key` that are asked for together share a call to the renderer. */
export async function drawSvgBatched(
  key: string,
  input: ArtInput,
  size: Size,
  fit = false,
): Promise<Bitmap> {
  const batchKey = longerSide(size) > MAX_SHARED_SIDE ? `${key}@${size.width}x${size.height}` : key;
  let batch = gathering.get(batchKey);
  if (!batch || batch.sizes.length >= MAX_SIZES) {
    const sizes: Size[] = [];
    const drawn = new Promise(setImmediate).then(async () => {
      if (gathering.get(batchKey)?.sizes === sizes) gathering.delete(batchKey);
      const art = await narrowPalette(input);
      return fit ? drawFitted(art, sizes) : runRasterJob('drawSvg', { ...art, sizes });
    });
    batch = { sizes, drawn };
    gathering.set(batchKey, batch);
  }
  const index = batch.sizes.push(size) - 1;
  return (await batch.drawn)[index] as Bitmap;
}
