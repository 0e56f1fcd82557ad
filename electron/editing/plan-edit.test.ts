import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  BLUE,
  bitmapOf,
  blockSvg,
  CLEAR,
  centre,
  GREEN,
  pixel,
  pngOf,
  RED,
  svgOf,
  themeWith,
} from '../../e2e/support/art';
import { writeFiles } from '../../e2e/support/files';
import { drawn, perform, resolverFor, snapshot } from '../../e2e/support/themes';
import { measureContrast } from '../../shared/color/contrast';
import { inkBounds } from '../../shared/pixels/ink';
import { openTheme } from '../storage/theme';
import { listTrash } from '../storage/trash';
import { surveyPalette } from '../studio/palette-survey';
import { newTheme } from './new-theme';

const colorOf = async (...args) => {
  const { bitmap } = await drawn(...args);
  return bitmap && centre(bitmap);
};
const box = (attributes) => `<rect width="16" height="16" ${attributes}/>`;
const DARK = { appearance: 'dark' };

test('a remap reaches a colour wherever it is written, and leaves the files and other colours alone', async () => {
  const art = {
    'attribute/any.svg': svgOf(box('fill="#F00"')),
    'style/any.svg': svgOf(box('style="fill: rgb(100%, 0%, 0%)"')),
    'sheet/any.svg': svgOf(
      `<style>.a { stroke: red; stroke-width: 40 }</style>${box('class="a"')}`,
    ),
    'gradient/any.svg': svgOf(
      `<linearGradient id="g"><stop stop-color="hsl(0 100% 50%)"/><stop offset="1" style="stop-color:red"/></linearGradient>${box('fill="url(#g)"')}`,
    ),
    'raster/16.png': pngOf(16, [255, 0, 0, 255]),
    'other/any.svg': blockSvg('#148c3c'),
  };
  const theme = themeWith(art);
  const before = snapshot(join(theme, 'art'));
  await perform(theme, { type: 'set-colors', colors: ['#ff0000'], rule: { light: '#285ae6' } });
  for (const id of ['attribute', 'style', 'sheet', 'gradient', 'raster'])
    expect(await colorOf(theme, id), id).toEqual(BLUE);
  expect(await colorOf(theme, 'other')).toEqual(GREEN);
  expect(snapshot(join(theme, 'art'))).toEqual(before);

  const resolver = await resolverFor(theme);
  const { colors, unchanged } = await surveyPalette(resolver.theme, resolver.reader, {});
  expect([colors[0].color, colors[0].ids.length, unchanged]).toEqual(['#ff0000', 5, ['other']]);
});

test('a remap follows a raster’s colour into its blended edges, and spares masks', async () => {
  const masked = svgOf(
    `<mask id="m">${box('fill="#fff"')}</mask>${box('fill="#dc1e1e" mask="url(#m)"')}`,
  );
  const theme = themeWith({
    'edge/16.png': pngOf(16, (x) =>
      x < 8 ? [255, 255, 255, 255] : x === 8 ? [128, 128, 128, 255] : [0, 0, 0, 255],
    ),
    'masked/any.svg': masked,
  });
  await perform(theme, { type: 'set-colors', colors: ['#ffffff'], rule: { light: '#c80000' } });
  expect([await colorOf(theme, 'edge'), await colorOf(theme, 'masked')]).toEqual([
    [100, 0, 0, 255],
    RED,
  ]);
});

test('roles drive currentColor, KDE classes, symbolic icons and bound colours, on light and dark', async () => {
  const kde = (name) =>
    svgOf(
      `<style id="current-color-scheme">.ColorScheme-${name}{color:#123456}</style>${box(`class="ColorScheme-${name}" fill="currentColor"`)}`,
    );
  const theme = themeWith({
    'current/any.svg': svgOf(box('fill="currentColor"')),
    'kde/any.svg': kde('Text'),
    'symbolic/any.symbolic.svg': svgOf(box('fill="none"')),
    'weights/16.symbolic.png': pngOf(16, [0, 0, 0, 255]),
    'bound/any.svg': blockSvg('#abcdef'),
    'kde-error/any.svg': kde('NegativeText'),
    'symbolic-error/any.symbolic.svg': svgOf(box('class="error"')),
    'weights-error/16.symbolic.png': pngOf(16, [0, 0, 255, 255]),
  });
  expect([await colorOf(theme, 'kde'), await colorOf(theme, 'kde', DARK)]).toEqual([
    [0x12, 0x34, 0x56, 255],
    [0xef, 0xf0, 0xf1, 255],
  ]);
  await perform(theme, {
    type: 'set-role',
    role: 'foreground',
    shades: { light: '#285ae6', dark: '#148c3c' },
    bind: ['#abcdef'],
  });
  await perform(theme, { type: 'set-role', role: 'error', shades: { light: '#dc1e1e' } });
  for (const id of ['current', 'kde', 'symbolic', 'weights', 'bound'])
    expect([await colorOf(theme, id), await colorOf(theme, id, DARK)], id).toEqual([BLUE, GREEN]);
  for (const id of ['kde-error', 'symbolic-error', 'weights-error'])
    expect(await colorOf(theme, id, DARK), id).toEqual(RED);
});

