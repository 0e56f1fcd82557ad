import { sep } from 'node:path';
import { ArtstackError, fileError, type Problem } from '../../shared/errors';
import type { Caveat } from '../../shared/import/caveat';
import { type Guess, guessFromNames } from '../../shared/import/guess';
import { placeImports } from '../../shared/import/place-imports';
import { countOf, decodeText, encodeText } from '../../shared/text';
import { describeVariant, type Variant, variantKey } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { MAX_SCALE, MIN_SCALE } from '../../shared/wx/request';
import { square } from '../../shared/wx/size';
import { lookWith } from '../apps/measure';
import { hashOf } from '../files/hash';
import { artFileOf } from '../pictures/art-file';
import { describeCaveats } from '../pictures/svg-notes';
import type { Credit } from '../providers/layer';
import { RasterFailure } from '../raster/failure';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { withLayout } from './app-places';
import { DrawingChanges, drawingAt } from './changes';
import { type CleanArt, cleanArt } from './clean-art';
import { withCredits } from './credits';
import { inThemeColor } from './from-set';
import { gatherPictures, type SetFilter } from './import-sets';
import type { ImportInput, ImportSource } from './import-sources';

/** One picture that an import found, with the place that its name suggests. */
export interface ImportItem {
  source: string;
  variant: Variant;
  /** What its file calls it, if that name stands for the standard ID that it was given. */
  ownId?: ArtId | undefined;
  bytes: Uint8Array;
  /** What its pictures will leave out or replace, in words. */
  caveats?: string | undefined;
  /** Whether it is an icon of a set or a sprite, which takes the theme's colour. */
  isFromSet?: boolean | undefined;
  credit?: Credit | undefined;
}

