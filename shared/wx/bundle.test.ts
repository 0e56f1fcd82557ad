import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapOf, centre, RED } from '../../e2e/support/art';
import { BitmapBundle } from './bundle';
import { BitmapBundleImpl } from './bundle-impl';
import { displayBundle } from './display';
import { IconBundle } from './icon-bundle';
import { rescale, scaleBilinear, scaleBox } from './rescale';
import { square } from './size';
import { WX_VERSIONS } from './target';

const setOf = (sides, target) =>
  BitmapBundle.fromBitmaps(
    sides.map((side) => bitmapOf(side, [side, 0, 0, 255])),
    target,
  );

test('any set gives the size asked for, from a source no smaller unless all are', async () => {
  const sides = fc.uniqueArray(fc.integer({ min: 4, max: 64 }), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(
    sides,
    fc.integer({ min: 1, max: 96 }),
    fc.constantFrom(...WX_VERSIONS),
    async (set, asked, wx) => {
      const bundle = setOf(set, { wx });
      const bitmap = await bundle.getBitmap(square(asked));
      expect([bitmap.width, bitmap.height, bitmap.scaleFactor]).toEqual([
        asked,
        asked,
        asked / Math.min(...set),
      ]);
      const covering = set.filter((side) => side >= asked);
      expect(covering.length > 0 ? [Math.min(...covering)] : set).toContain(centre(bitmap)[0]);
      expect(bundle.getPreferredBitmapSizeAtScale(1)).toEqual(square(Math.min(...set)));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

test('from 3.2.5 a bitmap of the right height but another width is rescaled', async () => {
  const widthUnder = async (wx) =>
    (await setOf([16], { wx }).getBitmap({ width: 24, height: 16 })).width;
  expect([await widthUnder('3.2.2'), await widthUnder('3.2')]).toEqual([16, 24]);
});

test('a scale factor sets the default size, and an empty set is invalid', () => {
  expect(
    BitmapBundle.fromBitmap({ ...bitmapOf(32, RED), scaleFactor: 2 }).getDefaultSize(),
  ).toEqual(square(16));
  expect([BitmapBundle.fromBitmaps([]), BitmapBundle.fromIconBundle(new IconBundle())]).toEqual([
    null,
    null,
  ]);
});

test('a custom implementation gets wx’s own choice of size and source', () => {
  class Three extends BitmapBundleImpl {
    getDefaultSize = () => square(32);
    getPreferredBitmapSizeAtScale = (scale) => this.doGetPreferredSize(scale);
    getNextAvailableScale = (index) => [1, 1.5, 2][index] ?? 0;
  }
  const impl = new Three();
  expect(
    [1.25, 1.3, 3, 3.6].map(
      (scale) => BitmapBundle.fromImpl(impl).getPreferredBitmapSizeAtScale(scale).width,
    ),
  ).toEqual([32, 48, 64, 128]);
  expect([96, 128, 100].map((side) => impl.getIndexToUpscale(square(side)))).toEqual([1, 2, 2]);
});

test('macOS has no system icon size, so it falls back on the nearest larger icon', () => {
  const icons = [16, 48].map((side) => bitmapOf(side, RED));
  expect(
    ['gtk', 'mac'].map((platform) => new IconBundle(icons, { platform }).getIcon()?.width),
  ).toEqual([undefined, 48]);
});

test('each version rescales in its own way', () => {
  const ramp = bitmapOf(16, (x) => [x, 0, 0, 255], 1);
  const firsts = (wx) =>
    [...rescale(ramp, { width: 48, height: 1 }, { wx }).data].filter(
      (level, at) => at % 4 === 0 && level === 0,
    ).length;
  expect([firsts('3.2.2'), firsts('3.2')]).toEqual([4, 3]);

  const noisy = bitmapOf(9, (x, y) => [x * 28, y * 28, (x * y * 7) % 256, (x * 50 + y * 9) % 256]);
  const under33 = (side) => rescale(noisy, square(side), { platform: 'gtk', wx: '3.3' }).data;
  expect(under33(4)).toEqual(scaleBox(scaleBilinear(noisy, square(8)), square(4)).data);
  expect(under33(6)).toEqual(scaleBilinear(noisy, square(6)).data);
  expect(under33(12)).toEqual(scaleBox(noisy, square(12)).data);
});

test.each([
  ['msw', 1.5, [16, 16]],
  ['gtk', 1.5, [32, 24]],
  ['gtk', 3, [48, 48]],
  ['mac', 1.25, [32, 20]],
  ['mac', 3, [32, 32]],
])(
  'on %s at scale %f, a 16 and 32 px bundle is asked for and shown at %j',
  async (platform, scale, expected) => {
    const { asked, shown } = await displayBundle(setOf([16, 32]), scale, { platform, wx: '3.2' });
    expect([asked.width, shown.width]).toEqual(expected);
  },
);
