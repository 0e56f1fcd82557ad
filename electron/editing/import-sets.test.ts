import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, CLEAR, GREEN, pixel, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { drawn, snapshot } from '../../e2e/support/themes';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';
import { importEdit, readImport } from './import';

/** Imports a file from a folder of `files`, or the folder itself. */
async function importFrom(files, name = '', overrides = {}) {
  const [theme, folder] = [themeWith(), tempFolder(files)];
  const { items, problems } = await readImport([join(folder, name)], overrides);
  await saveEdit(theme, importEdit(await openTheme(theme), items).edit);
  return {
    theme,
    ids: items.map(({ variant }) => variant.id),
    problems: problems.map(({ message }) => message.replaceAll(`${folder}/`, '')),
    at: async (id, x, y) => pixel((await drawn(theme, id)).bitmap, x, y),
  };
}

const hex = ([r, g, b]) => `#${Buffer.from([r, g, b]).toString('hex')}`;
/** Ink in the top left quarter only. */
const CORNER = { body: `<path fill="${hex(RED)}" d="M0 0h8v8H0z"/>` };
const sprite = (content, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;
const symbol = (id, content = '<path d="M0 0h16v16H0z"/>') =>
  `<symbol id="${id}" viewBox="0 0 16 16">${content}</symbol>`;

test('Iconify’s turns, flips and frames are applied, through chains of aliases', async () => {
  const set = {
    icons: { corner: CORNER, turned: { ...CORNER, rotate: 2 }, old: { ...CORNER, hidden: true } },
    aliases: {
      same: { parent: 'corner' },
      mirrored: { parent: 'same', hFlip: true },
      back: { parent: 'mirrored', hFlip: true },
      down: { parent: 'corner', vFlip: true },
      quarter: { parent: 'corner', rotate: 1 },
      shifted: { parent: 'corner', left: -8, top: -8 },
    },
  };
  const { ids, problems, at } = await importFrom({ 's.json': JSON.stringify(set) }, 's.json');
  const corners = {};
  for (const id of ids)
    for (const [name, x, y] of [
      ['nw', 3, 3],
      ['ne', 12, 3],
      ['sw', 3, 12],
      ['se', 12, 12],
    ])
      if ((await at(id, x, y))[3] > 0) corners[id] = (corners[id] ?? '') + name;
  expect([corners, problems]).toEqual([
    {
      corner: 'nw',
      turned: 'se',
      mirrored: 'ne',
      back: 'nw',
      down: 'sw',
      quarter: 'ne',
      shifted: 'se',
    },
    [],
  ]);
  const named = await importFrom({ 's.json': JSON.stringify(set) }, 's.json', {
    only: ['same', 'old', '*d', 'no'],
  });
  expect([named.ids, named.problems]).toEqual([
    ['same', 'old', 'mirrored', 'shifted', 'turned'],
    [expect.stringMatching(/^no: no set or sprite/)],
  ]);
});

test('a broken icon or alias is named and stops no other, and a name is only a name', async () => {
  const names = ['__proto__', '../up', 'clock-24', 'moon-dark', 'save', 'file-save'];
  const text = JSON.stringify({
    icons: {
      ...Object.fromEntries(names.map((name) => [name, CORNER])),
      flat: { ...CORNER, width: 0 },
      none: null,
      cut: { body: '<g>' },
    },
    aliases: { a: { parent: 'b' }, b: { parent: 'a' }, lost: { parent: 'constructor' } },
  });
  const { theme, ids, problems } = await importFrom({ 's.json': `\ufeff${text}` }, 's.json');
  expect(ids).toEqual(['../up', '__proto__', 'clock-24', 'wxART_FILE_SAVE', 'moon-dark', 'save']);
  expect(
    Object.keys(snapshot(theme)).filter((path) => !/^art\/[^/]+\/any\.svg$/.test(path)),
  ).toEqual(['theme.json']);
  expect(problems).toEqual(
    [
      /#flat: width/,
      /#none: expected object/,
      /#a: .*circle/,
      /#b: .*circle/,
      /#lost: .*"constructor"/,
      /#cut: .*XML/,
    ].map((cause) => expect.stringMatching(cause)),
  );
});

test.each([
  ['', /the file is empty/],
  ['{\n"icons": {,}}', /line 2/],
  ['[]', /not an Iconify set/],
  ['{"icons": []}', /not an Iconify set/],
  ['{"icons": {},\n"width": "big"}', /line 2: width: expected number, found "big"/],
])('the JSON %j is refused with its cause', async (text, cause) => {
  const { ids, problems } = await importFrom({ 's.json': text }, 's.json');
  expect([ids, problems]).toEqual([[], [expect.stringMatching(cause)]]);
  expect(problems[0]).toMatch(/^s\.json: /);
});

test('a set’s package gives its title and licence, and its other JSON is no fault', async () => {
  const { theme, ids, problems } = await importFrom({
    'icons.json': JSON.stringify({ prefix: 'b', icons: { sail: CORNER } }),
    'info.json': JSON.stringify({ name: 'Boats', license: { spdx: 'MIT' } }),
    'package.json': '{ broken',
    LICENSE: 'The whole text',
  });
  expect([ids, problems, snapshot(theme)['licenses/Boats.txt']]).toEqual([
    ['sail'],
    [],
    'The whole text',
  ]);
});

test('each symbol of a sprite keeps what it shares with the others, and the sprite’s notice', async () => {
  const text = sprite(
    `<!-- Copyright A. Sailor --><style>.green > path { fill: ${hex(GREEN)} }</style>
    <defs><linearGradient id="stops"><stop stop-color="${hex(BLUE)}"/></linearGradient><linearGradient id="sea" xlink:href="#stops"/></defs>
    ${symbol('icon-copy')}${symbol('styled', '<g class="green"><path d="M0 0h16v16H0z"/></g>')}
    ${symbol('graded', '<path fill="url(#sea)" d="M0 0h16v16H0z"/>')}
    ${symbol('same', '<use href="#icon-copy"/>')}${symbol('nested', '<use href="#graded" width="8" height="8"/>')}<symbol id="large" viewBox="0 0 512 512"><path d="M0 0h256v256H0z"/></symbol>`,
    `style="display: none" fill="${hex(RED)}"`,
  );
  const { theme, ids, problems, at } = await importFrom(
    { 'all.zip': zipSync({ 's.svg': Buffer.from(text) }) },
    'all.zip',
  );
  expect([ids, problems]).toEqual([
    ['wxART_COPY', 'styled', 'graded', 'same', 'nested', 'large'],
    [],
  ]);
  expect(await Promise.all(ids.map((id) => at(id, 3, 3)))).toEqual([
    RED,
    GREEN,
    BLUE,
    RED,
    BLUE,
    RED,
  ]);
  expect([await at('nested', 12, 12), await at('large', 12, 12)]).toEqual([CLEAR, CLEAR]);
  const files = snapshot(theme);
  expect(files['art/same/any.svg']).not.toContain('<use');
  expect(files['art/styled/any.svg']).not.toContain('linearGradient');
  expect(files['licenses/Copyright%20A.%20Sailor.txt']).toBe('Copyright A. Sailor\n');
});

test('a sprite that leaves its strokes to the page gets them, and says so', async () => {
  const { problems, at } = await importFrom(
    { 's.svg': sprite(symbol('bar', '<path d="M2 8.5h12"/>')) },
    's.svg',
  );
  expect([problems, (await at('bar', 8, 8))[3]]).toEqual([
    [expect.stringMatching(/its strokes/)],
    255,
  ]);
});

test('a picture that is built of symbols stays one picture, and a file wins over its copy in a sprite', async () => {
  const files = {
    'logo.svg': sprite(
      `${symbol('a')}${symbol('b')}<use href="#a"/><use href="#b"/>`,
      'width="16" height="16"',
    ),
  };
  expect((await importFrom(files, 'logo.svg')).ids).toEqual(['logo']);
  expect((await importFrom(files, 'logo.svg', { split: true })).ids).toEqual(['a', 'b']);
  const both = await importFrom({
    'a.svg': blockSvg(),
    'sprite.svg': sprite(symbol('a') + symbol('b')),
  });
  expect([both.ids, both.problems]).toEqual([['a', 'b'], []]);
});

test('the command takes bundled icons by name, and refuses one ID for many', () => {
  const theme = themeWith();
  const run = artstack([
    'import',
    theme,
    'lucide:anchor',
    'tabler:sailboat-*',
    'fluent:qqq',
    '--json',
  ]);
  expect([run.status, run.json().imported.map(({ id }) => id), run.json().problems]).toEqual([
    2,
    ['anchor', 'sailboat-2', 'sailboat-off'],
    [{ file: 'fluent:qqq', message: expect.stringMatching(/has no icon of that name/) }],
  ]);
  const file = join(tempFolder({ 's.svg': sprite(symbol('a') + symbol('b')) }), 's.svg');
  expect(artstack(['import', theme, file, '--id', 'x']).stderr).toMatch(/2 icons cannot all be x/);
  expect(artstack(['import', theme, file, '--id', 'x', '--only', 'b']).status).toBe(0);
  expect(Object.keys(snapshot(theme))).toEqual(
    expect.arrayContaining(['art/x/any.svg', 'licenses/Lucide.txt', 'licenses/Tabler%20Icons.txt']),
  );
});
