import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { checkImageSize, headerSize, sniffFormat } from '../../shared/pixels/sniff';
import { mentionsColorScheme } from '../../shared/svg/color-scheme';
import { type Size, sizeOf } from '../../shared/wx/size';
import { readThroughArchives } from '../files/archives';
import { hashOf } from '../files/hash';
import { runRasterJob } from '../raster/pool';

/** An image file's content. */
export interface ArtFile {
  path: string;
  bytes: Uint8Array;
  hash: string;
  format: 'svg' | 'raster';
  /** Whether a palette's roles could change it. */
  mayFollowRoles: boolean;
  /** Whether it may have rules of its own for a dark colour scheme. */
  mayFollowScheme: boolean;
  /** Whether a stroke width could change it. */
  mayHaveStrokes: boolean;
}

/** By content hash. */
export const knownSizes: Lru<string, Promise<Size>> = new Lru(20_000);

export function artFileOf(path: string, bytes: Uint8Array): ArtFile {
  const format = sniffFormat(bytes);
  const isSvg = format === 'svg' || format === 'svgz';
  // Compressed or UTF-16 text cannot be searched as it is, so it is given the benefit of the doubt.
  const mayHold = (word: RegExp): boolean =>
    isSvg && (bytes.includes(0) || word.test(Buffer.from(bytes).toString('latin1')));
  return {
    path,
    bytes,
    hash: hashOf(bytes),
    format: isSvg ? 'svg' : 'raster',
    mayFollowRoles: mayHold(/currentcolor/i),
    mayFollowScheme: isSvg && mentionsColorScheme(bytes),
    mayHaveStrokes: mayHold(/stroke/i),
  };
}

/** Reads each file once. Make a new one to see later changes. */
export class ArtReader {
  private readonly files: Lru<string, Promise<ArtFile>> = new Lru(48 * 2 ** 20);

  read(path: string): Promise<ArtFile> {
    const reading = remember(this.files, path, async () => {
      const file = artFileOf(path, await readThroughArchives(path));
      this.files.set(path, reading, file.bytes.length + 1024);
      return file;
    });
    return reading;
  }
}

/** A file's own size. For most rasters the header tells; the rest are asked of the raster process. */
export function naturalSize({ path, bytes, hash, format }: ArtFile): Promise<Size> {
  const measure = async (): Promise<Size> => {
    if (format === 'svg') return runRasterJob('measureSvg', bytes);
    const size =
      headerSize(bytes) ?? sizeOf(await runRasterJob('drawRaster', { bytes, asWx: true }));
    checkImageSize(size);
    return size;
  };
  return remember(knownSizes, hash, measure).catch((error: unknown) => {
    throw fileError(path, error);
  });
}
