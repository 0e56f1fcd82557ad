import { fileError } from '../../shared/errors';
import type { Restyle } from '../../shared/look/restyle';
import { Lru, remember } from '../../shared/lru';
import type { Look } from '../../shared/theme/document';
import type { ArtFile } from '../pictures/art-file';
import { runRasterJob } from '../raster/pool';

const widths: Lru<string, Promise<number | null>> = new Lru(50_000);

/** The width of a file's lines, in pixels of a 24 px icon, if it is a stroke-based SVG. */
export async function lineWidthIn(file: ArtFile): Promise<number | undefined> {
  if (!file.mayHaveStrokes) return undefined;
  try {
    const width = await remember(widths, file.hash, () => runRasterJob('svgLineWidth', file.bytes));
    return width ?? undefined;
  } catch (error) {
    throw fileError(file.path, error);
  }
}

/** What a look does to a file. Nothing if it leaves it as it is, so that its pictures keep their keys. */
export async function restyleFor(
  file: ArtFile,
  { strokeWidth, padding }: Look,
): Promise<Restyle | undefined> {
  if (file.format !== 'svg' || !(strokeWidth || padding)) return undefined;
  const from = await lineWidthIn(file);
  const lines = from === undefined ? undefined : { from, to: strokeWidth ?? from };
  if (padding) return { ...(lines && { lines }), padding };
  return lines && lines.from !== lines.to ? { lines } : undefined;
}
