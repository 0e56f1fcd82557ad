import { darkLift } from '../../shared/color/contrast';
import { listBitmapColors, mapBitmapColors, recolorBitmap } from '../../shared/color/raster';
import type { ColorUse, Hex } from '../../shared/color/recolor';
import { findColorKey } from '../../shared/pixels/color-key';
import { resample } from '../../shared/pixels/resample';
import type { Bitmap } from '../../shared/wx/bitmap';
import { type Size, sizeOf } from '../../shared/wx/size';
import { encodePng } from '../formats/png';
import type { ArtInput } from './art-input';
import { decodeRaster } from './decode';
import { openAsGtk } from './open-as-gtk';

/** The largest picture in a raster file. */
async function drawRaster({
  bytes,
  recolor,
  liftForDark,
  asWx,
}: ArtInput & { asWx: boolean }): Promise<Bitmap> {
  const decoded = (await decodeRaster(bytes, asWx)).at(-1) as Bitmap;
  const colored = recolor ? recolorBitmap(decoded, recolor) : decoded;
  const lift = liftForDark && darkLift(thumbnail(colored));
  return lift ? mapBitmapColors(colored, lift) : colored;
}

/** Enough of a large picture to judge its colours by. */
function thumbnail(bitmap: Bitmap): Bitmap {
  return resample(bitmap, {
    width: Math.min(128, bitmap.width),
    height: Math.min(128, bitmap.height),
  });
}

/** Every size in a raster file, each as a plain PNG. */
async function cleanRaster(bytes: Uint8Array): Promise<{ size: Size; png: Uint8Array }[]> {
  return (await decodeRaster(bytes, false)).map((bitmap) => {
    // Colour under zero alpha is invisible, and would make equal pictures into different files.
    for (let at = 0; at < bitmap.data.length; at += 4)
      if (bitmap.data[at + 3] === 0) bitmap.data.fill(0, at, at + 3);
    return { size: sizeOf(bitmap), png: encodePng(bitmap) };
  });
}

async function rasterColors({
  bytes,
  symbolic,
}: {
  bytes: Uint8Array;
  symbolic: boolean;
}): Promise<ColorUse[]> {
  return listBitmapColors(thumbnail(await drawRaster({ bytes, asWx: false })), symbolic);
}

async function rasterColorKey(bytes: Uint8Array): Promise<Hex | undefined> {
  return findColorKey(await drawRaster({ bytes, asWx: true }));
}

export const imageJobs = { drawRaster, cleanRaster, rasterColors, rasterColorKey, openAsGtk };
