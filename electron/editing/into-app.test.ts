import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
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
  readImage,
  themeWith,
} from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { perform, requestFor, resolverFor, snapshot } from '../../e2e/support/themes';
import { startOnCell } from '../../shared/paint/start';
import { paintPoints } from '../../shared/paint/tools';
import { sniffFormat } from '../../shared/pixels/sniff';
import { encodeText } from '../../shared/text';
import { encodeIco } from '../formats/ico';
import { encodeBitmapFor } from '../formats/own-format';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';
import { openCanvas } from '../studio/canvas';
import { listEarlier } from './arrange';
import { importDefaults, readImport } from './import';
import { planImport } from './into-app';
import { hashPixels } from './redraw';

const XPM = `/* XPM */\r\n/* Drawn in 1998 */\r\nstatic const char * flag_pix[] = {\r\n"3 2 3 1 0 0",\r\n"R c #FF0000",\r\n"  s None c None",\r\n"r c red",\r\n/* pixels */\r\n"rr ",\r\n"r  "};\r\n`;
const fileOf = (path, bitmap) => ({ [path]: encodeBitmapFor(bitmap, { path }) });
const namesIn = (folder) => Object.keys(snapshot(folder));

/** Opens the editor on a cell, and makes a stroke at each of the first pixels. */
async function paintCell(folder, id, colors, request = {}) {
  const resolver = await resolverFor(folder);
  const { recipe } = await resolver.draw(requestFor(id, request));
  const used = resolver.theme.drawings.get(id).find(({ path }) => path === recipe.source.name);
  const start = startOnCell(recipe, used, resolver.theme.document.formatVersion);
  let { bitmap, expect: expected } = await openCanvas(resolver.theme, resolver, {
    ...start,
    from: recipe,
  });
  for (const [x, color] of colors.entries()) {
    bitmap = paintPoints(bitmap, [[x, 0]], color);
    await perform(folder, { type: 'paint', slot: start.slot, bitmap, expect: expected, bind: {} });
    expected = hashPixels(bitmap);
  }
}

async function drop(folder, name, bytes, id, options = {}) {
  const theme = await openTheme(folder);
  const { items } = await readImport([{ name, bytes }], { ...importDefaults(theme), id });
  const { edit, problems } = await planImport(theme, items, options);
  await saveEdit(folder, edit);
  return problems.map(({ message }) => message);
}

test.each([
  ['banner.png', 200, 40],
  ['pennant.gif', 16, 11],
  ['pennant.bmp', 16, 11],
  ['pennant.xpm', 16, 11],
])('painting %s keeps its name, format and shape', async (path, width, height) => {
  const app = tempFolder(fileOf(path, bitmapOf(width, RED, height)));
  await paintCell(app, path.split('.')[0], [BLUE, GREEN]);
  expect(namesIn(app)).toEqual([path]);
  expect(sniffFormat(readFileSync(join(app, path)))).toBe(path.slice(-3));
  expect(readImage(join(app, path))).toEqual(
    bitmapOf(width, (x, y) => (y === 0 && [BLUE, GREEN][x]) || RED, height),
  );
});

test('painting an XPM changes only the strings that it must, and refuses what it cannot hold', async () => {
  const app = tempFolder({ 'flag.xpm': XPM });
  await expect(paintCell(app, 'flag', [[0, 0, 0, 128]])).rejects.toThrow(
    /flag.xpm: an XPM cannot hold/,
  );
  await paintCell(app, 'flag', [CLEAR, BLUE]);
  expect(snapshot(app)['flag.xpm']).toBe(
    XPM.replace('3 2 3', '3 2 4')
      .replace('red",', 'red",\r\n". c #285AE6",')
      .replace('"rr "', '" . "'),
  );
});

test('painting an ICO changes the size that the cell shows, and no other', async () => {
  const app = tempFolder({ 'app.ico': encodeIco([bitmapOf(16, RED), bitmapOf(32, RED)]) });
  await paintCell(app, 'app', [BLUE, BLUE], { scale: 2 });
  expect([0, 1].map((at) => pixel(readImage(join(app, `app.ico[${at}]`)), 1, 0))).toEqual([
    RED,
    BLUE,
  ]);
});

test('a format 2 theme is painted at the design and scale that the cell shows; format 1 by pixels', async () => {
  const art = { 'a/16.png': pngOf(16, RED, 11) };
  const [first, second] = [themeWith(art), themeWith(art, { formatVersion: 2 })];
  for (const theme of [first, second]) await paintCell(theme, 'a', [BLUE], { scale: 2 });
  expect(readImage(join(first, 'art/a/32.png'))).toMatchObject({ width: 32, height: 32 });
  expect(readImage(join(second, 'art/a/16@2x.png'))).toMatchObject({ width: 32, height: 22 });
  await perform(second, { type: 'generate-sizes', ids: ['a'], sizes: [48] });
  expect(readImage(join(second, 'art/a/48.png'))).toMatchObject({ width: 48, height: 33 });
});

