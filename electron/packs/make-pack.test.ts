import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  BLUE,
  blockSvg,
  pngOf,
  RED,
  svgOf,
  themeWith,
  worstDifference,
} from '../../e2e/support/art';
import { exportTheme, fresh } from '../../e2e/support/exports';
import { writeFiles } from '../../e2e/support/files';
import { packFile, packOf } from '../../e2e/support/pack-app';
import { seeded } from '../../e2e/support/random';
import { resolverFor } from '../../e2e/support/themes';
import { artsOf } from '../../shared/pack/format';
import { Resolver } from '../providers/resolver';
import { packLayer } from './pack-layer';
import { readPack } from './read-pack';

const BLURRED = svgOf(
  '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><rect x="2" y="2" width="12" height="12" filter="url(#f)"/>',
);
const THIN = svgOf(
  '<g fill="none" stroke="currentColor" stroke-width="0.8"><circle cx="8" cy="8" r="6"/><path d="M3 4.3L13 5.1M4 11.2L12 9.7"/></g>',
);

const theme = (art = {}, document = {}) =>
  themeWith({ 'plain/any.svg': blockSvg(), ...art }, { formatVersion: 2, ...document });
const read = async (...args) => readPack((await packOf(...args)).bytes, 'pack.zip');
const artOf = (pack, id, dark = false) =>
  artsOf(pack.icons.find((icon) => icon.id === id && icon.dark === dark))[0];
const sidesOf = (art) => art.copies.map(({ width }) => width);

test('a lean pack holds rendered pictures only where wx cannot draw the SVG', async () => {
  const folder = theme({
    'blurred/any.svg': BLURRED,
    'drawn/48.png': pngOf(48, RED),
    'thin/any.svg': THIN,
  });
  const pack = await read(folder, { embed: 'lean' });
  const held = (...args) => [artOf(pack, ...args).file?.kind, sidesOf(artOf(pack, ...args))];
  expect([held('plain'), held('drawn'), held('thin'), held('thin', true), held('blurred')]).toEqual(
    [
      ['svg', []],
      ['indexed', []],
      ['svg', []],
      ['svg', []],
      [undefined, [16, 24, 32, 48, 64, 96]],
    ],
  );
});

test('a lean pack of bitmaps is no larger than 1.2 times the files, however small or noisy they are', async () => {
  const random = seeded(1);
  const files = Array.from({ length: 60 }, (_, at) => [
    `icon${at}/${at ? 16 : 128}.png`,
    pngOf(at ? 16 : 128, () =>
      at ? random.pick([RED, BLUE]) : [0, 0, 0, 0].map(() => random.below(256)),
    ),
  ]);
  for (const art of [files.slice(1), files.slice(0, 1)]) {
    const { bytes } = await packOf(themeWith(Object.fromEntries(art)), { embed: 'lean' });
    expect(bytes.length).toBeLessThan(1.2 * art.reduce((sum, [, png]) => sum + png.length, 0));
  }
});

test.each([
  [{}, [16, 20, 24, 28, 30, 32, 36, 40, 42, 48, 56, 60, 64, 72, 80, 84, 96, 120, 128, 144, 192]],
  [{ clients: ['wxART_TOOLBAR_C'], scales: [1, 2] }, [24, 32, 48, 64]],
  [{ clients: ['wxART_TOOLBAR_C'], ports: ['gtk'] }, [24, 48, 72, 96]],
  [{ clients: ['wxART_MENU_C'], ports: ['msw'], scales: [1.5] }, [16, 24]],
])('an exact pack with %j holds pictures at %j', async (options, sides) => {
  const art = artOf(await read(theme(), options), 'plain');
  expect([art.file.kind, sidesOf(art)]).toEqual(['svg', sides]);
});

test('an exact pack gives the previewed pixels of rich art unchanged, and shrinks a master', async () => {
  const folder = theme({
    'master/300.png': pngOf(300, (x, y) => [x % 256, y % 256, (x * y) % 256, 255 - (x >> 1)]),
    'opaque/40.png': pngOf(40, (x, y) => [x * 6, y * 6, x * y, 255]),
    'thin/any.svg': THIN,
  });
  const [pack, studio] = [await read(folder), await resolverFor(folder)];
  const entry = {
    index: 0,
    name: 'Pack',
    kind: 'theme' as const,
    enabled: true,
    layer: packLayer(pack),
  };
  const model = new Resolver([entry], studio.target);
  for (const id of ['master', 'opaque', 'thin']) {
    for (const scale of [1, 1.75, 4]) {
      const request = { id, client: 'wxART_TOOLBAR_C', scale, appearance: 'dark' as const };
      const [held, previewed] = [await model.draw(request), await studio.draw(request)];
      expect([id, scale, worstDifference(held.bitmap, previewed.bitmap)]).toEqual([id, scale, 0]);
    }
  }
  expect([artOf(pack, 'master').file, sidesOf(artOf(pack, 'master')).at(-1)]).toEqual([
    undefined,
    256,
  ]);
});

