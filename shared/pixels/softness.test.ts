import { describe, expect, test } from 'vitest';
import { bitmapOf } from '../../e2e/support/art';
import { smoothPixels, softnessOf, topologyOf } from '../../e2e/support/fit-measures';
import { largestShift, softnessOfColors, softShare } from './softness';

const black = (alpha) => [0, 0, 0, alpha];
/** Columns of these colours, ten pixels tall. Eight of each are clear of the ends. */
const columns = (...colors) => bitmapOf(colors.length, (x) => colors[x], 10);
const alphas = (...levels) => columns(...levels.map(black));
const drawing = (...rows) =>
  bitmapOf(rows[0].length, (x, y) => black(rows[y][x] === '#' ? 255 : 0), rows.length);

describe.each([softnessOf, softnessOfColors])('%o', (measure) => {
  test('a line on the grid is straight and not soft', () => {
    expect(measure(alphas(0, 255, 0))).toEqual({ soft: 0, straight: 8 });
  });

  test.each([
    ['an edge between pixels', [0, 128, 255, 0], 8],
    ['a line split over two pixels', [0, 128, 128, 0], 16],
    ['a gap split over two pixels', [255, 128, 128, 255], 16],
    ['a faint fringe', [0, 30, 255, 0], 0],
    ['a nearly solid edge', [0, 225, 255, 0], 0],
  ])('%s', (_, levels, soft) => {
    expect(measure(alphas(...levels)).soft).toBe(soft);
  });
});

test('only the measure by colour sees a blend of two colours', () => {
  const blended = columns([200, 0, 0, 255], [100, 0, 100, 255], [0, 0, 200, 255]);
  expect(softnessOf(blended).soft).toBe(0);
  expect(softnessOfColors(blended).soft).toBe(8);
});

test('the measure by colour passes translucent paint and a shadow', () => {
  const translucent = alphas(0, 128, 128, 128, 0);
  expect(softnessOf(translucent).soft).toBeGreaterThan(0);
  expect(softnessOfColors(translucent).soft).toBe(0);
  expect(softnessOfColors(columns([220, 60, 60, 255], black(60), black(0))).soft).toBe(0);
});

test('a share is of all the pixels, not a mean of shares', () => {
  expect(softShare({ soft: 1, straight: 1 }, { soft: 0, straight: 9 })).toBe(0.1);
  expect(softShare({ soft: 0, straight: 0 })).toBe(0);
});

test('smooth pixels are the partly covered ones off straight edges', () => {
  expect(smoothPixels(bitmapOf(6, (x, y) => black(x === y ? 128 : 0)))).toBe(6);
  expect(smoothPixels(alphas(0, 128, 0))).toBe(2);
});

test('ink joins at corners, and a hole is what it surrounds', () => {
  expect(topologyOf(drawing('.#..#', '#.#..', '.#...'))).toEqual({ pieces: 2, holes: 1 });
  expect(topologyOf(drawing('###', '#..', '###'))).toEqual({ pieces: 1, holes: 0 });
});

test('an edge that moves by a pixel shifts a quarter of a block', () => {
  expect(largestShift(alphas(255, 255, 0, 0, 0), alphas(255, 255, 255, 0, 0))).toBe(0.25);
});
