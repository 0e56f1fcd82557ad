// A sample of what `npm run bench -- fitting` measures in full.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runRasterJob } from '../../electron/raster/pool';
import { softnessOfColors } from '../../shared/pixels/softness';
import { readImage, svgOf } from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder } from '../support/files';
import { softnessOf } from '../support/fit-measures';
import { designsIn, FIT_SIDES, FOR_DARK, fitRates, THEME_SIDES } from '../support/fit-rates';
import { COLOR_SETS, GLYPH_SETS } from '../support/icon-sets';

const mean = (rates, key) => rates.reduce((sum, rate) => sum + rate[key], 0) / rates.length;

test.each(Object.keys(GLYPH_SETS))('%s is sharp at each size, within the guards', async (name) => {
  const rates = await fitRates(runRasterJob, GLYPH_SETS[name](40), FIT_SIDES);
  expect(mean(rates, 'softBefore')).toBeGreaterThan(0.2);
  for (const { soft, rows } of rates) {
    expect(soft).toBeLessThanOrEqual(0.02);
    for (const { fit, before, after } of rows)
      if (fit.status !== 'fitted') expect(Buffer.compare(after.data, before.data)).toBe(0);
  }
  // One icon is 2.5 % of this sample, so the guards are taken over all the sizes together.
  // Most of what the first counts in breeze is the corners of straight lines: see docs/grid-fitting.md.
  expect(mean(rates, 'smooth')).toBeGreaterThanOrEqual(name === 'breeze' ? 0.4 : 0.5);
  expect(mean(rates, 'shape')).toBeGreaterThanOrEqual(mean(rates, 'shapeBefore') - 0.03);
  expect(mean(rates, 'near')).toBeGreaterThanOrEqual(0.95);
});

test('edges between the colours of Papirus are sharp', async () => {
  const rates = await fitRates(runRasterJob, COLOR_SETS.Papirus(30), [30, 42], softnessOfColors);
  expect(mean(rates, 'softBefore')).toBeGreaterThan(0.08);
  for (const { soft } of rates) expect(soft).toBeLessThanOrEqual(0.02);
});

describe('a theme from breeze', () => {
  let theme = '';
  beforeAll(() => {
    theme = join(tempFolder(), 'theme');
    expect(artstack(['new', theme, '--from', 'breeze']).status).toBe(0);
  });

  test.each([
    [16, 'light'],
    [22, 'light'],
    [22, 'dark'],
  ])('has its %i px designs sharp at every scale, on %s', async (side, appearance) => {
    const recolor = appearance === 'dark' ? FOR_DARK : undefined;
    const icons = designsIn(theme, side).map((icon) => ({ ...icon, recolor }));
    expect(icons.length).toBeGreaterThan(40);
    const rates = await fitRates(runRasterJob, icons, THEME_SIDES[side]);
    expect(rates.filter(({ soft }) => soft >= 0.02).map((rate) => rate.side)).toEqual([]);
  });
});

test('artstack svg --as fitted writes sharp PNGs, and says what it did', () => {
  const box = 'x="3" y="3" width="9" height="9"';
  const cwd = tempFolder({
    'box.svg': svgOf(`<rect ${box}/>`),
    'ready.svg': svgOf('<rect x="4" y="4" width="8" height="8"/>'),
    'blur.svg': svgOf(
      `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><rect ${box} filter="url(#f)"/>`,
    ),
    'bad.svg': '<svg',
  });
  const files = ['box.svg', 'ready.svg', 'blur.svg', 'bad.svg'];
  const run = artstack(
    ['svg', ...files, '--as', 'fitted', '--size', '20', '--out', 'out', '--json'],
    { cwd },
  );
  expect(run.json().files.map(({ fit }) => fit)).toEqual([
    { status: 'fitted' },
    { status: 'on-grid' },
    { status: 'left-alone', reason: 'it uses a filter' },
  ]);
  expect(run.stderr).toContain('blur.svg: Not fitted to the pixel grid, because it uses a filter.');
  expect([run.status, run.json().problems.map(({ file }) => file)]).toEqual([2, ['bad.svg']]);
  const picture = readImage(join(cwd, 'out/box.png'));
  expect([picture.width, softnessOf(picture)]).toEqual([20, { soft: 0, straight: 36 }]);
});