export interface ImportOverrides extends SetFilter {
  id?: ArtId | undefined;
  /** Whether `id` is only where a file was dropped, so that a set's many icons keep their own. */
  isIdHint?: boolean | undefined;
  client?: ArtClient | undefined;
  dark?: boolean | undefined;
  /** No file is renamed to a standard ID. */
  keepNames?: boolean | undefined;
  /** Whether the theme has drawings for a scale. If not, `16@2x` is taken as 32 px. */
  hasScales?: boolean | undefined;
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

/** A source that can be drawn. */
interface Readable extends ImportSource {
  pictures: CleanArt[];
  caveats: string | undefined;
}

async function readSource(source: ImportSource): Promise<Readable> {
  const file = artFileOf(source.label, await source.read());
  return {
    ...source,
    pictures: await cleanArt(file),
    caveats: (await describeCaveats(file)) || undefined,
  };
}

/** Works out each source's place from all of them together. */
async function guessPlaces(sources: readonly Readable[], work: Work): Promise<Guess[]> {
  // Inference tells vectors by extension, and an import by content.
  const pathOf = ({ label, pictures }: Readable): string => {
    const path = label.normalize('NFC').replaceAll(sep, '/').replace(/^\/+/, '');
    const isVector = pictures[0]?.format === 'svg';
    const isRight = /[^/]\.[a-z]{3,4}$/i.test(path) && /\.svgz?$/i.test(path) === isVector;
    return isRight
      ? path
      : `${path.replace(/(?<=[^/])\.[a-z]{3,4}$/i, '')}.${isVector ? 'svg' : 'png'}`;
  };
  const byPath = new Map(sources.map((source) => [pathOf(source), source]));
  const files = [...byPath].map(([path, { segments, pictures }]) => ({
    path,
    segments,
    sizes: pictures.map(({ side }) => square(side)),
  }));
  const look = lookWith(
    async (path) => byPath.get(path)?.pictures.at(-1)?.bytes as Uint8Array,
    work,
  );
  const guesses = await placeImports(files, look);
  return sources.map((source) => guesses.get(pathOf(source)) as Guess);
}

function itemsOf(
  { label, pictures, caveats, member }: Readable,
  guess: Guess,
  overrides: ImportOverrides,
): ImportItem[] {
  const id = overrides.id ?? (overrides.keepNames ? guess.ownId : undefined) ?? guess.id;
  return pictures.map(({ format, bytes, side }) => {
    const pixels = format === 'png' ? side : guess.size && Math.min(4096, guess.size);
    const scale = overrides.hasScales && pixels && pictures.length === 1 ? guess.scale : undefined;
    const isScaled =
      pixels &&
      scale &&
      scale >= MIN_SCALE &&
      scale <= MAX_SCALE &&
      Math.round(Math.round(pixels / scale) * scale) === pixels;
    const variant = {
      id,
      client: overrides.client ?? guess.client,
      ...(isScaled ? { size: Math.round(pixels / scale), scale } : { size: pixels }),
      dark: overrides.dark || guess.dark,
      format,
      // Only a PNG that says so has weights for channels; a plain `-symbolic.png` has colours.
      symbolic: guess.symbolic && (format === 'svg' || /\.symbolic\.png$/i.test(label)),
    };
    return {
      source: label,
      variant,
      ownId: overrides.id || overrides.keepNames ? undefined : guess.ownId,
      bytes,
      caveats,
      isFromSet: member && true,
      credit: member?.credit,
    };
  });
}

/** What a theme asks of any import. An app's code knows its icons by their own names. */
export function importDefaults({ document, laidOut }: Theme): ImportOverrides {
  return { hasScales: document.formatVersion > 1, keepNames: laidOut !== undefined };
}

/**
 * Reads files, folders and zips. Nothing changes yet. A broken file becomes a problem; the rest go
 * on. The problems end with a caveat for each item that will not be drawn quite as it was designed.
 */
export async function readImport(
  inputs: readonly ImportInput[],
  wishes: ImportOverrides = {},
  work: Work = {},
): Promise<{ items: ImportItem[]; problems: Problem[] }> {
  const problems: Problem[] = [];
  const sources = await gatherPictures(inputs, wishes, problems, work);
  const names = new Set(sources.flatMap(({ member }) => member?.name ?? []));
  if (names.size > 1 && wishes.id !== undefined && !wishes.isIdHint)
    throw new ArtstackError(
      'usage',
      `${countOf(names.size, 'icon')} cannot all be ${wishes.id}. Choose one with --only.`,
    );
  const overrides = names.size > 1 ? { ...wishes, id: undefined } : wishes;
  const read = await mapWork(sources, { ...work, label: 'Reading images' }, (source) =>
    readSource(source).catch((error: unknown): Problem | undefined => {
      if (error instanceof RasterFailure) throw error;
      // A README beside the icons is no fault.
      return source.isNamed || IMAGE_NAME.test(source.label)
        ? { file: source.label, message: fileError(source.label, error).message }
        : undefined;
    }),
  );
  const readable = read.filter((result) => result !== undefined && 'pictures' in result);
  const broken = read.filter((result) => result !== undefined && 'message' in result);
  const files = readable.filter(({ member }) => !member);
  const guesses = await guessPlaces(files, work);
  const named = guessFromNames(names);
  const items = [
    ...files.flatMap((source, at) => itemsOf(source, guesses[at] as Guess, overrides)),
    ...readable.flatMap(({ member, ...source }) =>
      member
        ? itemsOf(
            { ...source, member },
            { ...(named.get(member.name) as Guess), size: member.size },
            overrides,
          )
        : [],
    ),
  ];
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
        path: changes.put(
          variant,
          item.isFromSet
            ? encodeText(inThemeColor(decodeText(bytes), theme.document.palette, variant.id))
            : bytes,
        ),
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
  const edit = { label: `Import ${countOf(imported.length, 'drawing')}`, files: changes.files };
  const credits = [...claimed.values()].flatMap(({ credit }) => credit ?? []);
  return {
    edit: withCredits(theme, withLayout(theme, edit), credits),
    imported,
    problems,
  };
}
