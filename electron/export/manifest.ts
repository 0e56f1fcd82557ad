import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../package.json';
import { decodeText } from '../../shared/text';
import { isContainedPath } from '../../shared/theme/file-names';
import { hashOf } from '../files/hash';
import { readLimited } from '../files/read';

/** What an export wrote at one path: its content's hash and length, and the key it was made from. */
export type Written = [hash: string, bytes: number, key: string];

const MAX_BYTES = 2 ** 30;

/** The record of an earlier export to a folder. It tells Artstack's files from everyone else's. */
export class Manifest {
  private constructor(
    private readonly folder: string,
    readonly files: ReadonlyMap<string, Written>,
    private readonly savedMs: number,
  ) {}

  static async read(folder: string, name: string): Promise<Manifest> {
    try {
      const path = join(folder, name);
      const [bytes, { mtimeMs }] = await Promise.all([readLimited(path, MAX_BYTES), lstat(path)]);
      const rows = Object.entries(JSON.parse(decodeText(bytes)).files as Record<string, Written>);
      return new Manifest(
        folder,
        new Map(rows.filter(([file, row]) => isContainedPath(file) && Array.isArray(row))),
        mtimeMs,
      );
    } catch {
      // With no readable record, nothing in the folder counts as Artstack's.
      return new Manifest(folder, new Map(), 0);
    }
  }

  /** Whether the file at a path is still exactly what the export wrote. Only such a file may be removed. */
  async isIntact(path: string): Promise<boolean> {
    const [hash] = this.files.get(path) ?? [];
    return hash !== undefined && hash === (await hashOnDisk(join(this.folder, path)));
  }

  /** The same, trusting a file that has not been touched since the manifest, which is written last. */
  async seemsIntact(path: string): Promise<boolean> {
    const [, length] = this.files.get(path) ?? [];
    const stats =
      length === undefined ? null : await lstat(join(this.folder, path)).catch(() => null);
    return (
      stats?.isFile() === true &&
      stats.size === length &&
      (stats.ctimeMs < this.savedMs || this.isIntact(path))
    );
  }
}

export async function hashOnDisk(path: string): Promise<string | undefined> {
  return readLimited(path, MAX_BYTES).then(hashOf, () => undefined);
}

/** Another release may draw the same recipe differently, so its keys must not match. */
export function versionedKey(key: string | undefined): string {
  return key === undefined ? '' : hashOf(`${version} ${key}`).slice(0, 16);
}

export function writeManifest(files: ReadonlyMap<string, Written>): Uint8Array {
  const rows = [...files.keys()]
    .sort()
    .map((path) => `${JSON.stringify(path)}: ${JSON.stringify(files.get(path))}`);
  return Buffer.from(
    `{"about": "The files that Artstack wrote here, and may replace.", "files": {\n${rows.join(',\n')}\n}}\n`,
  );
}
