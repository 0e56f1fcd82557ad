import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  BLUE,
  bitmapOf,
  blockSvg,
  centre,
  GREEN,
  pngOf,
  RED,
  readImage,
  svgOf,
  themeWith,
} from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { drawn, editFor, perform, snapshot } from '../../e2e/support/themes';
import { measureContrast } from '../../shared/color/contrast';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';
import { hasSourceChanged } from './painted-over';

const BOX = 'x="2" y="2" width="12" height="12"';
const RAMP = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const GRADIENT = `<linearGradient id="g" gradientUnits="userSpaceOnUse" x1="2" x2="14">${RAMP}</linearGradient>`;
const GREY_IN_WX = svgOf(`<rect ${BOX} color="#202020" fill="currentColor"/>`);
const added = (folder, before) => Object.keys(snapshot(folder)).filter((path) => !(path in before));
const pathsOf = async (folder, id) =>
  (await openTheme(folder)).drawings
    .get(id)
    .map(({ path }) => path)
    .sort();
const bitmapsLayout = (...patterns) =>
  JSON.stringify({
    formatVersion: 2,
    name: 'App',
    layout: { groups: [{ patterns, loader: 'sources' }] },
  });

test.each([
  [
    'currentColor',
    `<rect ${BOX} color="red" fill='currentColor' />`,
    `<rect ${BOX} color="red" fill='#ff0000' />`,
  ],
  [
    'a style sheet',
    `<style>.a{fill:red}</style>\r\n<rect\r\n  class="a"\r\n  width="9"\r\n  height="9"/>`,
    `<style>.a{fill:red}</style>\r\n<rect\r\n  class="a"\r\n  width="9"\r\n  height="9"\r\n  fill="#ff0000"/>`,
  ],
  [
    'arc flags',
    '<path d="M1 8a7 7 0 1014 0 7 7 0 10-14 0z"/>',
    '<path d="M1 8a7 7 0 1 0 14 0 7 7 0 1 0-14 0z"/>',
  ],
  [
    'a late gradient',
    `\r\n<rect ${BOX} fill="url(#g)"/>\r\n${GRADIENT}`,
    `\r\n${GRADIENT}\r\n<rect ${BOX} fill="url(#g)"/>`,
  ],
  [
    'a <use>',
    '<rect id="r" width="6" height="6"/><use href="#r" x="8" fill="red"/>',
    '<rect id="r" width="6" height="6"/><g fill="red" transform="translate(8 0)"><rect width="6" height="6"/></g>',
  ],
])('mending %s leaves the rest of the file byte for byte', async (_, before, after) => {
  const fileOf = (body) =>
    `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<!-- \xa9 Zo\xeb -->\r\n${svgOf(body)}\r\n`;
  const app = tempFolder({ 'pin.svg': Buffer.from(fileOf(before), 'latin1') });
  await perform(app, { type: 'mend-svgs', paths: ['pin.svg'] });
  expect(snapshot(app)).toEqual({ 'pin.svg': fileOf(after) });
});

test('a viewBox of another shape is widened, since NanoSVG aligns none vertically', async () => {
  const fileOf = (box) =>
    svgOf('<circle cx="8" cy="4" r="4"/>', `width="16" height="16" viewBox="${box}"`);
  const app = tempFolder({ 'pin.svg': fileOf('0 0 16 8') });
  await perform(app, { type: 'mend-svgs', paths: ['pin.svg'] });
  expect(snapshot(app)['pin.svg']).toBe(fileOf('0 -4 16 16'));
});

test('mending keeps text and compression, leaves sound files, and goes on past what it cannot mend', async () => {
  const blurred = svgOf(
    `<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><rect ${BOX} filter="url(#f)"/>`,
  );
  const app = tempFolder({
    'banner.svg': svgOf('<rect width="200" height="40" fill="red"/>', 'width="200" height="40"'),
    'blurred.svg': blurred,
    'letter.svg': svgOf('<text x="2" y="14" font-size="16">A</text>'),
    'packed.svgz': gzipSync(GREY_IN_WX),
  });
  const before = snapshot(app);
  const edit = await editFor(app, { type: 'mend-svgs', paths: Object.keys(before) });
  await saveEdit(app, edit);
  const after = snapshot(app);
  expect(edit.problems).toEqual([
    { file: 'blurred.svg', message: expect.stringMatching(/would be lost/) },
  ]);
  expect([after['banner.svg'], after['blurred.svg']]).toEqual([before['banner.svg'], blurred]);
  expect(after['letter.svg']).toMatch(/display="none">A<\/text><g><path /);
  expect(String(gunzipSync(readFileSync(join(app, 'packed.svgz'))))).toContain('fill="#202020"');
});

