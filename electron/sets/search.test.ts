import { expect, test } from 'vitest';
import { artstack } from '../../e2e/support/cli';
import { BUNDLED_NAMES, setSource } from '../../shared/sets/bundled';
import { packResults, unpackResults } from '../../shared/sets/library';
import { bundledSet } from './bundled';
import { searchLibrary, suggestIcons } from './search';

const SETS = BUNDLED_NAMES.map(setSource);
const named = (icons) => icons.map(({ source, label }) => `${source.replace('set:', '')}:${label}`);
const top = async (search, count, options = {}) =>
  named((await searchLibrary(search, SETS, options)).icons.slice(0, count));

test.each(['remove', 'bin', 'Rubbish', 'wxART_DELETE'])(
  '"%s" finds each set’s bin among the first ten',
  async (search) => {
    expect(await top(search, 10)).toEqual(
      expect.arrayContaining([
        'lucide:trash',
        'tabler:trash',
        'material-symbols:delete',
        'fluent:delete',
      ]),
    );
  },
);

test.each([
  ['a name, before the names that hold it', 'anchor', /:anchor$/],
  ['words in any order and spelling', 'InZoom', /:zoom-in$/],
  ['words run together', 'zoomin', /:zoom-in$/],
  ['the start of a word', 'sailbo', /:sailboat$/],
  ['a plural', 'anchors', /:anchor$/],
  ['an alias', 'alert triangle', /^lucide:triangle-exclamation-point$/],
  ['a keyword', 'quiche', /:pizza$/],
  ['a synonym', 'prefs', /:settings$/],
  ['some of the words, when none has all', 'anchor qqq', /:anchor$/],
])('a search matches %s', async (_, search, expected) => {
  expect(await top(search, 3)).toContainEqual(expect.stringMatching(expected));
});

test('of equal matches the theme’s own set comes first, and signs are no pattern', async () => {
  for (const ownSet of ['lucide', 'tabler'])
    expect(await top('anchor', 1, { ownSet })).toEqual([`${ownSet}:anchor`]);
  expect(await top('.*(', 5)).toEqual([]);
});

test('installed themes are searched too, each name once, and one that is missing stops no other', async () => {
  const { icons, problems } = await searchLibrary('remove', [
    'Nowhere',
    'Tango',
    'breeze',
    'set:lucide',
  ]);
  expect(named(icons)).toEqual(expect.arrayContaining(['Tango:edit-delete', 'lucide:trash']));
  expect(named(icons).filter((name) => name.endsWith(':edit-delete'))).toHaveLength(1);
  expect(problems.map(({ file }) => file)).toEqual(['Nowhere']);
  expect(unpackResults(packResults(icons, problems))).toEqual(
    icons.map(({ source, name, label }) => ({ source, name, label })),
  );
  await expect(searchLibrary('remove', ['Nowhere'])).rejects.toThrow('Nowhere');
});

test.each(BUNDLED_NAMES)('every icon and style that %s lists has a drawing', async (name) => {
  const set = bundledSet(name);
  const entries = await set.entries();
  const lacking = [];
  for (const { label, styles } of entries) {
    if (styles.length === 0) lacking.push(label);
    for (const style of styles)
      if ((await set.drawings(style.name)).length === 0) lacking.push(style.name);
  }
  expect([entries.length > 2000, lacking]).toEqual([true, []]);
});

test('suggestions start with the theme’s own set, and with its icon for a standard ID', async () => {
  const standard = named(await suggestIcons('wxART_UNDO', 'tabler'));
  expect(standard[0]).toBe('tabler:arrow-back-up');
  expect(standard.findLastIndex((name) => name.startsWith('tabler:'))).toBe(5);
  expect(standard.slice(6, 9).toSorted()).toEqual([
    'fluent:arrow-undo',
    'lucide:undo-2',
    'material-symbols:undo',
  ]);
  expect(named(await suggestIcons('tools/ID_ZoomOut_24', 'lucide'))[0]).toBe('lucide:zoom-out');
  expect(await suggestIcons('qqq')).toEqual([]);
});

test('the command lists names that import takes', () => {
  expect(artstack(['search', 'rubbish', '--set', 'material-symbols', '--limit', '1']).stdout).toBe(
    'material-symbols:delete-outline\n',
  );
});
