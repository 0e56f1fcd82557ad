import { mkdir, readdir, rm } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { type Drawing, parseDrawingPath } from '../../shared/theme/drawing';
import { mapWork } from '../../shared/work';
import { WriteGuard } from '../files/contain';
import { uniqueSuffix, writeDurably } from '../files/write';
import { type FileSwap, PRIVATE_FOLDER } from './journal';

const TRASH = `${PRIVATE_FOLDER}/trash`;
const KEPT_MS = 30 * 24 * 3600 * 1000;
const MAX_LISTED = 500;

/** An earlier state of a drawing, which can be brought back. */
export interface TrashedDrawing {
  /** Where the copy is, relative to the theme's folder. */
  path: string;
  drawing: Drawing;
  timeMs: number;
}

async function batchesIn(folder: string): Promise<{ name: string; timeMs: number }[]> {
  const entries = await readdir(join(folder, TRASH), { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isDirectory() && /^\d+-/.test(entry.name))
    .map(({ name }) => ({ name, timeMs: Number.parseInt(name, 10) }))
    .sort((a, b) => b.timeMs - a.timeMs);
}

/** Copies the drawings that an edit is about to replace or delete. They are kept for 30 days. */
export async function keepInTrash(folder: string, swaps: readonly FileSwap[]): Promise<void> {
  const lost = swaps.filter(({ path, before }) => before && parseDrawingPath(path));
  if (lost.length === 0) return;
  const guard = new WriteGuard(folder);
  const batch = `${TRASH}/${Date.now()}-${uniqueSuffix()}`;
  await mapWork(lost, { label: 'Saving' }, async ({ path, before }) => {
    const copy = await guard.resolve(`${batch}/${path}`);
    await mkdir(dirname(copy), { recursive: true });
    await writeDurably(copy, before as Uint8Array);
  });
  for (const { name, timeMs } of await batchesIn(folder)) {
    if (Date.now() - timeMs > KEPT_MS)
      await rm(join(folder, TRASH, name), { recursive: true, force: true });
  }
}

/** The latest replaced and deleted drawings, newest first. */
export async function listTrash(folder: string): Promise<TrashedDrawing[]> {
  const found: TrashedDrawing[] = [];
  for (const { name, timeMs } of await batchesIn(folder)) {
    const batch = join(folder, TRASH, name);
    for (const entry of await readdir(batch, { recursive: true, withFileTypes: true }).catch(
      () => [],
    )) {
      const path = relative(batch, join(entry.parentPath, entry.name)).replaceAll(sep, '/');
      const drawing = entry.isFile() ? parseDrawingPath(path) : undefined;
      if (drawing) found.push({ path: `${TRASH}/${name}/${path}`, drawing, timeMs });
    }
    if (found.length >= MAX_LISTED) break;
  }
  return found;
}