test('art in a zip, and an SVG that the app draws itself, are refused with the reason', async () => {
  const app = tempFolder({
    'res.zip': zipSync({ 'open.png': pngOf(16, RED) }),
    'icons/pin.svg': blockSvg(),
  });
  const before = snapshot(app);
  for (const operation of [
    { type: 'delete-ids', ids: ['open'] },
    { type: 'nudge', paths: ['res.zip/open.png'], dx: 1, dy: 0 },
    { type: 'rename-id', from: 'open', to: 'shut', keepOriginal: true },
    { type: 'generate-sizes', ids: ['open'], sizes: [8] },
  ])
    await expect(perform(app, operation), operation.type).rejects.toThrow(
      /open.png: it lies in a zip/,
    );
  await expect(paintCell(app, 'open', [BLUE])).rejects.toThrow(/lies in a zip/);
  await expect(paintCell(app, 'pin', [BLUE])).rejects.toThrow(/an SVG cannot hold pixels/);
  await expect(
    perform(app, { type: 'rename-id', from: 'pin', to: 'a:b', keepOriginal: false }),
  ).rejects.toThrow(/cannot be a file’s name/);
  expect(snapshot(app)).toEqual(before);
});

test('rename, duplicate, assign, delete and bring back all keep to the app’s own naming', async () => {
  const app = tempFolder({
    'res/cut_16.png': pngOf(16, RED),
    'res/cut_32.png': pngOf(32, RED),
    'xpm/flag.xpm': XPM,
  });
  await perform(app, { type: 'rename-id', from: 'cut', to: 'snip', keepOriginal: false });
  await perform(app, { type: 'rename-id', from: 'flag', to: 'banner', keepOriginal: true });
  await perform(app, {
    type: 'assign-drawing',
    path: 'res/snip_16.png',
    slot: { id: 'snip', dark: true },
    keepOriginal: true,
  });
  expect(namesIn(app)).toEqual([
    'res/snip_16.png',
    'res/snip_32.png',
    'res/snip_dark_16.png',
    'xpm/banner.xpm',
    'xpm/flag.xpm',
  ]);
  expect(snapshot(app)['xpm/banner.xpm']).toBe(XPM.replace('flag_pix', 'banner_xpm'));

  const before = snapshot(app);
  await perform(app, { type: 'delete-ids', ids: ['flag'] });
  expect(namesIn(app)).not.toContain('xpm/flag.xpm');
  const earlier = await listEarlier(await openTheme(app));
  await perform(app, {
    type: 'restore',
    path: earlier.find(({ drawing }) => drawing.id === 'flag').path,
  });
  expect(snapshot(app)).toEqual(before);
});

test('dropped art goes into the files that the app loads, and a new icon gets the same files', async () => {
  const app = tempFolder({
    ...fileOf('16x16/cut.bmp', bitmapOf(16, RED)),
    ...fileOf('32x32/cut.bmp', bitmapOf(32, RED)),
  });
  const colors = (id) =>
    [16, 32].map((side) => centre(readImage(join(app, `${side}x${side}/${id}.bmp`))));
  expect(await drop(app, 'new.svg', encodeText(blockSvg('#285ae6')), 'cut')).toEqual([]);
  expect(colors('cut')).toEqual([BLUE, BLUE]);
  await drop(app, 'new.png', pngOf(32, GREEN), 'cut');
  expect(colors('cut')).toEqual([BLUE, GREEN]);
  await drop(app, 'new.png', pngOf(64, RED), 'cut', { replacing: '16x16/cut.bmp' });
  expect(readImage(join(app, '16x16/cut.bmp'))).toEqual(bitmapOf(16, RED));
  await drop(app, 'paste.svg', encodeText(blockSvg()));
  expect(colors('paste')).toEqual([RED, RED]);
  expect(namesIn(app)).toHaveLength(4);
});

test('an icon from the library replaces the app’s file, with its licence and no art/ or theme.json', async () => {
  const app = tempFolder({ 'icons/cut.png': pngOf(24, RED) });
  await perform(app, { type: 'take-from-library', theme: 'breeze', name: 'edit-cut', id: 'cut' });
  expect(namesIn(app)).toEqual(['icons/cut.png', expect.stringMatching(/^licenses\//)]);
  const { width, data } = readImage(join(app, 'icons/cut.png'));
  expect([width, data[3], data.some(Boolean)]).toEqual([24, 0, true]);
});

test('an SVG from the library is mended for an app that has wx draw it', async () => {
  const app = tempFolder({ 'icons/cut.svg': blockSvg() });
  await perform(app, { type: 'take-from-library', theme: 'breeze', name: 'edit-cut', id: 'cut' });
  expect(snapshot(app)['icons/cut.svg']).toMatch(/ColorScheme-Text/);
  expect(await perform(app, { type: 'mend-svgs', paths: ['icons/cut.svg'] })).toBeUndefined();
});
