// Turns the icon set packages into what electron/sets/bundled.ts reads. For each set:
//   index.json     one row for each icon, [name, aliases, keywords, styles], for searching
//   a.json.gz, …   the drawings of the names that start with that character
//   LICENSE.txt
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { getIconData } from '@iconify/utils';

const CACHE = '.cache/icon-sets';
/**
 * Fluent's other sizes are taken only for an icon that has none of these. Its 32 and 48 px drawings are
 * much thinner, and many icons lack them, so a theme with both would be of two weights.
 */
const USUAL_SIZES = [16, 20, 24];
const LUCIDE_TAGS = 'node_modules/lucide-static/tags.json';
const TABLER_TAGS = 'node_modules/@tabler/icons/icons.json';
/** Lucide's `delete` is a backspace key, and so on: these names mean another picture in other sets. */
const FALSE_FRIENDS = ['delete', 'album', 'window', 'stack', 'apps', 'note', 'drive', 'board'];

/** `styles` go from the usual one to the rarest. `sized` finds the size in a name, and what stays of the name. */
const SETS = {
  lucide: { license: 'node_modules/lucide-static/LICENSE', styles: { '': 'Outline' } },
  tabler: {
    license: 'node_modules/@tabler/icons/LICENSE',
    styles: { '': 'Outline', '-filled': 'Filled' },
  },
  'material-symbols': {
    license: 'resources/material-symbols-license.txt',
    styles: {
      '-outline': 'Outline',
      '': 'Filled',
      '-outline-rounded': 'Outline, rounded',
      '-rounded': 'Filled, rounded',
      '-outline-sharp': 'Outline, sharp',
      '-sharp': 'Filled, sharp',
    },
  },
  fluent: {
    license: 'resources/fluent-license.txt',
    styles: { '': 'Regular', '-filled': 'Filled', '-light': 'Light' },
    sized: /-(\d+)(?:-regular|(?=-filled|-light))(?=(?:-filled|-light)?$)/,
  },
};

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const packageFile = (prefix, file) => `node_modules/@iconify-json/${prefix}/${file}`;

/** By name: the drawings, smallest first, or the name that it is an alias of. Withdrawn icons are left out. */
function gatherArt(prefix, { sized }) {
  const data = readJson(packageFile(prefix, 'icons.json'));
  const plain = (name) => (sized ? name.replace(sized, '') : name);
  const art = new Map();
  for (const name of Object.keys(data.icons)) {
    const { hidden, ...icon } = getIconData(data, name);
    const size = sized ? Number(sized.exec(name)?.[1]) : undefined;
    if (hidden || Number.isNaN(size)) continue;
    art.set(plain(name), [...(art.get(plain(name)) ?? []), { ...icon, size }]);
  }
  for (const [name, drawings] of sized ? art : []) {
    const usual = drawings.filter(({ size }) => USUAL_SIZES.includes(size));
    art.set(
      name,
      (usual.length > 0 ? usual : drawings).sort((a, b) => a.size - b.size),
    );
  }
  for (const [alias, { parent, ...changes }] of Object.entries(data.aliases ?? {})) {
    if (Object.keys(changes).length > 0) throw new Error(`${prefix}: ${alias} changes its parent`);
    const target = art.get(plain(parent));
    if (target && !art.has(plain(alias)))
      art.set(plain(alias), typeof target === 'string' ? target : plain(parent));
  }
  return art;
}

/** By set, what gives an icon's keywords. Material and Fluent publish none, so they borrow their namesakes'. */
function keywordSources() {
  const tags = (entries) => new Map(entries.map(([name, words]) => [name, words.map(String)]));
  const lucide = tags(Object.entries(readJson(LUCIDE_TAGS)));
  const tabler = tags(
    Object.values(readJson(TABLER_TAGS)).map((icon) => [icon.name, [...icon.tags, icon.category]]),
  );
  const borrowed = (name) =>
    FALSE_FRIENDS.includes(name) ? [] : (tabler.get(name) ?? lucide.get(name) ?? []).slice(0, 8);
  const { categories } = readJson(packageFile('material-symbols', 'metadata.json'));
  const categoryOf = new Map(
    Object.entries(categories).flatMap(([category, names]) =>
      names.map((name) => [name, category]),
    ),
  );
  return {
    lucide: (name) => lucide.get(name) ?? [],
    tabler: (name) => tabler.get(name) ?? [],
    'material-symbols': (name) => [...borrowed(name), categoryOf.get(name)],
    fluent: borrowed,
  };
}

/** An icon is listed once, with each of its styles that has a drawing of its own. */
function indexRows(art, suffixes, keywordsOf) {
  const longestFirst = suffixes.toSorted((a, b) => b.length - a.length);
  const familyOf = (name) =>
    name.slice(0, name.length - longestFirst.find((suffix) => name.endsWith(suffix)).length);
  const ownName = (name) => (typeof art.get(name) === 'string' ? art.get(name) : name);
  const aliases = new Map();
  for (const name of art.keys()) {
    const [family, own] = [familyOf(name), familyOf(ownName(name))];
    if (!aliases.has(own)) aliases.set(own, new Set());
    if (family !== own) aliases.get(own).add(family);
  }
  return [...aliases.keys()].sort().map((family) => {
    const drawn = suffixes.map((suffix) => art.has(family + suffix) && ownName(family + suffix));
    const styles = drawn.flatMap((name, at) => (name && drawn.indexOf(name) === at ? at : []));
    const keywords = keywordsOf(family).flatMap(
      (word) => word?.toLowerCase().replaceAll(',', '') || [],
    );
    return [family, [...aliases.get(family)], [...new Set(keywords)].join(), styles];
  });
}

function writeSet(prefix, set, keywordsOf, folder) {
  const art = gatherArt(prefix, set);
  const shards = new Map();
  for (const [name, drawings] of art) {
    if (!shards.has(name[0])) shards.set(name[0], {});
    shards.get(name[0])[name] = drawings;
  }
  mkdirSync(folder, { recursive: true });
  for (const [initial, shard] of shards)
    writeFileSync(join(folder, `${initial}.json.gz`), gzipSync(JSON.stringify(shard)));
  const rows = indexRows(art, Object.keys(set.styles), keywordsOf);
  writeFileSync(
    join(folder, 'index.json'),
    JSON.stringify({ styles: Object.entries(set.styles), rows }),
  );
  cpSync(set.license, join(folder, 'LICENSE.txt'));
}

/** The licence texts, for the list of everything that ships. */
export function setLicenses() {
  return Object.entries(SETS).map(([prefix, { license }]) => {
    const { name, version } = readJson(packageFile(prefix, 'package.json'));
    return `${name} ${version}\n\n${readFileSync(license, 'utf8').trim()}\n`;
  });
}

/** Compressing takes seconds, so the result is kept until a package or this script changes. */
export function writeIconSets(folder) {
  const key = createHash('sha256')
    .update(readFileSync(new URL(import.meta.url)))
    .update(setLicenses().join())
    .update(readFileSync(LUCIDE_TAGS))
    .update(readFileSync(TABLER_TAGS))
    .digest('hex');
  const kept = join(CACHE, key.slice(0, 16));
  if (!existsSync(kept)) {
    const keywords = keywordSources();
    rmSync(CACHE, { recursive: true, force: true });
    for (const [prefix, set] of Object.entries(SETS))
      writeSet(prefix, set, keywords[prefix], join(`${kept}.partial`, prefix));
    renameSync(`${kept}.partial`, kept);
  }
  cpSync(kept, folder, { recursive: true });
}
