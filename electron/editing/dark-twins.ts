import type { Hex } from '../../shared/color/recolor';
import { ArtstackError, fileError } from '../../shared/errors';
import { sampleOf } from '../../shared/layout/reading';
import type { Drawing } from '../../shared/theme/drawing';
import type { OperationOf } from '../../shared/theme/operations';
import type { Work } from '../../shared/work';
import { naturalSize } from '../pictures/art-file';
import { framesOf } from '../providers/drawing-files';
import { runRasterJob } from '../raster/pool';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';
import { bakeDrawing, readPicture } from './bake';
import { DrawingChanges, type PlannedEdit, readDrawing } from './changes';
import { Draft } from './draft';
import { forEachOf, problemOf } from './each';
import { sourceFor } from './mend-art';

const PAIRS_STUDIED = 48;

/** By the `idFolders` of a theme as it was read, which its drafts share. */
const habits: WeakMap<Theme['idFolders'], Promise<Record<Hex, Hex>>> = new WeakMap();

async function studyTwins(theme: Theme): Promise<Record<Hex, Hex>> {
  const pairs = [...theme.drawings.values()].flatMap((own) => {
    const svgs = own.filter(({ format }) => format === 'svg');
    const twin = svgs.find(({ dark }) => dark);
    const light = svgs.find(({ dark, size }) => !dark && size === twin?.size);
    return light && twin ? [[light, twin] as const] : [];
  });
  const files = await Promise.all(
    sampleOf(pairs, PAIRS_STUDIED).map((pair) =>
      Promise.all(pair.map((drawing) => readDrawing(theme, drawing))).catch((error: unknown) => {
        // A pair that cannot be read teaches nothing, and a check reports it.
        problemOf(pair[0].path, error);
        return [];
      }),
    ),
  );
  return runRasterJob(
    'learnDarkColors',
    files.map((pair) => pair.map(({ bytes }) => bytes)),
  );
}

/** What each colour becomes in the dark twins that the theme has already. */
function habitsOf(theme: Theme): Promise<Record<Hex, Hex>> {
  const known = habits.get(theme.idFolders) ?? studyTwins(theme);
  habits.set(theme.idFolders, known);
  return known;
}

function lacksTwin(changes: DrawingChanges, drawing: Drawing): boolean {
  return !drawing.dark && !changes.occupant({ ...drawing, dark: true });
}

async function twinSvgs(theme: Theme, id: string): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  for (const drawing of theme.drawings.get(id) ?? []) {
    if (drawing.format !== 'svg' || !lacksTwin(changes, drawing)) continue;
    const file = await readDrawing(theme, drawing);
    const twin = await runRasterJob('darkenSvg', {
      bytes: file.bytes,
      known: await habitsOf(theme),
    }).catch((error: unknown) => {
      throw fileError(file.path, error);
    });
    changes.put({ ...drawing, dark: true }, twin, { like: drawing });
  }
  return { label: '', files: changes.files };
}

async function twinBitmaps(theme: Theme, id: string): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  const drawings = theme.drawings.get(id) ?? [];
  const written = new Set<string>();
  for (const frame of framesOf(drawings)) {
    const { client, size = 1, scale, format } = frame;
    const slot = { id, client, size, scale, dark: true };
    const place = JSON.stringify(slot);
    if (format === 'svg' || written.has(place) || !lacksTwin(changes, { ...frame, format: 'png' }))
      continue;
    written.add(place);
    const file = await readPicture(theme, frame);
    const darks = drawings.filter((other) => other.dark && other.client === client);
    const source = darks.length > 0 ? sourceFor(theme, darks, size, scale) : undefined;
    const bitmap = source
      ? (await bakeDrawing(theme, source, await naturalSize(file), true)).bitmap
      : await runRasterJob('drawRaster', { bytes: file.bytes, liftForDark: true, asWx: true });
    await changes.putBitmap(slot, bitmap, { like: frame });
  }
  return { label: '', files: changes.files };
}

/** Gives each light drawing a twin for dark. SVGs come first, so that bitmaps can be drawn from them. */
export async function writeDarkTwins(
  theme: Theme,
  { ids }: OperationOf<'write-dark-twins'>,
  work: Work,
): Promise<PlannedEdit> {
  const edits = new Map<string, PlannedEdit>();
  const problems = await forEachOf(ids, { ...work, label: 'Writing dark twins' }, async (id) => {
    const [first] = theme.drawings.get(id) ?? [];
    if (!first) throw new ArtstackError('usage', `${id} has no drawing to make a twin of.`);
    // A symbolic icon takes the palette's colours, whatever its own are.
    if (first.symbolic) return;
    const icon = new Draft(theme);
    icon.add(await twinSvgs(theme, id));
    icon.add(await twinBitmaps(icon.theme, id));
    edits.set(id, icon.edit(''));
  });
  const all = new Draft(theme);
  for (const id of new Set(ids)) {
    await giveWay();
    try {
      all.add(edits.get(id) ?? { label: '' });
    } catch (error) {
      problems.push(problemOf(id, error));
    }
  }
  return { ...all.edit('Write dark twins'), problems };
}
