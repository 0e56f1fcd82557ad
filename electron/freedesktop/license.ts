import { realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isWithin } from '../files/contain';
import { listFolder, targetAt } from '../files/probe';
import { readLimited } from '../files/read';

/** Distributions keep a theme's licence with its package's documents. */
function packagedLicenses(folder: string): string[] {
  if (!folder.startsWith('/usr/')) return [];
  const name = basename(folder)
    .toLowerCase()
    .replace(/-(dark|light)$/, '');
  return [`${name}-icon-theme`, `${name}-icons`, name].flatMap((pack) => [
    `/usr/share/doc/${pack}/copyright`,
    `/usr/share/licenses/${pack}/LICENSE`,
    `/usr/share/licenses/${pack}/COPYING`,
  ]);
}

/**
 * The licence that comes with a folder of art, if it has one. A link that leaves the folder is none.
 * One that is there but cannot be read is an error: the art must not ship without it.
 */
export async function findLicense(folders: readonly string[]): Promise<Uint8Array | undefined> {
  for (const folder of folders) {
    const own = (await listFolder(folder))
      .filter(({ name }) => /^(licen[cs]e|copying|copyright)/i.test(name))
      .map(({ name }) => join(folder, name))
      .sort();
    for (const path of [...own, ...packagedLicenses(folder)]) {
      if (!(await targetAt(path))?.isFile()) continue;
      if (!own.includes(path) || isWithin(await realpath(folder), await realpath(path)))
        return readLimited(path);
    }
  }
  return undefined;
}
