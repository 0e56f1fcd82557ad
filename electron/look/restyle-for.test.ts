import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  centre,
  pixel,
  pngOf,
  RED,
  readImage,
  svgOf,
  themeWith,
  worstDifference,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { drawn, perform, resolverFor, snapshot } from '../../e2e/support/themes';
import { inkBounds } from '../../shared/pixels/ink';
import { drawAsWx } from '../../shared/svg/wx-draw';
import { readAsWx } from '../../shared/svg/wx-scene';
import { explainRecipe } from '../../shared/wx/recipe';
import { square } from '../../shared/wx/size';
import { checkTheme } from '../checks/check-theme';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';

const on24 = (body, more = '') => svgOf(body, `viewBox="0 0 24 24" ${more}`);
const BAR = '<path d="M3 12h18" stroke="#000" stroke-width="2"/>';
const LARGE = { size: 24, scale: 4 };

/** The width and height of an icon's ink, in pixels of a 24 px icon. */
async function inkOf(theme, id) {
  const { width, height } = inkBounds((await drawn(theme, id, LARGE)).bitmap, 127);
  return [width / 4, height / 4];
}
const setLook = (theme, look, ids) => perform(theme, { type: 'set-look', look, ids });

test('a stroke width reaches lines however they are written, and nothing else', async () => {
  const lined = {
    plain: on24(BAR),
    unstated: on24('<path d="M3 12h18"/>', 'stroke="#000"'),
    sheet: on24('<style>path { stroke: #000; stroke-width: 0.75pt }</style><path d="M3 12h18"/>'),
    scaled: on24(
      '<g stroke="#000" stroke-width="8"><path transform="scale(.25)" d="M12 48h72"/></g>',
    ),
    used: on24('<defs><path id="a" d="M3 12h18"/></defs><use href="#a" stroke="#000"/>'),
    large: svgOf(
      '<path d="M32 128h192" stroke="#000" stroke-width="16"/>',
      'viewBox="0 0 256 256"',
    ),
  };
  const others = {
    'filled/any.svg': on24('<path d="M3 11h18v2H3z"/>'),
    'bordered/any.svg': on24(
      '<path d="M4 4h16v16H4z" fill="#fc0" stroke="#000" stroke-width="2"/>',
    ),
    'raster/24.png': pngOf(24, RED),
  };
  const art = Object.entries(lined).map(([id, svg]) => [`${id}/any.svg`, svg]);
  const theme = themeWith({ ...Object.fromEntries(art), ...others }, { formatVersion: 2 });
  const keys = () =>
    Promise.all(
      ['filled', 'bordered', 'raster'].map(async (id) => (await drawn(theme, id)).recipe.key),
    );
  const [files, before] = [snapshot(join(theme, 'art')), await keys()];
  const reversal = await setLook(theme, { strokeWidth: 3 });
  for (const id of Object.keys(lined)) expect(await inkOf(theme, id), id).toEqual([18, 3]);
  expect([await keys(), snapshot(join(theme, 'art'))]).toEqual([before, files]);
  expect(explainRecipe((await drawn(theme, 'plain')).recipe)).toContain(
    'The theme’s look gave it a stroke width of 3 in place of 2, in pixels of a 24 px icon.',
  );
  await saveEdit(theme, reversal);
  expect(await inkOf(theme, 'plain')).toEqual([18, 2]);
});

test('padding keeps the width of lines, shows nothing from outside the frame, and can be refused', async () => {
  const theme = themeWith(
    {
      'bar/any.svg': on24(BAR),
      'spilling/any.svg': on24(
        '<rect width="100%" height="24"/><rect x="25" width="4" height="24"/>',
      ),
    },
    { formatVersion: 2, aliases: { twin: 'bar' } },
  );
  await setLook(theme, { padding: 4 });
  expect([await inkOf(theme, 'bar'), await inkOf(theme, 'spilling')]).toEqual([
    [12, 2],
    [16, 16],
  ]);
  await setLook(theme, { strokeWidth: 1 });
  await setLook(theme, { padding: -2 }, ['twin']);
  expect([await inkOf(theme, 'bar'), await inkOf(theme, 'twin')]).toEqual([
    [12, 1],
    [15, 1],
  ]);
  await perform(theme, { type: 'follow-look', ids: ['bar'], on: false });
  expect(await inkOf(theme, 'bar')).toEqual([18, 2]);
  await setLook(theme, { strokeWidth: null, padding: null });
  expect((await openTheme(theme)).document.look).toBeUndefined();
});