test('in a theme, a mended SVG goes on following the palette', async () => {
  const theme = themeWith({ 'a/any.svg': svgOf(`<rect ${BOX} fill="currentColor"/>`) });
  await perform(theme, { type: 'mend', path: 'art/a/any.svg', fault: 'svg' });
  expect(snapshot(theme)['art/a/any.svg']).toContain('style="fill:currentColor" fill="#000000"');
  expect(centre((await drawn(theme, 'a', { appearance: 'dark' })).bitmap)).toEqual([
    239, 240, 241, 255,
  ]);
});

test.each([
  [{ 'png/gear_16.png': 16, 'png/gear_64.png': 64 }, ['png/gear_24.png', 'png/gear_32.png']],
  [{ '16x16/gear.png': 16, '64x64/gear.png': 64 }, ['24x24/gear.png', '32x32/gear.png']],
  [{ 'gear.png': 16, 'gear_4x.png': 64 }, ['gear_1.5x.png', 'gear_2x.png']],
  [{ 'gear.png': 16, 'gear.svg': 0 }, ['gear@1.5x.png', 'gear@2x.png']],
])(
  'missing sizes take the app’s own naming, and are read back as the same icon: %j',
  async (sides, wanted) => {
    const full = svgOf('<rect width="16" height="16" fill="#dc1e1e"/>');
    const app = tempFolder(
      Object.fromEntries(
        Object.entries(sides).map(([path, side]) => [path, side ? pngOf(side, RED) : full]),
      ),
    );
    const before = snapshot(app);
    const operation = { type: 'write-sizes', ids: ['gear'], scales: [1, 1.5, 2] };
    await perform(app, operation);
    expect(added(app, before)).toEqual(wanted);
    expect(wanted.map((path) => readImage(join(app, path)))).toEqual([
      bitmapOf(24, RED),
      bitmapOf(32, RED),
    ]);
    expect(await pathsOf(app, 'gear')).toEqual([...Object.keys(sides), ...wanted].sort());
    expect(await perform(app, operation)).toBeUndefined();
  },
);

test('a saved layout gains the pattern that a new size needs, and nothing is enlarged', async () => {
  const app = tempFolder({
    'theme.json': bitmapsLayout('res/{id}.png', 'src/{id}.svg'),
    'res/flag.png': pngOf(16, RED, 11),
    'src/flag.svg': svgOf(
      '<rect width="16" height="11" fill="#285ae6"/>',
      'width="16" height="11"',
    ),
    'res/lone.png': pngOf(16, RED),
  });
  const before = snapshot(app);
  const edit = await editFor(app, { type: 'write-sizes', ids: ['lone', 'flag'], scales: [2] });
  const reversal = await saveEdit(app, edit);
  expect(edit.problems).toEqual([
    { file: 'lone', message: expect.stringMatching(/no SVG or larger bitmap/) },
  ]);
  expect(added(app, before)).toEqual(['res/flag@2x.png']);
  expect(readImage(join(app, 'res/flag@2x.png'))).toEqual(bitmapOf(32, BLUE, 22));
  expect((await openTheme(app)).document.layout.groups[0].patterns).toEqual([
    'res/{id}{scale:@2x}.png',
    'res/{id}.png',
    'src/{id}.svg',
  ]);
  await saveEdit(app, reversal);
  expect(Object.keys(snapshot(app))).toEqual(Object.keys(before));
});

