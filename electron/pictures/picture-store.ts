// Recent pictures are kept between runs, so that the window can paint before the raster process,
// which takes longer to start than the window itself, is up.
import { readFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { version } from '../../package.json';
import type { Lru } from '../../shared/lru';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import { writeAtomically } from '../files/write';
import { knownSizes } from './art-file';
import { cachedPixels, knownBitmaps } from './pixel-cache';

const MAX_BYTES = 12 * 2 ** 20;
const MAX_SIZES = 2000;

interface Stored {
  version: string;
  bitmaps: [string, Bitmap][];
  sizes: [string, Size][];
}

/** The most recent entries that are ready, oldest first. Work still under way is not waited for. */
async function recent<Value>(
  cache: Lru<string, Promise<Value>>,
  maxWeight: number,
): Promise<[string, Value][]> {
  const read = cache.recent(maxWeight).map(async ([key, promise]): Promise<[string, Value][]> => {
    const value = await Promise.race([promise, undefined]).catch(() => undefined);
    return value === undefined ? [] : [[key, value]];
  });
  return (await Promise.all(read)).flat();
}

/** It is only a cache, so a failure to write it is of no account. */
export async function savePictures(path: string): Promise<void> {
  const stored: Stored = {
    version,
    bitmaps: await recent(knownBitmaps, MAX_BYTES),
    sizes: await recent(knownSizes, MAX_SIZES),
  };
  await writeAtomically(path, serialize(stored)).catch(() => undefined);
}

/** Returns whether there were any. Another release may draw differently, so its pictures are not used. */
export async function loadPictures(path: string): Promise<boolean> {
  try {
    const stored = deserialize(await readFile(path)) as Stored;
    if (stored.version !== version) return false;
    for (const [hash, size] of stored.sizes) knownSizes.set(hash, Promise.resolve(size));
    // Copied, because a view would send the whole file to the window along with each picture.
    for (const [key, bitmap] of stored.bitmaps)
      void cachedPixels(key, bitmap, async () => ({
        ...bitmap,
        data: new Uint8Array(bitmap.data),
      }));
    return stored.bitmaps.length > 0;
  } catch {
    return false;
  }
}
