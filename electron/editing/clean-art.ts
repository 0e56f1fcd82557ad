import { unpackSvg } from '../../shared/svg/parse';
import { longerSide, square } from '../../shared/wx/size';
import { type ArtFile, artFileOf, naturalSize } from '../pictures/art-file';
import { svgPicture } from '../pictures/pictures';
import { runRasterJob } from '../raster/pool';

/** One picture in the form that a theme stores. */
export interface CleanArt {
  format: 'svg' | 'png';
  bytes: Uint8Array;
  /** The longer side that the file itself states. */
  side: number;
}

/** Proves that a file can be drawn. An SVG keeps its source; each size in a raster becomes a plain PNG. */
export async function cleanArt(file: ArtFile): Promise<CleanArt[]> {
  if (file.format === 'raster') {
    const pictures = await runRasterJob('cleanRaster', file.bytes);
    return pictures.map(({ size, png }) => ({
      format: 'png',
      bytes: png,
      side: longerSide(size),
    }));
  }
  const { width, height } = await naturalSize(file);
  const unpacked = artFileOf(file.path, unpackSvg(file.bytes));
  await svgPicture(unpacked, square(32), { name: file.path, choice: '' }).origin.draw();
  return [{ format: 'svg', bytes: unpacked.bytes, side: Math.round(Math.max(width, height)) }];
}
