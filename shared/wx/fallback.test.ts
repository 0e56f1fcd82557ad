import { describe, expect, test } from 'vitest';
import { recordings } from '../../e2e/support/recordings';
import { findFallback } from './fallback';
import { ART_IDS } from './ids';
import { explainRecipe } from './recipe';
import { square } from './size';

const PROVIDERS = { windows: 'native', tango: 'Tango', standard: 'Std' };
const pair = ({ width, height }) => [width, height];
const MSW = { platform: 'msw', wx: '3.2' };
const inToolbar = (id, scale, more = {}) => ({ id, client: 'wxART_TOOLBAR_C', scale, ...more });

describe.each(recordings('fallback'))('$name', ({ data, target }) => {
  test.each(Object.entries(data))('%s', async (id, recorded) => {
    const { source } = await findFallback(inToolbar(id, 1), { target });
    const ours = { provider: PROVIDERS[source], bundle: {}, bitmap: {} };
    for (const [client, byDpi] of Object.entries(recorded.bundle)) {
      [ours.bundle[client], ours.bitmap[client]] = [{}, {}];
      for (const dpi of Object.keys(byDpi)) {
        const request = { id, client: `wxART_${client}_C`, scale: dpi / 96 };
        const { size, bitmapSize } = await findFallback(request, { target });
        [ours.bundle[client][dpi], ours.bitmap[client][dpi]] = [pair(size), pair(bitmapSize)];
      }
    }
    expect(ours).toEqual(recorded);
  });
});

test.each([
  ['msw', '3.2', 1.5, 0],
  ['msw', '3.2', 1.75, 16],
  ['msw', '3.3', 1, 0],
  ['msw', '3.3', 1.25, 16],
  ['msw', '3.3', 2, 32],
  ['gtk', '3.2', 2, 0],
  ['mac', '3.3', 2, 0],
])(
  'on %s with wx %s at scale %f, %i IDs are too large in a toolbar',
  async (platform, wx, scale, count) => {
    const found = await Promise.all(
      ART_IDS.map((id) => findFallback(inToolbar(id, scale), { target: { platform, wx } })),
    );
    expect(found.filter(({ isOversized }) => isOversized)).toHaveLength(count);
  },
);

test('asking with a size cures the double size, as the warning says', async () => {
  const request = inToolbar('wxART_TIP', 2);
  const fallback = await findFallback(request, { target: MSW });
  expect(explainRecipe({ status: 'missing', request, target: MSW, fallback }).join(' ')).toMatch(
    /falls back on wx’s standard art at 96 px\. From 175% on Windows, .* double size: 200% calls for 48 px/,
  );
  expect(await findFallback({ ...request, size: 24 }, { target: MSW })).toMatchObject({
    size: square(48),
    isOversized: false,
  });
});

test('the size hint of the app’s provider reaches Tango, but not Windows’ icons', async () => {
  const surroundings = { target: MSW, hintFor: () => square(20) };
  const sideOf = async (id) => (await findFallback(inToolbar(id, 1), surroundings)).size.width;
  expect([await sideOf('wxART_COPY'), await sideOf('wxART_PRINT')]).toEqual([20, 24]);
});

test('a custom ID has no fallback, unless GTK knows its name', async () => {
  const isGtkName = (name) => name === 'zoom-in';
  const sourceOf = async (id, platform) =>
    (await findFallback(inToolbar(id, 1), { target: { platform, wx: '3.2' }, isGtkName }))?.source;
  expect(await sourceOf('zoom-in', 'gtk')).toBe('gtk');
  expect(await sourceOf('zoom-in', 'msw')).toBeUndefined();
  expect(await sourceOf('mine', 'gtk')).toBeUndefined();
});
