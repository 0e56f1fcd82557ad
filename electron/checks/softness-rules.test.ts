import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bitmapOf, blockSvg, RED, readImage, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { softnessOf } from '../../e2e/support/fit-measures';
import { perform, resolverFor, snapshot } from '../../e2e/support/themes';
import { checkTheme } from './check-theme';

const FRAME = svgOf('<path d="M2.5 2.5h11v11h-11z" fill="none" stroke="#dc1e1e"/>');

async function check(folder) {
  const resolver = await resolverFor(folder);
  const { findings, softness } = await checkTheme(resolver.theme, resolver);
  return { softness, of: (name) => findings.filter(({ rule }) => rule === name) };
}

test.each([
  [{}, 'Upgrade the theme'],
  [{ formatVersion: 2, fit: false }, 'Fit to the pixel grid'],
  [{ formatVersion: 2, icons: { a: { fit: false } } }, 'Fit to the pixel grid'],
])(
  'softness is reported by scale, and its fix is applied only when named (%j)',
  async (document, label) => {
    const theme = themeWith(
      { 'a/any.svg': FRAME },
      { scales: [1, 1.25, 2], sizeHints: { wxART_TOOLBAR_C: 32 }, ...document },
    );
    const before = await check(theme);
    expect(before.softness.map(({ share }) => share > 0.3)).toEqual([false, true, false]);
    expect(before.of('soft-edges')).toMatchObject([
      { severity: 'info', scales: [1.25], fix: { label } },
    ]);

    const files = snapshot(theme);
    artstack(['fix', theme]);
    expect(snapshot(theme)).toEqual(files);
    artstack(['fix', theme, '--rule', 'soft-edges']);
    const after = await check(theme);
    expect([after.softness.map(({ share }) => share), after.of('soft-edges')]).toEqual([
      [0, 0, 0],
      [],
    ]);
  },
);

test('an app’s soft edges are shown on the softest file, never on one that cannot be drawn', async () => {
  const bar = svgOf('<path d="M0 1h16v15H0z"/>');
  const files = { 'a.svg': '<svg <', 'b.svg': bar, 'c.svg': bar, 'd.svg': FRAME, 'e.svg': bar };
  expect((await check(tempFolder(files))).of('soft-edges')).toMatchObject([
    { file: 'd.svg', example: { id: 'd' } },
  ]);
});

test('an SVG off the grid is no fault where it is fitted', async () => {
  const art = { 'a/16.svg': svgOf('<path d="M2 2h11v11H2z" fill="none" stroke="#dc1e1e"/>') };
  expect((await check(themeWith(art))).of('off-grid')).toHaveLength(1);
  expect((await check(themeWith(art, { formatVersion: 2 }))).of('off-grid')).toEqual([]);
});

test('SVG designs may differ by size where each keeps to its own', async () => {
  const art = { 'a/16.svg': blockSvg('#dc1e1e'), 'a/32.svg': blockSvg('#285ae6') };
  expect((await check(themeWith(art))).of('sizes-differ')).toHaveLength(1);
  expect((await check(themeWith(art, { formatVersion: 2 }))).of('sizes-differ')).toEqual([]);
});

test('a painted size is flagged once its SVG changes', async () => {
  const theme = themeWith({ 'a/any.svg': blockSvg() }, { formatVersion: 2 });
  await perform(theme, {
    type: 'paint',
    slot: { id: 'a', dark: false },
    bitmap: bitmapOf(16, RED),
    expect: null,
    bind: {},
  });
  expect((await check(theme)).of('outdated-painting')).toEqual([]);
  writeFiles(theme, { 'art/a/any.svg': FRAME });
  expect((await check(theme)).of('outdated-painting')).toMatchObject([{ file: 'art/a/16.png' }]);
});

test('fix writes fitted sizes for an app, and does not then call them out of date', async () => {
  const frame = svgOf(
    '<path d="M2.25 2.25h11.5v11.5H2.25z" fill="none" stroke="#dc1e1e" stroke-width="1.3"/>',
  );
  const app = tempFolder({ 'svg/a.svg': frame });
  artstack([
    'svg',
    join(app, 'svg/a.svg'),
    '--as',
    'reference',
    '--size',
    '16',
    '--out',
    join(app, 'png'),
  ]);
  artstack(['fix', app, '--rule', 'enlarged']);
  expect(softnessOf(readImage(join(app, 'png/a.png'))).soft).toBeGreaterThan(0);
  expect(softnessOf(readImage(join(app, 'png/a@2x.png'))).soft).toBe(0);
  expect((await check(app)).of('stale-bitmap')).toEqual([]);
});
