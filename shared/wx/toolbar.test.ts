import { expect, test } from 'vitest';
import { createBitmap } from './bitmap';
import { BitmapBundle } from './bundle';
import { square } from './size';
import { sharedToolSize } from './toolbar';

const bundles = [16, 32, 32].map((side) => BitmapBundle.fromBitmap(createBitmap(square(side))));
const sidesOn = (platform, fixed) =>
  [1, 1.25, 1.5, 1.75, 2].map(
    (scale) => sharedToolSize(bundles, scale, { platform, wx: '3.2' }, fixed)?.width,
  );

test('on Windows, tools take the size that most prefer', () => {
  expect(sidesOn('msw')).toEqual([32, 32, 32, 64, 64]);
});

test('SetToolBitmapSize(FromDIP(24)) gives the sizes that wxMSW was seen to give', () => {
  expect(sidesOn('msw', { side: 24, isDips: true })).toEqual([24, 24, 24, 48, 48]);
});

test('without FromDIP, tools shrink as the scale grows', () => {
  expect(sidesOn('msw', { side: 24, isDips: false })).toEqual([24, 19, 16, 28, 24]);
});

test('on GTK, each tool keeps its own size', () => {
  expect(sidesOn('gtk', { side: 24, isDips: true }).filter(Boolean)).toEqual([]);
});
