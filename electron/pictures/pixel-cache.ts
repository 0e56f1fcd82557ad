import { Lru, remember, shareSuccess } from '../../shared/lru';
import type { Bitmap } from '../../shared/wx/bitmap';
import { drawPicture, type Picture, pictureKey } from '../../shared/wx/picture';
import type { Size } from '../../shared/wx/size';

const MAX_BYTES = 64 * 2 ** 20;
const OVERHEAD_BYTES = 1024;

/** Keys name content, never paths, so a changed file needs no invalidation. */
const knownBitmaps: Lru<string, Promise<Bitmap>> = new Lru(MAX_BYTES);

const bytesOf = ({ width, height }: Size): number => width * height * 4 + OVERHEAD_BYTES;

export function cachedPixels(
  key: string,
  size: Size,
  draw: () => Promise<Bitmap>,
): Promise<Bitmap> {
  return remember(knownBitmaps, key, draw, bytesOf(size));
}

/** A picture's pixels, drawn at most once while they stay in the cache. */
export function pixelsOf(picture: Picture): Promise<Bitmap> {
  const key = pictureKey(picture);
  if (picture.steps.length === 0) return picture.origin.draw();
  const draw = (): Promise<Bitmap> => drawPicture(picture);
  return key ? shareSuccess(knownBitmaps, key, draw, bytesOf(picture)) : draw();
}
