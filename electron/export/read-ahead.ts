import { join } from 'node:path';
import { mapWork } from '../../shared/work';
import { unlessBroken } from '../pictures/faults';
import { svgNotes } from '../pictures/svg-notes';
import type { ExportContext } from './format';

/**
 * Reads the theme's SVGs for their caveats while `list` runs. A raster process takes as long to start
 * as hundreds of icons to list, so a file that the cache does not know should be met early.
 */
export async function whileReadingSvgs<Result>(
  { theme, resolver, work }: ExportContext,
  list: () => Promise<Result>,
): Promise<Result> {
  const paths = [...theme.drawings.values()]
    .flat()
    .flatMap(({ format, path }) => (format === 'svg' ? join(theme.folder, path) : []));
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, work.signal ?? []].flat());
  // Whatever uses a broken file reports it.
  const reading = mapWork(paths, { signal, label: 'Reading SVGs', concurrency: 64 }, (path) =>
    resolver.reader.read(path).then(svgNotes).catch(unlessBroken),
  );
  try {
    return (await Promise.all([list(), reading]))[0];
  } finally {
    stop.abort();
  }
}
