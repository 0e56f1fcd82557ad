import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  BLUE,
  blockSvg,
  CLEAR,
  centre,
  pixel,
  pngOf,
  RED,
  svgOf,
  themeWith,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { softnessOf } from '../../e2e/support/fit-measures';
import { drawn, perform, snapshot } from '../../e2e/support/themes';
import { softShare } from '../../shared/pixels/softness';
import { explainRecipe } from '../../shared/wx/recipe';

const FRAME = svgOf('<path d="M2 2h12v12H2zM3 3v10h10V3z" fill="#202020"/>');
const ART = {
  'two/16.svg': blockSvg('#dc1e1e'),
  'two/32.svg': blockSvg('#285ae6'),
  'frame/any.svg': FRAME,
};
const softAt = async (theme, id, scale = 1.25) =>
  softShare(softnessOf((await drawn(theme, id, { scale })).bitmap));

test('upgrade lists what will change, changes one value, and can be undone', async () => {
  const theme = themeWith(ART, { scales: [1, 1.25, 2], fit: 'another tool’s' });
  const before = snapshot(theme);
  const dry = artstack(['upgrade', theme, '--dry-run']);
  expect(dry.stdout).toMatch(/^two .*keeps one design at every scale/m);
  expect(dry.stdout).toMatch(/^frame is fitted to the pixel grid/m);
  expect(snapshot(theme)).toEqual(before);
  expect(centre((await drawn(theme, 'two', { scale: 2 })).bitmap)).toEqual(BLUE);
  expect(await softAt(theme, 'frame')).toBeGreaterThan(0.5);

  expect(artstack(['upgrade', theme, '--json']).json()).toMatchObject({ from: 1, to: 2 });
  expect(JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'))).toMatchObject({
    formatVersion: 2,
    'x-fit': 'another tool’s',
  });
  expect(centre((await drawn(theme, 'two', { scale: 2 })).bitmap)).toEqual(RED);
  expect(await softAt(theme, 'frame')).toBe(0);

  expect(artstack(['upgrade', theme, '--undo']).status).toBe(0);
  expect(snapshot(theme)).toEqual(before);
});

test('a theme that has come to need format 2 is not taken back', () => {
  const theme = themeWith(
    { 'a/16.png': pngOf(16, RED), 'a/16@2x.png': pngOf(32, RED) },
    { formatVersion: 2 },
  );
  expect(artstack(['upgrade', theme, '--undo'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no place for art\/a\/16@2x\.png/),
  });
});

test('the frozen format 1 theme upgrades with nothing lost', async () => {
  const theme = join(tempFolder(), 'theme');
  cpSync(join(import.meta.dirname, 'fixtures/theme-v1'), theme, { recursive: true });
  const before = snapshot(theme);
  await perform(theme, { type: 'upgrade' });
  expect(snapshot(theme)).toEqual({
    ...before,
    'theme.json': before['theme.json'].replace('"formatVersion": 1', '"formatVersion": 2'),
  });
});

test('fitting has a switch for the theme and one for each icon, and the recipe tells', async () => {
  const theme = themeWith({ 'a/any.svg': FRAME, 'b/any.svg': FRAME }, { formatVersion: 2 });
  const areSharp = async () => [(await softAt(theme, 'a')) === 0, (await softAt(theme, 'b')) === 0];
  const said = async (scale) =>
    explainRecipe((await drawn(theme, 'a', { scale })).recipe).join(' ');
  expect([await said(1.25), await said(2)]).toEqual([
    expect.stringMatching(/Fitted to the pixel grid/),
    expect.stringMatching(/Already on the pixel grid/),
  ]);
  await perform(theme, { type: 'set-fit', on: false, ids: ['a'] });
  expect(await areSharp()).toEqual([false, true]);
  await perform(theme, { type: 'set-fit', on: false });
  await perform(theme, { type: 'set-fit', on: true, ids: ['a'] });
  expect(await areSharp()).toEqual([true, false]);
});

test('a design a little smaller than its slot is centred, and one with nothing for a scale says what it borrows', async () => {
  const theme = themeWith(
    { 'full/22.png': pngOf(22, RED), 'full/48.png': pngOf(48, BLUE) },
    { formatVersion: 2 },
  );
  const at = (scale) => drawn(theme, 'full', { client: 'wxART_TOOLBAR_C', scale });
  const { bitmap, recipe } = await at(1);
  expect([
    bitmap.width,
    pixel(bitmap, 0, 0),
    pixel(bitmap, 1, 1),
    pixel(bitmap, 22, 22),
    recipe.marks,
  ]).toEqual([24, CLEAR, RED, RED, []]);
  expect(explainRecipe((await at(2)).recipe).join(' ')).toMatch(
    /its 22 px design has nothing for this scale; took art\/full\/48\.png as it is/,
  );
});

test('the built-in art is fitted beneath a format 2 theme only', async () => {
  const fitIn = async (formatVersion) =>
    (
      await drawn(themeWith({}, { formatVersion, layers: [{ kind: 'builtin' }] }), 'wxART_COPY', {
        scale: 1.25,
      })
    ).recipe.fit;
  expect([await fitIn(1), await fitIn(2)]).toEqual([undefined, { status: 'fitted' }]);
});

test('new --from keeps art for a scale as such', () => {
  const source = tempFolder();
  writeFiles(source, {
    'index.theme':
      '[Icon Theme]\nName=T\nDirectories=16,16@2x,32\n[16]\nSize=16\n[16@2x]\nSize=16\nScale=2\n[32]\nSize=32\n',
    '16/edit-copy.png': pngOf(16, RED),
    '16@2x/edit-copy.png': pngOf(32, RED),
    '32/edit-copy.png': pngOf(32, BLUE),
  });
  const theme = join(tempFolder(), 'theme');
  artstack(['new', theme, '--from', source]);
  expect(Object.keys(snapshot(join(theme, 'art/wxART_COPY')))).toEqual([
    '16.png',
    '16@2x.png',
    '32.png',
  ]);
});
