import { ArtstackError, fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import type { DesignNotes } from '../../shared/svg/design';
import { summariseNotes } from '../../shared/svg/summary';
import { runRasterJob } from '../raster/pool';
import type { ArtFile } from './art-file';

const known: Lru<string, Promise<DesignNotes>> = new Lru(20_000);

/** What an SVG's pictures leave out or replace, on light and on dark. */
export function svgNotes({ path, bytes, hash }: ArtFile): Promise<DesignNotes> {
  return remember(known, hash, () => runRasterJob('svgNotes', bytes)).catch((error: unknown) => {
    throw fileError(path, error);
  });
}

/** The same in words, for whoever imports, renders or exports the file; empty if there is nothing to say. */
export async function describeCaveats(file: ArtFile, drawnByWx = false): Promise<string> {
  if (file.format !== 'svg') return '';
  try {
    const { dropped, standIns, text } = await svgNotes(file);
    return summariseNotes([...dropped, ...(drawnByWx ? text : standIns)]);
  } catch (error) {
    // wx draws what it can of a file that no other reader accepts.
    if (!drawnByWx || !(error instanceof ArtstackError)) throw error;
    return `What wx leaves out of it cannot be told: ${error.message.replace(`${file.path}: `, '')}.`;
  }
}
