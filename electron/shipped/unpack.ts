// Makes a theme of a pack. A pack holds each drawing as it was coloured and repaired for export, so the
// palette is not recovered, and what differs on dark becomes a drawing of its own.
import { groupBy } from '../../shared/layout/reading';
import type { PackDrawing, PackIcon } from '../../shared/pack/format';
import { svgAtSize } from '../../shared/pack/plain-svg';
import { decodeText, encodeText } from '../../shared/text';
import type { Variant } from '../../shared/theme/drawing';
import { DARK_DEFAULTS } from '../../shared/theme/palette';
import { mapWork, type Work } from '../../shared/work';
import { containSize, longerSide, square } from '../../shared/wx/size';
import { DrawingChanges } from '../editing/changes';
import { withCredits } from '../editing/credits';
import { type Pack, readPack } from '../packs/read-pack';
import { PLAIN_SIZE } from '../providers/layer';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { readPackFile } from './pack-file';

type Unpacked = PackIcon & { drawings: PackDrawing[] };
type Place = Pick<Variant, 'size' | 'scale' | 'format'>;

/** Equal for two arts that came out the same, as one does that the dark palette leaves alone. */
function contentOf({ art }: PackDrawing): string {
  return JSON.stringify(art.file ?? art.copies);
}

/** A record's drawings, less the stand-ins that it shares with others. An icon theme's runs each start a design. */
function ownDrawings({ groups, runs }: PackIcon, shared: ReadonlySet<string>): PackDrawing[] {
  const drawings = runs.map(({ from, art }) => ({
    size: art.isVector ? Math.max(from, PLAIN_SIZE) : longerSide(art),
    scale: 1,
    art,
  }));
  // An SVG serves every size. Bitmaps leave the sizes that they lack to a more general group.
  for (const [at, group] of groups.entries()) {
    if (drawings.some(({ art }) => art.isVector)) break;
    const isTaken = ({ size, scale }: PackDrawing): boolean =>
      drawings.some((other) => other.size === size && other.scale === scale);
    const isNeeded = (drawing: PackDrawing): boolean =>
      at === 0 || !(shared.has(contentOf(drawing)) || isTaken(drawing));
    drawings.push(...group.filter(isNeeded));
  }
  return drawings;
}

/** One ID's records with their drawings, but for those that are just a more general one over again. */
function distinctRecords(records: readonly PackIcon[]): Unpacked[] {
  const kept: Unpacked[] = [];
  const rank = ({ dark, client }: PackIcon): number => (dark ? 2 : 0) + (client ? 1 : 0);
  for (const icon of records.toSorted((a, b) => rank(a) - rank(b))) {
    const general = kept.filter(
      ({ dark, client }) => (icon.dark || !dark) && (!client || client === icon.client),
    );
    const shared = general.map(({ drawings }) => drawings.map(contentOf));
    const drawings = ownDrawings(icon, new Set(shared.flat()));
    if (drawings.map(contentOf).join() !== shared.at(-1)?.join()) kept.push({ ...icon, drawings });
  }
  return kept;
}

async function filesOf(
  pack: Pack,
  icon: PackIcon,
  { size, scale, art }: PackDrawing,
): Promise<(Place & { bytes: Uint8Array })[]> {
  if (art.file && art.isVector) {
    const shape = size ? containSize(art, square(Math.round(size * scale))) : icon.own;
    const bytes = encodeText(svgAtSize(decodeText(await pack.read(art.file)), shape));
    return [{ size: size || undefined, scale, format: 'svg', bytes }];
  }
  if (art.file) return [{ size, scale, format: 'png', bytes: await pack.extract(art.file, art) }];
  // wx could not draw this SVG, so the pack has only pictures of it.
  return Promise.all(
    art.copies.map(async (copy) => ({
      size: longerSide(copy),
      format: 'png' as const,
      bytes: await pack.extract(copy.file, copy),
    })),
  );
}

/** Fills an empty theme with a pack's drawings, size hints and licences. */
export async function copyPack(theme: Theme, path: string, work: Work): Promise<Edit> {
  const pack = await readPack(await readPackFile(path), path);
  const changes = new DrawingChanges(theme);
  const byId = [...groupBy(pack.icons, ({ id }) => id).values()];
  // One at a time, so that IDs which differ only in case get the same folders every time.
  await mapWork(byId, { ...work, label: 'Unpacking', concurrency: 1 }, async (records) => {
    for (const icon of distinctRecords(records)) {
      const { id, client, dark } = icon;
      for (const drawing of icon.drawings)
        for (const { bytes, ...place } of await filesOf(pack, icon, drawing))
          changes.put({ id, client, dark, symbolic: false, ...place }, bytes);
    }
  });
  const isFitted = pack.embed === 'exact' && pack.icons.some(({ rule }) => rule === 'design');
  // Light drawings stand in for dark ones only under a palette that has a dark value.
  const hasStandIns = pack.icons.some(({ dark, groups }) => dark && groups.length > 1);
  const foreground = { dark: DARK_DEFAULTS.foreground };
  const edit: Edit = {
    label: `Unpack ${pack.name}`,
    files: changes.files,
    patch: () => [
      { path: ['sizeHints'], value: Object.fromEntries(pack.sizeHints) },
      ...(hasStandIns ? [{ path: ['palette', 'roles'], value: { foreground } }] : []),
      ...(isFitted ? [] : [{ path: ['fit'], value: false }]),
    ],
  };
  return withCredits(theme, edit, pack.licenses);
}