test('a dark twin takes the naming and the colours of the twins that the app has', async () => {
  const app = tempFolder({
    'light/pin.svg': blockSvg('#333333'),
    'dark/pin.svg': blockSvg('#ded3dd'),
    'light/cap.svg': svgOf('<circle cx="8" cy="8" r="6" style="fill:#333"/>'),
  });
  await perform(app, { type: 'write-dark-twins', ids: ['cap', 'pin'] });
  expect(snapshot(app)['dark/cap.svg']).toBe(
    svgOf('<circle cx="8" cy="8" r="6" style="fill:#ded3dd"/>'),
  );
  expect(Object.keys(snapshot(app))).toHaveLength(4);
});

test('in an app with no twins yet, they are named _dark and show on dark', async () => {
  const app = tempFolder({
    'ink.png': pngOf(16, [10, 10, 10, 255]),
    'bare.svg': svgOf(`<rect ${BOX}/>`),
  });
  const before = snapshot(app);
  await perform(app, { type: 'write-dark-twins', ids: ['ink', 'bare'] });
  expect(added(app, before)).toEqual(['bare_dark.svg', 'ink_dark.png']);
  for (const id of ['ink', 'bare']) {
    const { bitmap } = await drawn(app, id, { appearance: 'dark' });
    expect(measureContrast(bitmap, 'dark').ratio, id).toBeGreaterThan(4.5);
  }
});

test('several fixes to one file all count, one that fails stops none, and one undo reverses them', async () => {
  const app = tempFolder({
    'theme.json': bitmapsLayout('{id}.png', '{id}.svg'),
    'pin.svg': GREY_IN_WX,
    'pin.png': pngOf(16, GREEN),
  });
  const before = snapshot(app);
  const edit = await editFor(app, {
    type: 'several',
    operations: [
      { type: 'mend-svgs', paths: ['pin.svg'] },
      { type: 'centre', paths: ['gone.png'] },
      { type: 'nudge', paths: ['pin.svg'], dx: 1, dy: 0 },
      { type: 'redraw-bitmaps', paths: ['pin.png'] },
    ],
  });
  const reversal = await saveEdit(app, edit);
  expect(edit.problems.map(({ file }) => file)).toEqual(['gone.png']);
  expect(snapshot(app)['pin.svg']).toMatch(/viewBox="-1 0 16 16".*fill="#202020"/);
  const inBox = (x, y) => (x >= 3 && x < 15 && y >= 2 && y < 14 ? [32, 32, 32, 255] : [0, 0, 0, 0]);
  expect(readImage(join(app, 'pin.png'))).toEqual(bitmapOf(16, inBox));
  await saveEdit(app, reversal);
  expect(snapshot(app)).toEqual(before);
});

test('a PNG painted over an SVG knows when that SVG has changed, and mending is no change', async () => {
  const theme = themeWith({ 'a/any.svg': GREY_IN_WX }, { formatVersion: 2 });
  const slot = { id: 'a', dark: false, scale: 2 };
  await perform(theme, { type: 'paint', slot, bitmap: bitmapOf(32, RED), expect: null, bind: {} });
  const [png, svg] = ['16@2x.png', 'any.svg'].map((name) => join(theme, 'art/a', name));
  const isStale = () => hasSourceChanged(readFileSync(png), [readFileSync(svg)]);
  expect(isStale()).toBe(false);
  await perform(theme, { type: 'mend-svgs', paths: ['art/a/any.svg'] });
  await perform(theme, { type: 'nudge', paths: ['art/a/16@2x.png'], dx: 1, dy: 0 });
  expect(isStale()).toBe(false);
  writeFileSync(svg, blockSvg());
  expect(isStale()).toBe(true);
});

test('a twin is not named by a habit that its light drawing does not share', async () => {
  const [ink, chalk] = [10, 240].map((level) => pngOf(16, [level, level, level, 255]));
  const app = tempFolder({ 'close.png': ink, 'sort_dark.png': ink, 'sort_light.png': chalk });
  await perform(app, { type: 'write-dark-twins', ids: ['close'] });
  const { drawings } = await openTheme(app);
  expect(drawings.get('close').map(({ path, dark }) => [path, dark])).toEqual([
    ['close.png', false],
    ['close_dark.png', true],
  ]);
  expect(drawings.get('sort').map(({ path }) => path)).toEqual(['sort_dark.png', 'sort_light.png']);
});
