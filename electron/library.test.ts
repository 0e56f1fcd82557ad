import { expect, test } from 'vitest';
import { BLUE, blockSvg, centre, GREEN, pngOf, RED, svgOf } from '../e2e/support/art';
import { tempFolder } from '../e2e/support/files';
import { measureContrast } from '../shared/color/contrast';
import {
  ART_IDS,
  ArtStack,
  BitmapBundle,
  builtinProvider,
  iconThemeProvider,
  wxART_MENU,
} from './library';

const square = (side) => ({ width: side, height: side });

test('fromFiles reads the plain and 2x files and no others', async () => {
  const folder = tempFolder({
    'a.png': pngOf(16, RED),
    'a_2x.png': pngOf(32, GREEN),
    'a@3x.png': pngOf(48, BLUE),
    'b@2x.png': pngOf(32, RED),
    'c.png': pngOf(16, RED),
    '2.0x/c_2x.png': pngOf(32, GREEN),
    'bad.png': 'x',
  });
  expect(centre(await (await BitmapBundle.fromFiles(folder, 'a')).getBitmap(square(64)))).toEqual(
    GREEN,
  );
  const loneSide = async (platform) =>
    (await BitmapBundle.fromFiles(folder, 'b', 'png', { platform })).getDefaultSize().width;
  expect([await loneSide('msw'), await loneSide('mac')]).toEqual([32, 16]);
  const doubled = async (wx) =>
    centre(await (await BitmapBundle.fromFiles(folder, 'c', 'png', { wx })).getBitmapFor(2));
  expect([await doubled('3.2'), await doubled('3.3')]).toEqual([RED, GREEN]);
  expect([
    await BitmapBundle.fromFiles(folder, 'bad'),
    await BitmapBundle.fromFiles(folder, 'absent'),
  ]).toEqual([null, null]);
});

test('fromSVG prefers exact sizes and draws as NanoSVG does', async () => {
  const bundle = BitmapBundle.fromSVG(blockSvg('currentColor'), square(16));
  const bitmap = await bundle.getBitmapFor(1.25);
  expect([bitmap.width, bitmap.scaleFactor, centre(bitmap)]).toEqual([
    20,
    1.25,
    [128, 128, 128, 255],
  ]);
  expect([
    BitmapBundle.fromSVG(svgOf('', ''), square(16)),
    BitmapBundle.fromSVG(blockSvg(), undefined),
  ]).toEqual([null, null]);
  expect(BitmapBundle.fromSVG(blockSvg(), undefined, { wx: '3.3' }).getDefaultSize()).toEqual(
    square(16),
  );
});

test.each(['light', 'dark'])(
  'the built-in theme has all 58 IDs, each visible on %s',
  async (appearance) => {
    const stack = new ArtStack();
    stack.push(await builtinProvider({ appearance }));
    const bitmaps = await Promise.all(
      ART_IDS.map((id) => stack.getBitmap(id, wxART_MENU, square(32))),
    );
    expect(bitmaps).toHaveLength(58);
    expect(
      Math.min(...bitmaps.map((bitmap) => measureContrast(bitmap, appearance).ratio)),
    ).toBeGreaterThan(3);
  },
);

test('an icon theme’s icon bundle has one icon for each of its sizes', async () => {
  const stack = new ArtStack();
  stack.push(await iconThemeProvider('gnome'));
  expect((await stack.getIconBundle('wxART_COPY')).icons.map(({ width }) => width)).toEqual([
    16, 22, 24, 32, 48,
  ]);
});