test('the look is applied before fitting, and is in bitmaps that are made from the SVG', async () => {
  const look = { strokeWidth: 1.25, padding: 1 };
  const theme = themeWith({ 'bar/any.svg': on24(BAR) }, { formatVersion: 2, look });
  const { bitmap } = await drawn(theme, 'bar', { size: 24 });
  expect(Array.from({ length: 24 }, (_, y) => pixel(bitmap, 12, y)[3]).filter(Boolean)).toEqual([
    255,
  ]);
  await perform(theme, { type: 'generate-sizes', ids: ['bar'], sizes: [24] });
  expect(worstDifference(readImage(join(theme, 'art/bar/24.png')), bitmap)).toBe(0);
});

test('under a layout, a bitmap is stale until it is redrawn in the look', async () => {
  const layout = { groups: [{ patterns: ['{id}.svg', '{id}_{size}.png'], loader: 'pack' }] };
  const app = tempFolder({
    'theme.json': JSON.stringify({ formatVersion: 2, name: 'App', scales: [1], layout }),
    'bar.svg': on24(BAR),
    'bar_24.png': pngOf(24, (x, y) => [0, 0, 0, x >= 3 && x < 21 && y >= 11 && y < 13 ? 255 : 0]),
  });
  const stale = async () => {
    const resolver = await resolverFor(app);
    const { findings } = await checkTheme(resolver.theme, resolver);
    return findings.filter(({ rule }) => rule === 'stale-bitmap');
  };
  expect(await stale()).toEqual([]);
  await setLook(app, { strokeWidth: 6, padding: 4 });
  await perform(app, (await stale())[0].fix.operation);
  expect(await stale()).toEqual([]);
});

test('diff sees the look, and exports hold it in their PNGs and SVGs', async () => {
  const theme = themeWith({ 'bar/any.svg': on24(BAR) }, { formatVersion: 2, scales: [1] });
  const diff = (...flags) => artstack(['diff', theme, '--id', 'bar', ...flags]).status;
  const out = join(tempFolder(), 'out');
  const exported = () => {
    artstack(['export', theme, '--format', 'freedesktop', '--sizes', '24', '--out', out]);
    const files = Object.keys(snapshot(out));
    const [png, svg] = [/24x24\/.*bar\.png$/, /bar\.svg$/].map((end) =>
      join(
        out,
        files.find((path) => end.test(path)),
      ),
    );
    const drawnByWx = drawAsWx(readAsWx(readFileSync(svg)).scene, square(24));
    return [readImage(png), drawnByWx].map((bitmap) => inkBounds(bitmap, 127));
  };
  diff('--approve');
  expect([diff(), ...exported()]).toMatchObject([0, { height: 2 }, { height: 2 }]);
  await setLook(theme, { strokeWidth: 4, padding: 4 });
  const box = { width: 12, height: 4 };
  expect([diff(), ...exported()]).toMatchObject([1, box, box]);
});

test('format 1 takes no look, and its own key of that name is set aside by an upgrade', async () => {
  const theme = themeWith({ 'bar/any.svg': on24(BAR) }, { look: { strokeWidth: 4 } });
  expect(await inkOf(theme, 'bar')).toEqual([18, 2]);
  await expect(setLook(theme, { padding: 1 })).rejects.toThrow(/Upgrade the theme first/);
  await perform(theme, { type: 'upgrade' });
  expect(await inkOf(theme, 'bar')).toEqual([18, 2]);
});

test('an icon takes another role in place of the foreground, until that role is removed', async () => {
  const palette = {
    roles: { foreground: { light: '#111111' }, accent: { light: '#dc1e1e' } },
    colors: { '#333333': { role: 'foreground' } },
  };
  const block = (fill) => on24(`<path d="M2 2h20v20H2z" fill="${fill}"/>`);
  const art = {
    'a/any.svg': block('currentColor'),
    'b/any.svg': block('#333'),
    'c/any.svg': block('#333'),
  };
  const theme = themeWith(art, { formatVersion: 2, palette });
  const colors = () =>
    Promise.all(
      ['a', 'b', 'c'].map(async (id) =>
        centre((await drawn(theme, id, { appearance: 'dark' })).bitmap),
      ),
    );
  const [plain] = await colors();
  await perform(theme, { type: 'set-icon-role', ids: ['a', 'b'], role: 'accent' });
  expect(await colors()).toEqual([RED, RED, plain]);
  await perform(theme, { type: 'set-role', role: 'accent', shades: null });
  expect((await openTheme(theme)).document.icons).toBeUndefined();
});
