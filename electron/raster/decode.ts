import { ArtstackError, describeError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { checkImageSize, headerSize, sniffFormat } from '../../shared/pixels/sniff';
import { encodeText } from '../../shared/text';
import { type Bitmap, createBitmap } from '../../shared/wx/bitmap';
import { decodeBmp } from '../formats/dib';
import { readIcns } from '../formats/icns';
import { type Entry, readIco } from '../formats/ico';
import { decodeXpm } from '../formats/xpm';
import { sharp } from './sharp';

export function unknownFormat(bytes: Uint8Array): ArtstackError {
  const expected = 'it is not an SVG, PNG, ICO, ICNS, XPM, BMP, GIF, JPEG or WebP image';
  return new ArtstackError('unreadable', bytes.length === 0 ? 'the file is empty' : expected);
}

const BLANK_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

let firstCall: Promise<unknown> | undefined;

/** sharp's first call starts its threads, which takes as long as thirty icons. */
export function warmSharp(): void {
  // Whatever it fails of, the next call fails of too, and that one has a job to report to.
  firstCall ??= callSharp(encodeText(BLANK_SVG), true).catch(() => undefined);
}

/** Runs sharp. Only bytes that were sniffed as a raster, or SVG that Artstack wrote, may come here. */
export async function runSharp(bytes: Uint8Array, ignoreMetadata: boolean): Promise<Bitmap> {
  firstCall ??= Promise.resolve();
  await firstCall;
  return callSharp(bytes, ignoreMetadata);
}

async function callSharp(bytes: Uint8Array, ignoreMetadata: boolean): Promise<Bitmap> {
  const { data, info } = await sharp(bytes, {
    ignoreIcc: ignoreMetadata,
    autoOrient: !ignoreMetadata,
    failOn: 'error',
    limitInputPixels: LIMITS.imagePixels,
    // Sizes have been checked already, and sharp's own limit refuses a long embedded image.
    unlimited: true,
  })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return createBitmap(info, new Uint8Array(data));
}

async function decodeCompressed(bytes: Uint8Array, asWx: boolean): Promise<Bitmap> {
  const label = sniffFormat(bytes)?.toUpperCase();
  const size = headerSize(bytes);
  if (!size) throw new ArtstackError('unreadable', `the ${label} header is cut short`);
  checkImageSize(size);
  return runSharp(bytes, asWx).catch((error: unknown) => {
    const cause = describeError(error).split('\n')[0];
    throw new ArtstackError('unreadable', `the ${label} data is damaged or cut short (${cause})`);
  });
}

async function decodeEntries(entries: Entry[], asWx: boolean): Promise<Bitmap[]> {
  const bySize = new Map<string, Bitmap>();
  let pixels = 0;
  for (const entry of entries) {
    const content = entry();
    const bitmap = content instanceof Uint8Array ? await decodeCompressed(content, asWx) : content;
    pixels += bitmap.width * bitmap.height;
    if (pixels > LIMITS.imagePixels)
      throw new ArtstackError(
        'limit',
        `its icons together are past the limit of ${LIMITS.imagePixels} pixels`,
      );
    bySize.set(`${bitmap.width}x${bitmap.height}`, bitmap);
  }
  return [...bySize.values()].sort((a, b) => a.height - b.height);
}

/** Every size in a raster file, smallest first. `asWx` ignores colour profiles and rotation, as wx does. */
export async function decodeRaster(bytes: Uint8Array, asWx: boolean): Promise<Bitmap[]> {
  switch (sniffFormat(bytes)) {
    case 'png':
    case 'jpeg':
    case 'gif':
    case 'webp':
      return [await decodeCompressed(bytes, asWx)];
    case 'bmp':
      return [decodeBmp(bytes)];
    case 'xpm':
      return [decodeXpm(bytes)];
    case 'ico':
      return decodeEntries(readIco(bytes), asWx);
    case 'icns':
      return decodeEntries(readIcns(bytes), asWx);
    default:
      throw unknownFormat(bytes);
  }
}
