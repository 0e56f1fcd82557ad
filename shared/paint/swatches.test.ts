import { expect, test } from 'vitest';
import { bitmapOf } from '../../e2e/support/art';
import { swatchesOf } from './swatches';

test('colours that look alike are one swatch, in the solid colour, and others stay apart', () => {
  const row = [
    [35, 38, 41, 255],
    [35, 38, 41, 255],
    ...Array(5).fill([34, 38, 40, 160]),
    [36, 37, 42, 200],
    [33, 36, 39, 140],
    [38, 41, 44, 255],
    [80, 80, 80, 255],
    [220, 30, 30, 255],
    [0, 255, 0, 20],
  ];
  expect(swatchesOf(bitmapOf(row.length, (x) => row[x], 1))).toEqual([
    '#232629',
    '#505050',
    '#dc1e1e',
  ]);
});
