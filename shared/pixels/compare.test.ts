import { expect, test } from 'vitest';
import { BLUE, bitmapOf, CLEAR } from '../../e2e/support/art';
import { isSamePicture, pictureDistance, strayPixel, worstBlock } from './compare';

const tile = bitmapOf(64, BLUE);
const without = (isGone) => bitmapOf(64, (x, y) => (isGone(x, y) ? CLEAR : BLUE));

test('a lost 3×3 block makes another picture, though the mean hardly moves', () => {
  const holed = without((x, y) => x >= 10 && x < 13 && y >= 20 && y < 23);
  expect(pictureDistance(tile, holed)).toBeLessThan(1);
  expect(worstBlock(tile, holed, 3)).toEqual({ x: 11.5, y: 21.5, level: 255 });
  expect(isSamePicture(tile, holed)).toBe(false);
});

test('a lost hairline fills no block, but is stray, whichever bitmap has it', () => {
  const slit = without((x) => x === 30);
  expect(worstBlock(tile, slit, 3).level).toBe(0);
  expect(strayPixel(tile, slit, 96)?.x).toBe(30.5);
  expect(strayPixel(slit, tile, 96)?.x).toBe(30.5);
});

test('an edge that has moved by one pixel is not stray, and one that has moved by two is', () => {
  const [edge, near, far] = [30, 31, 32].map((at) => without((x) => x < at));
  expect(strayPixel(edge, near, 96)).toBeUndefined();
  expect(strayPixel(edge, far, 96)).toBeDefined();
});
