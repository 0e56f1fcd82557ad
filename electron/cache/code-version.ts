import { createHash } from 'node:crypto';
import { readdir, readFile, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { shippedPath, unpackedPath } from '../paths';

/** Names the built code, with the renderer and the fonts that it draws with. */
export async function codeVersion(dist: string = shippedPath('dist')): Promise<string> {
  const names = (await readdir(dist)).filter((name) => /\.(c?js|wasm)$/.test(name)).sort();
  const fonts = (await readdir(join(dist, 'fonts'))).sort();
  const renderer = createRequire(unpackedPath('package.json')).resolve(
    '@img/sharp-wasm32/versions',
  );
  const parts = await Promise.all([
    ...names.map((name) => readFile(join(dist, name))),
    readFile(renderer),
    // They are as large as all the code, and change only with their package.
    ...fonts.map(async (name) => `${name} ${(await stat(join(dist, 'fonts', name))).size}`),
  ]);
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 16);
}
