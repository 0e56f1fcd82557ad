import { fileError, type Problem } from '../../shared/errors';
import type { Caveat } from '../../shared/import/caveat';
import { guessFromPath } from '../../shared/import/guess';
import { countOf } from '../../shared/text';
import { describeVariant, type Variant, variantKey } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { hashOf } from '../files/hash';
import { artFileOf } from '../pictures/art-file';
import { describeCaveats } from '../pictures/svg-notes';
import { RasterFailure } from '../raster/failure';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { DrawingChanges, drawingAt } from './changes';
import { cleanArt } from './clean-art';
import { gatherSources, type ImportInput, type ImportSource } from './import-sources';

/** One picture that an import found, with the place that its name suggests. */
export interface ImportItem {
  source: string;
  variant: Variant;
  bytes: Uint8Array;
  /** What its pictures will leave out or replace, in words. */
  caveats?: string | undefined;
}

export interface ImportOverrides {
  id?: ArtId | undefined;
  client?: ArtClient | undefined;
  dark?: boolean | undefined;
}

export interface Imported extends Variant {
  source: string;
  path: string;
  /** The drawing that it takes the place of. */
  replaces?: string | undefined;
}

/** With formats that cannot be imported too: whoever exported one expects to see it, or to hear why not. */
const IMAGE_NAME =
  /\.(svgz?|png|ico|cur|icns|xpm|bmp|gif|jpe?g|webp|tiff?|avif|heic|jxl|tga|pcx|xbm)$/i;

async function readSource(
  { label, segments, read }: ImportSource,
  overrides: ImportOverrides,
): Promise<ImportItem[]> {
  const file = artFileOf(label, await read());
  const cleaned = await cleanArt(file);
  const caveats = (await describeCaveats(file)) || undefined;
  return cleaned.map(({ format, bytes, side }) => {
    const guess = guessFromPath(segments, side);
    const variant = {
      id: overrides.id ?? guess.id,
      client: overrides.client ?? guess.client,
      size: format === 'png' ? side : guess.size && Math.min(4096, guess.size),
      dark: overrides.dark || guess.dark,
      format,
      // Only a PNG that says so has weights for channels; a plain `-symbolic.png` has colours.
      symbolic: guess.symbolic && (format === 'svg' || /\.symbolic\.png$/i.test(label)),
    };
    return { source: label, variant, bytes, caveats };
  });
}

/**
 * Reads files, folders and zips. Nothing changes yet. A broken file becomes a problem; the rest go
 * on. The problems end with a caveat for each item that will not be drawn quite as it was designed.
 */
export async function readImport(
  inputs: readonly ImportInput[],
  overrides: ImportOverrides = {},
  work: Work = {},
): Promise<{ items: ImportItem[]; problems: Problem[] }> {
  const problems: Problem[] = [];
  const sources = await gatherSources(inputs, problems, work);
  const read = await mapWork(sources, { ...work, label: 'Reading images' }, (source) =>
    readSource(source, overrides).catch((error: unknown): Problem | ImportItem[] => {
      if (error instanceof RasterFailure) throw error;
      // A README beside the icons is no fault.
      return source.isNamed || IMAGE_NAME.test(source.label)
        ? { file: source.label, message: fileError(source.label, error).message }
        : [];
    }),
  );
  const items = read.flatMap((result) => (Array.isArray(result) ? result : []));
  const broken = read.flatMap((result) => (Array.isArray(result) ? [] : [result]));
  const caveats = items.flatMap(({ source, caveats }): Caveat[] =>
    caveats ? [{ kind: 'caveat', file: source, message: `${source}: ${caveats}` }] : [],
  );
  return { items, problems: [...problems, ...broken, ...caveats] };
}

/** The edit that stores items. `clearIds` deletes their IDs' other drawings; `replacing`, just one. */
export function importEdit(
  theme: Theme,
  items: readonly ImportItem[],
  { clearIds, replacing }: { clearIds?: boolean; replacing?: string | undefined } = {},
): { edit: Edit; imported: Imported[]; problems: Problem[] } {
  const changes = new DrawingChanges(theme);
  const claimed = new Map<string, ImportItem>();
  const imported: Imported[] = [];
  const problems: Problem[] = [];
  for (const item of items) {
    const { source, variant, bytes } = item;
    const rival = claimed.get(variantKey(variant));
    try {
      if (rival && hashOf(rival.bytes) === hashOf(bytes)) continue;
      if (rival)
        throw new Error(
          `left out, because ${rival.source} is also ${variant.id} (${describeVariant(variant)})`,
        );
      imported.push({
        ...variant,
        source,
        path: changes.put(variant, bytes),
        replaces: changes.occupant(variant)?.path,
      });
      claimed.set(variantKey(variant), item);
    } catch (error) {
      problems.push({ file: source, message: fileError(source, error).message });
    }
  }
  for (const { id, dark } of clearIds ? imported : [])
    changes.remove((theme.drawings.get(id) ?? []).filter((drawing) => drawing.dark === dark));
  if (replacing && imported.length > 0) changes.remove([drawingAt(theme, replacing)]);
  return {
    edit: { label: `Import ${countOf(imported.length, 'drawing')}`, files: changes.files },
    imported,
    problems,
  };
}
