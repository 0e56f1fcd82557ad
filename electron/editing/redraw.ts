// Edits that change or add pixels.

import type { Hex } from '../../shared/color/recolor';
import { fileError } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import type { Drawing, Slot, Variant } from '../../shared/theme/drawing';
import type { OperationOf } from '../../shared/theme/operations';
import { mapWork, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { longerSide } from '../../shared/wx/size';
import { hashOf } from '../files/hash';
import { changedMeanwhile } from '../files/stage';
import type { Retouch } from '../raster/edit-jobs';
import { runRasterJob } from '../raster/pool';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { bakeDrawing, bestDrawing, frameAt, svgFor } from './bake';
import { checkWritable, DrawingChanges, drawingAt, type PlannedEdit, readDrawing } from './changes';
import { recordingSource } from './painted-over';

/** The role that each colour of a drawn bitmap stands for. */
export type Binding = Record<Hex, string>;

/** Adds the colours that the palette lacks. The order of the bindings plays no part. */
export function bindColors(bindings: readonly Binding[]): Edit['patch'] {
  const roles = new Map(bindings.flatMap((binding) => Object.entries(binding)).sort());
  return ({ palette }) =>
    [...roles]
      .filter(([color]) => !palette.colors[color])
      .map(([color, role]) => ({ path: ['palette', 'colors', color], value: { role } }));
}

/** Stands for what is seen of a bitmap, in whatever format it comes to be stored. */
export function hashPixels({ width, data }: Bitmap): string {
  return hashOf(`${width} ${hashOf(data.map((level, at) => (data[at | 3] ? level : 0)))}`);
}

/** An icon's drawings for each client and appearance. */
export function variantGroups(drawings: readonly Drawing[]): [Drawing, ...Drawing[]][] {
  return [...groupBy(drawings, ({ client, dark }) => `${dark} ${client}`).values()] as [
    Drawing,
    ...Drawing[],
  ][];
}

/** Where pixels with this longer side go. */
export function paintedSlot(slot: Slot, side: number): Variant {
  const scale = slot.scale === 1 ? undefined : slot.scale;
  return { ...slot, size: Math.round(side / (scale ?? 1)), scale, format: 'png', symbolic: false };
}

/** `expect` is the hash of the file that is painted on, or of its pixels. */
export async function paint(
  theme: Theme,
  { slot, bitmap, expect, bind }: OperationOf<'paint'>,
): Promise<PlannedEdit> {
  const side = longerSide(bitmap);
  const place = paintedSlot(slot, side);
  const changes = new DrawingChanges(theme);
  const own = changes.occupant(place);
  const file = own && (await readDrawing(theme, own));
  if (own && expect !== file?.hash) {
    const now = await bakeDrawing(theme, frameAt(own, side), bitmap);
    if (expect !== hashPixels(now.bitmap)) throw changedMeanwhile(own.path);
  }
  const change = await changes.putBitmap(place, bitmap, { expect: file?.hash, isExact: true });
  const svg = theme.document.formatVersion > 1 && svgFor(theme, place, side);
  if (svg && change.bytes)
    change.bytes = recordingSource(change.bytes, (await readDrawing(theme, svg)).bytes);
  return { label: 'Paint', files: changes.files, patch: bindColors([bind]) };
}

/** Adds bitmaps at the sizes that an ID lacks, for each client and appearance that it is drawn for. */
export async function generateSizes(
  theme: Theme,
  { ids, sizes }: OperationOf<'generate-sizes'>,
  work: Work,
): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  const bindings: Binding[] = [];
  await mapWork(ids, { ...work, label: 'Generating sizes' }, async (id) => {
    for (const group of variantGroups(theme.drawings.get(id) ?? [])) {
      const { client, dark } = group[0];
      for (const size of sizes) {
        const slot = { id, client, dark, size };
        const isDrawn =
          group.some((drawing) => !drawing.placed && drawing.size === size && !drawing.scale) ||
          changes.occupant({ ...slot, format: 'png', symbolic: false });
        if (isDrawn) continue;
        const baked = await bakeDrawing(theme, bestDrawing(theme, slot, size), size, dark);
        bindings.push(baked.bind);
        await changes.putBitmap(slot, baked.bitmap);
      }
    }
  });
  return { label: 'Generate sizes', files: changes.files, patch: bindColors(bindings) };
}

const LABELS: Record<Retouch['type'], string> = {
  nudge: 'Nudge',
  pad: 'Pad',
  centre: 'Centre',
  halo: 'Fix drawing',
  profile: 'Fix drawing',
  'color-key': 'Make transparent',
};

/** Changes each file at its own size and in its own format. */
export async function retouch(
  theme: Theme,
  paths: readonly string[],
  change: Retouch,
  work: Work,
): Promise<PlannedEdit> {
  const label = LABELS[change.type];
  const changes = new DrawingChanges(theme);
  await mapWork([...new Set(paths)], { ...work, label }, async (path) => {
    const drawing = drawingAt(theme, path);
    checkWritable(drawing);
    const file = await readDrawing(theme, drawing);
    const { bytes } = file;
    const blame = (error: unknown): never => {
      throw fileError(file.path, error);
    };
    const isMove = change.type === 'nudge' || change.type === 'pad' || change.type === 'centre';
    if (file.format === 'svg' && isMove) {
      const input = { bytes, size: drawing.size, adjustment: change };
      changes.putSource(drawing, file, await runRasterJob('adjustSvg', input).catch(blame));
      return;
    }
    for (const bitmap of await runRasterJob('retouchRaster', { bytes, change }).catch(blame))
      await changes.putPixels(drawing, bitmap, { expect: file.hash });
  });
  return { label, files: changes.files };
}
