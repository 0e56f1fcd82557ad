import type { Stats } from 'node:fs';

/** Some disks keep times only to two seconds, so a younger file could change and keep its stamp. */
const SETTLED_MS = 2000;

/** What changes whenever a file's content does. Nothing, if that cannot be relied on yet. */
export function stampOf(stats: Stats | null | undefined): string | undefined {
  if (!stats || Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) < SETTLED_MS) return undefined;
  return `${stats.ino} ${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}`;
}
