import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isCacheEmpty, switchCacheOn } from '../cache/cache';
import { warmRasterPool } from '../raster/pool';

/** Opens the cache. If it holds nothing, a raster process starts now, alongside the window. */
export async function openWindowCache(userData: string): Promise<void> {
  switchCacheOn();
  // Release 0.1 kept the window's pictures there. If the file has to stay, it does no harm.
  await rm(join(userData, 'pictures.cache'), { force: true }).catch(() => undefined);
  if (await isCacheEmpty()) warmRasterPool();
}
