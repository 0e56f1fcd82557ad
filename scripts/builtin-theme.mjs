import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Writes the built-in theme from the Fluent icons that resources/builtin-theme.json names. */
export function writeBuiltinTheme(folder) {
  const { sizes, roles, icons } = JSON.parse(readFileSync('resources/builtin-theme.json', 'utf8'));
  const fluent = join(
    dirname(createRequire(import.meta.url).resolve('@fluentui/svg-icons/package.json')),
    'icons',
  );
  for (const [id, entry] of Object.entries(icons)) {
    const [name, role = 'foreground'] = entry.split(' ');
    const drawn = sizes.filter((size) => existsSync(join(fluent, `${name}_${size}_regular.svg`)));
    if (drawn.length === 0)
      throw new Error(`resources/builtin-theme.json: Fluent has no icon "${name}"`);
    mkdirSync(join(folder, 'art', id), { recursive: true });
    for (const size of drawn) {
      const svg = readFileSync(join(fluent, `${name}_${size}_regular.svg`), 'utf8');
      writeFileSync(
        join(folder, 'art', id, `${size}.svg`),
        svg.replace('<svg ', `<svg fill="${roles[role].light}" `),
      );
    }
  }
  cpSync('resources/fluent-license.txt', join(folder, 'licenses', 'fluent.txt'));
  const theme = {
    formatVersion: 1,
    name: 'Built-in',
    palette: {
      roles,
      colors: Object.fromEntries(
        Object.entries(roles).map(([role, { light }]) => [light, { role }]),
      ),
    },
    sources: [{ name: 'Fluent UI System Icons', license: 'licenses/fluent.txt' }],
  };
  writeFileSync(join(folder, 'theme.json'), JSON.stringify(theme, null, 2));
}
