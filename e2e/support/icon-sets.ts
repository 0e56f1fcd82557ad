// Icon sets that we did not draw, as lists of `{ name, bytes }`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { themeFiles } from './peers';
import { seeded } from './random';

const SEED = 11;
const PACKAGES = resolve('node_modules');

export function sampleFiles(paths, count) {
  return seeded(SEED)
    .sample(paths, count)
    .map((path) => ({ name: basename(path, '.svg'), bytes: readFileSync(path) }));
}

/** A sample of an Iconify package's `icons.json`. */
export function sampleIconify(path, count) {
  const { icons, ...set } = JSON.parse(readFileSync(path, 'utf8'));
  return seeded(SEED)
    .sample(Object.keys(icons).sort(), count)
    .map((name) => {
      const { body, width = 16, height = 16 } = { ...set, ...icons[name] };
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${body}</svg>`;
      return { name, bytes: Buffer.from(svg) };
    });
}

const iconify = (name) => (count) =>
  sampleIconify(join(PACKAGES, '@iconify-json', name, 'icons.json'), count);

export const installed = (theme, pattern) => (count) =>
  sampleFiles(
    themeFiles(theme).filter((path) => path.endsWith('.svg') && pattern.test(path)),
    count,
  );

function fluent(count) {
  const folder = join(PACKAGES, '@fluentui/svg-icons/icons');
  const names = readdirSync(folder).filter((name) =>
    /_(16|20|24)_(regular|filled)\.svg$/.test(name),
  );
  return sampleFiles(
    names.sort().map((name) => join(folder, name)),
    count,
  );
}

/** The measure by alpha takes any translucent paint for blur, so it cannot judge such an icon. */
const opaque = (sample) => (count) =>
  sample(2 * count)
    .filter(({ bytes }) => !/opacity\s*[:=]\s*"?0?\.\d/.test(bytes.toString()))
    .slice(0, count);

/** Sets of opaque glyphs. Each takes the number of icons wanted, and always gives the same ones. */
export const GLYPH_SETS = {
  Lucide: iconify('lucide'),
  Tabler: iconify('tabler'),
  'Material Symbols': iconify('material-symbols'),
  Fluent: fluent,
  breeze: opaque(installed('breeze', /actions\/22\//)),
  Adwaita: opaque(installed('Adwaita', /scalable/)),
};

/** Sets with many colours or translucent paint. */
export const COLOR_SETS = {
  'breeze, any folder': installed('breeze', /./),
  Papirus: installed('Papirus', /(24x24|48x48)\/(apps|places|devices|mimetypes)/),
  Tango: installed('Tango', /scalable/),
};