test('deriving a dark variant gives every icon 3:1 on dark, and leaves light and visible ones alone', async () => {
  const { theme } = await newTheme(join(themeWith(), '../from'), { from: 'gnome' });
  const art = themeWith({
    'black/any.svg': svgOf('<circle cx="8" cy="8" r="6"/>'),
    'navy/16.png': pngOf(16, [0, 0, 90, 255]),
    'yellow/any.svg': blockSvg('#ffdd00'),
  });
  for (const folder of [theme.folder, art]) {
    await perform(folder, { type: 'derive-dark', on: true });
    const resolver = await resolverFor(folder);
    const ids = [...resolver.theme.drawings.keys()];
    const shown = await Promise.all(
      ids.map((id) => resolver.draw({ id, client: 'wxART_OTHER_C', size: 32, scale: 1, ...DARK })),
    );
    expect(ids.filter((_, at) => measureContrast(shown[at].bitmap, 'dark').ratio < 3)).toEqual([]);
  }
  expect([await colorOf(art, 'black'), await colorOf(art, 'yellow', DARK)]).toEqual([
    [0, 0, 0, 255],
    [255, 221, 0, 255],
  ]);
});

test('a generated size of a white disc on transparent black has no grey rim', async () => {
  const disc = pngOf(100, (x, y) =>
    Math.hypot(x - 50, y - 50) < 40 ? [255, 255, 255, 255] : CLEAR,
  );
  const theme = themeWith({ 'x/100.png': disc, 'x/24.png': pngOf(24, RED) });
  await perform(theme, { type: 'delete-drawings', paths: ['art/x/24.png'] });
  await perform(theme, { type: 'generate-sizes', ids: ['x'], sizes: [16, 100, 128] });
  expect(Object.keys(snapshot(join(theme, 'art/x')))).toEqual(['100.png', '128.png', '16.png']);
  for (const size of [16, 128]) {
    const { data } = (await drawn(theme, 'x', { size })).bitmap;
    const rim = [...data.keys()].filter((at) => at % 4 === 3 && data[at] > 0 && data[at] < 255);
    expect(rim.length).toBeGreaterThan(10);
    expect(new Set(rim.flatMap((at) => [...data.subarray(at - 3, at)]))).toEqual(new Set([255]));
  }
});

test('a size generated from art that follows a role goes on following it', async () => {
  const theme = themeWith({
    'x/any.svg': blockSvg('currentColor'),
    'outline/any.svg': blockSvg('#000000'),
  });
  await perform(theme, { type: 'generate-sizes', ids: ['x'], sizes: [16] });
  const { recipe, bitmap } = await drawn(theme, 'x', DARK);
  expect([recipe.source.name, centre(bitmap), await colorOf(theme, 'outline', DARK)]).toEqual([
    'art/x/16.png',
    [0xef, 0xf0, 0xf1, 255],
    [0, 0, 0, 255],
  ]);
});

test.each([
  ['16.png', pngOf(16, (x, y) => (x < 8 && y < 8 ? RED : CLEAR))],
  [
    'any.svg',
    `<!-- <svg> -->${svgOf('<rect width="8" height="8" fill="red"/>', 'width="16" height="16"')}`,
  ],
])('%s can be nudged, centred and padded', async (name, content) => {
  const theme = themeWith({ [`x/${name}`]: content });
  const after = async (operation) => {
    await perform(theme, { paths: [`art/x/${name}`], ...operation });
    return Object.values(inkBounds((await drawn(theme, 'x')).bitmap));
  };
  expect(await after({ type: 'nudge', dx: 1, dy: 2 })).toEqual([1, 2, 8, 8]);
  expect(await after({ type: 'centre' })).toEqual([4, 4, 8, 8]);
  expect(await after({ type: 'pad', margin: 4 })).toEqual([6, 6, 4, 4]);
});

