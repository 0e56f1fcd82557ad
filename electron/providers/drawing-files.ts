// The files behind drawings, and the sizes that they have of themselves.
import { join } from 'node:path';
import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import type { Drawing } from '../../shared/theme/drawing';
import { MAX_LOGICAL_SIZE } from '../../shared/wx/request';
import {
  containSize,
  divideSize,
  longerSide,
  type Size,
  sameSize,
  square,
} from '../../shared/wx/size';
import { type ArtFile, type ArtReader, artFileOf, naturalSize } from '../pictures/art-file';
import { runRasterJob } from '../raster/pool';

/** A square drawing above this is a master to make icons from, and no size to show one at. */
const MAX_ICON_SIDE = 128;
const MASTER_SIZE: Size = square(32);

/** A drawing, or one of the pictures in an ICO. */
export interface Frame extends Drawing {
  frame?: Size | undefined;
}

const unpacked: Lru<string, Promise<{ size: Size; png: Uint8Array }[]>> = new Lru(16 * 2 ** 20);

/** An app's bitmaps at the sizes that they measure, which is all that wx goes by. */
export function framesOf(drawings: readonly Drawing[]): Frame[] {
  return drawings.flatMap((drawing): Frame[] => {
    const sizes = drawing.format === 'svg' ? [] : (drawing.placed?.sizes ?? []);
    if (sizes.length === 0) return [drawing];
    return sizes.map((size) => ({
      ...drawing,
      size: Math.round(longerSide(size) / (drawing.scale ?? 1)) || 1,
      frame: sizes.length > 1 ? size : undefined,
    }));
  });
}

export async function readFrame(
  reader: ArtReader,
  folder: string,
  { path, frame }: Frame,
): Promise<ArtFile> {
  const file = await reader.read(join(folder, path));
  if (!frame) return file;
  const pictures = await remember(
    unpacked,
    file.hash,
    () => runRasterJob('cleanRaster', file.bytes),
    file.bytes.length,
  ).catch((error: unknown) => {
    throw fileError(file.path, error);
  });
  const png = pictures.find(({ size }) => sameSize(size, frame))?.png;
  return png ? artFileOf(file.path, png) : file;
}

/** An icon's own size in DIPs, of any shape: its SVG's, else its smallest drawing's. */
export async function ownSize(
  reader: ArtReader,
  folder: string,
  drawings: readonly Frame[],
): Promise<Size> {
  for (const drawing of drawings.toSorted((a, b) => (a.size ?? 0) - (b.size ?? 0))) {
    const natural = await naturalSize(await readFrame(reader, folder, drawing));
    const stated = divideSize(natural, drawing.format === 'svg' ? 1 : (drawing.scale ?? 1));
    const longer = (drawing.format === 'svg' && drawing.size) || longerSide(stated);
    const size = containSize(natural, square(Math.min(longer, MAX_LOGICAL_SIZE)));
    // Under 8 is a unit that is not a pixel, as in viewBox="0 0 1 1".
    const isMeant = drawing.size ? true : longer >= 8;
    if (isMeant && (longer <= MAX_ICON_SIDE || Math.abs(size.width - size.height) > longer / 32))
      return size;
  }
  return MASTER_SIZE;
}
