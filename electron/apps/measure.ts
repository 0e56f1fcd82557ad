// What inference needs of each image. A file that cannot be read has no size and no picture here:
// it still becomes a drawing, and whatever draws or checks it names the cause.
import type { ImageFile } from '../../shared/layout/place';
import type { Look } from '../../shared/layout/reading';
import { resample } from '../../shared/pixels/resample';
import { throwIfCancelled, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { containSize, longerSide, type Size, square } from '../../shared/wx/size';
import { artFileOf } from '../pictures/art-file';
import { unlessBroken } from '../pictures/faults';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import { factsOf } from './file-facts';
import { statedSizes } from './stated-sizes';

const LOOK_SIZE: Size = square(32);

export async function measureImages(
  root: string,
  paths: readonly string[],
  work: Work,
): Promise<ImageFile[]> {
  const label = 'Measuring images';
  const sizes = await factsOf('sizes', { root, paths }, { ...work, label }, statedSizes);
  return paths.map((path, at) => ({ path, sizes: sizes[at] ?? [] }));
}

/** Draws each file small, once. */
export function lookWith(read: (path: string) => Promise<Uint8Array>, work: Work): Look {
  const seen = new Map<string, Promise<Bitmap | undefined>>();
  let done = 0;
  const draw = async (path: string): Promise<Bitmap> => {
    throwIfCancelled(work);
    const [file, telling] = [artFileOf(path, await read(path)), { name: path, choice: '' }];
    const picture =
      file.format === 'svg'
        ? svgPicture(file, LOOK_SIZE, telling)
        : await rasterPicture(file, telling);
    const bitmap = await picture.origin.draw();
    work.onProgress?.({ label: 'Comparing pictures', done: ++done, total: seen.size });
    const isSmall = longerSide(bitmap) <= LOOK_SIZE.width;
    return isSmall ? bitmap : resample(bitmap, containSize(bitmap, LOOK_SIZE));
  };
  return (path) =>
    seen.get(path) ??
    seen.set(path, draw(path).catch(unlessBroken)).get(path) ??
    Promise.resolve(undefined);
}