test('drawings can be assigned, duplicated, deleted and brought back', async () => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED), 'b/16.png': pngOf(16, GREEN) });
  await perform(theme, {
    type: 'assign-drawing',
    path: 'art/a/16.png',
    slot: { id: 'a', client: 'wxART_TOOLBAR_C', dark: true },
    keepOriginal: true,
  });
  await perform(theme, {
    type: 'assign-drawing',
    path: 'art/a/16.png',
    slot: { id: 'b', dark: false },
    keepOriginal: false,
  });
  expect(Object.keys(snapshot(join(theme, 'art')))).toEqual(['a/dark/toolbar/16.png', 'b/16.png']);
  expect(await colorOf(theme, 'b')).toEqual(RED);
  const { path } = (await listTrash(theme)).find(({ drawing }) => drawing.id === 'b');
  await perform(theme, { type: 'restore', path });
  expect(await colorOf(theme, 'b')).toEqual(GREEN);
  await expect(perform(theme, { type: 'delete-drawings', paths: ['theme.json'] })).rejects.toThrow(
    /no longer in the theme/,
  );
});

test('an alias follows its target through a rename, and cannot loop', async () => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED), 'b/16.png': pngOf(16, GREEN) });
  await expect(
    perform(theme, { type: 'rename-id', from: 'a', to: 'b', keepOriginal: false }),
  ).rejects.toThrow(/has drawings already/);
  await perform(theme, { type: 'alias', ids: ['b', 'c'], target: 'a' });
  await perform(theme, { type: 'rename-id', from: 'a', to: 'A', keepOriginal: false });
  expect(await Promise.all(['a', 'A', 'b', 'c'].map((id) => colorOf(theme, id)))).toEqual([
    undefined,
    RED,
    RED,
    RED,
  ]);
  await expect(perform(theme, { type: 'alias', ids: ['A'], target: 'b' })).rejects.toThrow(
    /alias of itself/,
  );
});

test('a stroke is refused if the file changed since the editor read it', async () => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) });
  const stroke = {
    type: 'paint',
    slot: { id: 'a', dark: false },
    bitmap: bitmapOf(16, BLUE),
    bind: {},
  };
  for (const expected of [null, 'an earlier hash'])
    await expect(perform(theme, { ...stroke, expect: expected })).rejects.toThrow(
      /changed by something else/,
    );
  expect(pixel((await drawn(theme, 'a')).bitmap, 0, 0)).toEqual(RED);
});

test('art taken from the library or a layer comes with its licence', async () => {
  const theme = themeWith({ 'wxART_CUT/64.png': pngOf(64, RED) });
  await perform(theme, {
    type: 'take-from-library',
    theme: 'breeze',
    name: 'edit-cut',
    id: 'wxART_CUT',
  });
  await perform(theme, { type: 'take-from-layers', ids: ['wxART_WX_LOGO'] });
  const { drawings, document } = await openTheme(theme);
  expect(drawings.get('wxART_CUT').map(({ size }) => size)).toEqual([16, 22]);
  expect(drawings.has('wxART_WX_LOGO')).toBe(true);
  expect(document.sources.map(({ name }) => name)).toEqual(['breeze', 'Fluent UI System Icons']);
  expect(readFileSync(join(theme, document.sources[1].license), 'utf8')).toContain('Microsoft');
  expect(
    measureContrast((await drawn(theme, 'wxART_WX_LOGO', { ...DARK, size: 32 })).bitmap, 'dark')
      .ratio,
  ).toBeGreaterThan(3);
});

test('of two IDs that differ only in case, the first gets the plain folder, however slow its file', async () => {
  const theme = themeWith({}, { layers: [{ kind: 'folder', path: 'loose' }] });
  writeFiles(theme, {
    'loose/Flag.svg': blockSvg(),
    'loose/flag.png': pngOf(16, RED),
  });
  await perform(theme, { type: 'take-from-layers', ids: ['Flag', 'flag'] });
  const { drawings } = await openTheme(theme);
  expect(['Flag', 'flag'].map((id) => drawings.get(id)[0].path)).toEqual([
    'art/Flag/any.svg',
    'art/%66lag/16.png',
  ]);
});
