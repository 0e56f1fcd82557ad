import { ArtstackError, fileError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import type { Restyle } from '../../shared/look/restyle';
import { Lru } from '../../shared/lru';
import type { Bitmap } from '../../shared/wx/bitmap';
import { createPicture, type Picture, type Source } from '../../shared/wx/picture';
import { longerSide, type Size, sizeOf } from '../../shared/wx/size';
import { nanoSvgOf, type Target, VERSION_RULES } from '../../shared/wx/target';
import { hashOf } from '../files/hash';
import type { ArtInput } from '../raster/art-input';
import { runRasterJob } from '../raster/pool';
import { type ArtFile, naturalSize } from './art-file';
import { cachedPixels } from './pixel-cache';
import { drawSvgBatched } from './svg-batch';

/** What a provider adds to a file: its words about it, and the palette. */
export type Telling = Omit<Source, 'path' | 'format' | 'drawnByWx'>;

export type Styling = Pick<Source, 'recolor' | 'liftForDark'> & { restyle?: Restyle | undefined };

/**
 * Keys outlive a release, in export manifests. Raise this whenever an SVG comes
 * to be drawn or repaired differently, so that the old result is not taken for the new.
 */
const SVG_REVISION = '-r2';
/** The same, for how it is fitted to the pixel grid. */
const FIT_REVISION = '-fit1';

/** Files that went past a limit. Trying one again at every size would cost seconds each time. */
const refused: Lru<string, ArtstackError> = new Lru(1000);

function pictureOf(
  file: ArtFile,
  size: Size,
  style: string,
  source: Source,
  draw: () => Promise<Bitmap>,
): Picture {
  if (longerSide(size) > LIMITS.renderSide && file.format === 'svg') {
    throw new ArtstackError(
      'limit',
      `${file.path}: ${size.width}×${size.height} is past the limit of ${LIMITS.renderSide} px a side`,
    );
  }
  const key = `${file.hash}${file.format === 'svg' ? SVG_REVISION : ''}${style}@${size.width}x${size.height}`;
  // A slow drawing may be slow only when large.
  const refusalKey = `${file.hash}${style}${size.height > 256 ? size.height : ''}`;
  const guarded = async (): Promise<Bitmap> => {
    try {
      const known = refused.get(refusalKey);
      if (known) throw known;
      return await cachedPixels(key, size, draw);
    } catch (error) {
      if (error instanceof ArtstackError && error.code === 'limit') refused.set(refusalKey, error);
      throw fileError(file.path, error);
    }
  };
  return createPicture(size, { key, source, draw: guarded });
}

function styleKey({ recolor, liftForDark, restyle }: Styling): string {
  const part = (label: string, value: object | undefined): string =>
    value ? `-${label}${hashOf(JSON.stringify(value)).slice(0, 12)}` : '';
  return `${part('', recolor)}${liftForDark ? '-lift' : ''}${part('look', restyle)}`;
}

export function artInput(file: ArtFile, { recolor, liftForDark, restyle }: Styling): ArtInput {
  return { bytes: file.bytes, recolor, liftForDark, restyle };
}

/** An SVG as designed, and fitted to the pixel grid if `telling` says so. */
export function svgPicture(file: ArtFile, size: Size, telling: Telling): Picture {
  const style = styleKey(telling) + (telling.fit ? FIT_REVISION : '');
  return pictureOf(file, size, style, { ...telling, path: file.path, format: 'svg' }, () =>
    drawSvgBatched(file.hash + style, artInput(file, telling), sizeOf(size), telling.fit),
  );
}

/** An SVG as the target's wx draws it. */
export function wxSvgPicture(file: ArtFile, size: Size, target: Target, telling: Telling): Picture {
  const version = nanoSvgOf(target);
  const darken = target.platform === 'gtk' && VERSION_RULES[target.wx].darkensSvgOnGtk;
  return pictureOf(
    file,
    size,
    `-wx${version}${darken ? '-darkened' : ''}`,
    { ...telling, path: file.path, format: 'svg', drawnByWx: true },
    () =>
      runRasterJob('drawWithNanoSvg', { bytes: file.bytes, size: sizeOf(size), version, darken }),
  );
}

/** A raster at its own size. Colour profiles are ignored, as wx and GTK ignore them. */
export async function rasterPicture(file: ArtFile, telling: Telling): Promise<Picture> {
  return pictureOf(
    file,
    await naturalSize(file),
    styleKey(telling),
    { ...telling, fit: undefined, path: file.path, format: 'raster' },
    () => runRasterJob('drawRaster', { ...artInput(file, telling), asWx: true }),
  );
}
