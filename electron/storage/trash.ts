import { mkdir, readdir } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { type Drawing, parseDrawingPath } from '../../shared/theme/drawing';
import { mapWork } from '../../shared/work';
import { WriteGuard } from '../files/contain';
import { discard, syncFoldersOf, uniqueSuffix, writeDurably } from '../files/durable';
import { listFolder, unlessAbsent } from '../files/probe';
import { type FileSwap, isImagePath, PRIVATE_FOLDER } from './journal';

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
  return (await listFolder(join(folder, TRASH)))
    .filter((entry) => entry.isDirectory() && /^\d+-/.test(entry.name))
    .map(({ name }) => ({ name, timeMs: Number.parseInt(name, 10) }))
    .sort((a, b) => b.timeMs - a.timeMs);
}

/** Copies the images that an edit is about to replace or delete. They are kept for 30 days. */
export async function keepInTrash(folder: string, swaps: readonly FileSwap[]): Promise<void> {
  const lost = swaps.filter(({ path, before }) => before && isImagePath(path));
  if (lost.length === 0) return;
  const guard = new WriteGuard(folder);
  const batch = `${TRASH}/${Date.now()}-${uniqueSuffix()}`;
  await mapWork(lost, { label: 'Saving' }, async ({ path, before }) => {
    const copy = await guard.resolve(`${batch}/${path}`);
    await mkdir(dirname(copy), { recursive: true });
    await writeDurably(copy, before as Uint8Array);
  });
  await syncFoldersOf(
    folder,
    lost.map(({ path }) => `${batch}/${path}`),
  );
  for (const { name, timeMs } of await batchesIn(folder)) {
    if (Date.now() - timeMs > KEPT_MS) await discard(join(folder, TRASH, name));
  }
}

/** The latest replaced and deleted drawings, newest first. `drawingAt` is given each one's old path. */
export async function listTrash(
  folder: string,
  drawingAt: (path: string) => Drawing | undefined = parseDrawingPath,
): Promise<TrashedDrawing[]> {
  const found: TrashedDrawing[] = [];
  for (const { name, timeMs } of await batchesIn(folder)) {
    const batch = join(folder, TRASH, name);
    const listing = readdir(batch, { recursive: true, withFileTypes: true });
    for (const entry of (await unlessAbsent(batch, listing)) ?? []) {
      const path = relative(batch, join(entry.parentPath, entry.name)).replaceAll(sep, '/');
      const drawing = entry.isFile() ? drawingAt(path) : undefined;
      if (drawing) found.push({ path: `${TRASH}/${name}/${path}`, drawing, timeMs });
    }
    if (found.length >= MAX_LISTED) break;
  }
  return found;
}
