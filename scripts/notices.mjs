import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setLicenses } from './icon-sets.mjs';

/** Gathers the licence of every package that the bundles hold code from, and of each icon set. */
export function writeNotices(inputs, path) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file
      ? readFileSync(join(folder, file), 'utf8')
      : `By ${author?.name ?? author}, under the ${license} licence.`;
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  writeFileSync(path, [...notices, ...setLicenses()].join(`\n${'-'.repeat(80)}\n\n`));
}
