// Keeps the cache's folder within its bounds. Another process may be doing the same.
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type Entry, entriesOf, parseSegmentName } from './segment';

/** Every start reads each segment's index, so the small ones that short runs leave are joined. */
const SMALL = { bytes: 256 * 2 ** 10, most: 24 };
const MAX_FILES = 1000;
/** A file that is still partial after this long was left by a process that was killed. */
const ABANDONED_MS = 600_000;

export interface SegmentFile {
  name: string;
  version: string;
  count: number;
  isPartial: boolean;
}

/** For a `catch`: whatever the system refuses, the cache does without. A bug is thrown on. */
export function doWithout(error: unknown): undefined {
  if (error instanceof Error && 'code' in error) return undefined;
  throw error;
}

export async function listSegments(folder: string): Promise<SegmentFile[]> {
  const entries = (await readdir(folder, { withFileTypes: true }).catch(doWithout)) ?? [];
  return entries.flatMap((entry) => {
    const parsed = entry.isFile() && parseSegmentName(entry.name);
    return parsed ? [{ name: entry.name, ...parsed }] : [];
  });
}

function remove(folder: string, { name }: SegmentFile): Promise<void> {
  return rm(join(folder, name), { force: true }).catch(doWithout);
}

/**
 * Deletes the segments that were used longest ago, of any version, until the rest fit. Then hands
 * small ones of this version to `save` as one, which says whether it could write it.
 */
export async function tidy(
  folder: string,
  { version, maxBytes }: { version: string; maxBytes: number },
  save: (entries: Entry[]) => Promise<boolean>,
): Promise<void> {
  const measured = await Promise.all(
    (await listSegments(folder)).map(async (file) => {
      const stats = await stat(join(folder, file.name)).catch(doWithout);
      return stats ? [{ ...file, size: stats.size, usedMs: stats.mtimeMs }] : [];
    }),
  );
  const small: SegmentFile[] = [];
  let total = 0;
  for (const [at, file] of measured
    .flat()
    .sort((a, b) => b.usedMs - a.usedMs)
    .entries()) {
    total += file.size;
    const isDue = file.isPartial
      ? Date.now() - file.usedMs > ABANDONED_MS
      : total > maxBytes || at >= MAX_FILES;
    if (isDue) await remove(folder, file);
    else if (!file.isPartial && file.version === version && file.size < SMALL.bytes)
      small.push(file);
  }
  if (small.length <= SMALL.most) return;
  const joined = small.slice(0, SMALL.most * 2);
  const entries = new Map<string, Entry>();
  for (const { name, count } of joined) {
    const content = await readFile(join(folder, name)).catch(doWithout);
    for (const entry of content ? entriesOf(content, count) : [])
      entries.set(entry.key.toString('latin1'), entry);
  }
  if (await save([...entries.values()])) for (const file of joined) await remove(folder, file);
}
