import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { checkStaysIn } from '../files/contain';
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

/** The licence that comes with a folder of art, if one can be found. */
export async function findLicense(folders: readonly string[]): Promise<Uint8Array | undefined> {
  for (const folder of folders) {
    const names = (await readdir(folder).catch(() => []))
      .filter((name) => /^(licen[cs]e|copying|copyright)/i.test(name))
      .sort();
    const readOwn = (name: string) => (): Promise<Uint8Array> =>
      checkStaysIn(folder, join(folder, name)).then(() => readLimited(join(folder, name)));
    for (const read of [
      ...names.map(readOwn),
      ...packagedLicenses(folder).map((path) => () => readLimited(path)),
    ]) {
      const text = await read().catch(() => undefined);
      if (text) return text;
    }
  }
  return undefined;
}
