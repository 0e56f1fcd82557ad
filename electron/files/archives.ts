// A zip counts as a folder that cannot be written to: `resources.zip/images/open.png`.
import { sep } from 'node:path';
import { ArtstackError, fileError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { Lru, remember } from '../../shared/lru';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { readZip, type ZipEntry } from '../formats/zip';

/** Zips under the names that wx apps give them: XRC resources are packed as `.xrs`. */
const ARCHIVE = /\.(zip|xrs)(?=$|[/\\])/gi;

const opened: Lru<string, Promise<Map<string, ZipEntry>>> = new Lru(128 * 2 ** 20);

export function isArchiveName(name: string): boolean {
  return /\.(zip|xrs)$/i.test(name);
}

/** A zip's entries by name; nothing if the path is not a file. */
export async function openArchive(path: string): Promise<Map<string, ZipEntry> | undefined> {
  const stats = await targetAt(path);
  if (!stats?.isFile()) return undefined;
  const read = async (): Promise<Map<string, ZipEntry>> =>
    new Map(
      readZip(await readLimited(path, LIMITS.zipUnpackedBytes)).map((entry) => [
        entry.name.replace(/^(\.?\/)+/, ''),
        entry,
      ]),
    );
  return remember(opened, `${path} ${stats.ctimeMs} ${stats.size}`, read, stats.size).catch(
    (error: unknown) => {
      throw fileError(path, error);
    },
  );
}

/** The file on the disk that holds a path: the zip that it lies in, or itself. */
export async function holderOf(path: string): Promise<string> {
  for (const { index, 0: ending } of path.matchAll(ARCHIVE)) {
    const archive = path.slice(0, index + ending.length);
    if (archive !== path && (await targetAt(archive))?.isFile()) return archive;
  }
  return path;
}

/** Reads a file, whether it lies on the disk or in a zip. */
export async function readThroughArchives(path: string): Promise<Uint8Array> {
  const holder = await holderOf(path);
  if (holder === path) return readLimited(path);
  const entry = (await openArchive(holder))?.get(
    path.slice(holder.length + 1).replaceAll(sep, '/'),
  );
  if (!entry) throw new ArtstackError('unreadable', `${path}: no such file in the zip`);
  return entry.read().catch((error: unknown) => {
    throw fileError(path, error);
  });
}