test('it is an ordinary zip with the licences, and one changed icon changes one part', async () => {
  const sources = [{ name: 'Some set', license: 'licenses/set.txt' }];
  const folder = theme({ 'other/any.svg': blockSvg('#123456') }, { sources });
  writeFiles(folder, { 'licenses/set.txt': 'Free.' });
  const namesIn = async () =>
    execFileSync('unzip', ['-Z1', packFile((await packOf(folder)).bytes)], { encoding: 'utf8' })
      .trim()
      .split('\n');
  const before = await namesIn();
  expect(before.slice(2)).toEqual(['licenses/Some-set.txt', 'pack.txt']);
  writeFiles(folder, { 'art/other/any.svg': blockSvg('#654321') });
  expect((await namesIn()).map((name) => before.includes(name))).toEqual([false, true, true, true]);
  const path = packFile((await packOf(folder)).bytes);
  expect(execFileSync('unzip', ['-p', path, 'licenses/*'], { encoding: 'utf8' })).toBe('Free.');
});

test('IDs are spelt as asked, any text survives, and an alias shares its art', async () => {
  const name = '- 100% é\n😀';
  const pack = await read(theme({}, { name, aliases: { '-': 'plain', wxART_CUT: 'plain' } }), {
    idPrefix: 'my app:',
    idCase: 'upper',
    embed: 'lean',
  });
  expect([pack.name, ...pack.icons.map(({ id }) => id)]).toEqual([
    name,
    'wxART_CUT',
    'my app:-',
    'my app:PLAIN',
  ]);
  expect(artOf(pack, 'wxART_CUT')).toBe(artOf(pack, 'my app:PLAIN'));
});

test('a broken drawing is named every time, and the icon keeps its others', async () => {
  const folder = theme({
    'half/16.svg': blockSvg(),
    'half/32.png': pngOf(32, RED).subarray(0, 60),
  });
  for (const _ of [1, 2]) {
    const { bytes, problems } = await packOf(folder, { embed: 'lean' });
    expect(problems).toEqual([{ file: 'half', message: expect.stringContaining('32.png') }]);
    const { icons } = await readPack(bytes, 'pack.zip');
    expect(icons.map(({ id, groups }) => [id, groups.flat().length])).toEqual([
      ['half', 1],
      ['plain', 1],
    ]);
  }
});

test('broken files of equal content are each named, and one that an alias shares only once', async () => {
  const cut = pngOf(32, RED).subarray(0, 60);
  const folder = theme({ 'one/32.png': cut, 'two/32.png': cut }, { aliases: { zip: 'two' } });
  expect((await packOf(folder)).problems).toEqual(
    ['one', 'two'].map((id) => ({ file: id, message: expect.stringContaining(`${id}/32.png`) })),
  );
});

test('the loaders do not change with the art, and the Python provider embeds the very zip', async () => {
  const [one, other, folder] = [fresh(), fresh(), theme()];
  await exportTheme(folder, one, { format: 'wx-pack' });
  await exportTheme(theme({ 'x/16.png': pngOf(16, RED) }), other, {
    format: 'wx-pack',
    name: 'Other',
    embed: 'lean',
  });
  const loaders = readdirSync(one).filter((name) => /^artstack/i.test(name));
  expect(loaders).toEqual([
    'ArtstackPack.cmake',
    'ArtstackPack.cpp',
    'ArtstackPack.h',
    'artstack_pack.py',
  ]);
  for (const name of loaders)
    expect(readFileSync(join(other, name), 'utf8')).toBe(readFileSync(join(one, name), 'utf8'));
  await exportTheme(folder, other, { format: 'wx-python' });
  const [, text] = readFileSync(join(other, 'test_art_provider.py'), 'utf8').split('_ZIP = ');
  expect(Buffer.from(text, 'base64').equals(readFileSync(join(one, 'Test.zip')))).toBe(true);
});
