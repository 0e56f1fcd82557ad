import { join } from 'node:path';
import { planExport } from '../../electron/export/export';
import { tempFolder } from './files';
import { resolverFor } from './themes';

/** A path with nothing at it yet. */
export const fresh = () => join(tempFolder(), 'out');

/** Exports a theme in this process, as PNG unless `options` say otherwise. */
export async function exportTheme(folder, out, options = {}, work = {}, force = false) {
  const resolver = await resolverFor(folder);
  return (await planExport(resolver.theme, resolver, { format: 'png', ...options }, work)).write(
    out,
    { force },
  );
}
