import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  BLUE,
  blockSvg,
  centre,
  GREEN,
  pngOf,
  RED,
  readImage,
  themeWith,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { drawn, requestFor, resolverFor } from '../../e2e/support/themes';
import { explainRecipe } from '../../shared/wx/recipe';

const png = (side) => pngOf(side, RED);
const toolbar = { client: 'wxART_TOOLBAR_C' };
const dark = { appearance: 'dark' };

test.each([
  [{}, '16.png'],
  [{ scale: 1.25 }, 'any.svg'],
  [{ scale: 2 }, '32.svg'],
  [toolbar, 'toolbar/24.png'],
  [{ ...toolbar, size: 20 }, 'toolbar/24.png'],
  [{ ...toolbar, scale: 2 }, 'any.svg'],
  [dark, 'dark/16.png'],
  [{ ...dark, scale: 2 }, 'dark/16.png'],
  [{ ...dark, ...toolbar }, 'dark/toolbar/any.svg'],
])('for %j the most specific drawing is %s', async (request, expected) => {
  const theme = themeWith({
    'x/any.svg': blockSvg(),
    'x/16.png': png(16),
    'x/32.svg': blockSvg(),
    'x/toolbar/24.png': png(24),
    'x/dark/16.png': png(16),
    'x/dark/toolbar/any.svg': blockSvg(),
  });
  expect((await drawn(theme, 'x', request)).recipe.source.name).toBe(`art/x/${expected}`);
});

test('a lone 16 px PNG is padded, doubled or both, and always fills the size called for', async () => {
  const theme = themeWith({ 'x/16.png': png(16) }, { sizeHints: { wxART_TOOLBAR_C: 12 } });
  const outcome = async (request) => {
    const { recipe, bitmap } = await drawn(theme, 'x', request);
    return [bitmap.width, ...recipe.marks];
  };
  expect(
    await Promise.all([{}, { scale: 1.5 }, { scale: 2 }, { scale: 2.5 }, toolbar].map(outcome)),
  ).toEqual([[16], [24, 'padded'], [32, 'enlarged'], [40, 'enlarged', 'padded'], [12, 'shrunk']]);
});

test('a recipe says in plain words what happened', async () => {
  const theme = themeWith({}, { layers: [{ kind: 'icon-theme', name: 'gnome' }] });
  const words = async (request, target) =>
    explainRecipe((await drawn(theme, 'wxART_COPY', request, target)).recipe).join(' ');
  expect(await words({ size: 28 })).toBe(
    'Asked for 28 px. gnome has 16, 22, 24, 32 and 48; took 32x32/actions/edit-copy.png and shrank it to 28 px.',
  );
  expect(await words({ scale: 1.5 })).toMatch(
    /as it is\. 150% calls for 24 px, but wx settles for 16 px/,
  );
  expect(await words({ scale: 1.5 }, { platform: 'gtk' })).toMatch(
    /^At 150%, GTK draws windows at 200%\. Asked for 32 px\..*The compositor then shrank it to 24 px\.$/,
  );
});

test('a folder layer follows wx’s @2x convention and draws SVG as wx does', async () => {
  const theme = themeWith({}, { layers: [{ kind: 'folder', path: 'loose' }] });
  writeFiles(theme, {
    'loose/copy.png': pngOf(16, RED),
    'loose/copy@2x.png': pngOf(32, GREEN),
    'loose/copy@3x.png': pngOf(48, BLUE),
    'loose/edit-cut.svg': blockSvg('currentColor'),
  });
  const at = async (id, scale) => {
    const { bitmap, recipe } = await drawn(theme, id, { scale });
    return [bitmap.width, centre(bitmap), recipe.marks];
  };
  expect([await at('wxART_COPY', 1.5), await at('wxART_COPY', 3)]).toEqual([
    [16, RED, ['undersized']],
    [32, GREEN, ['undersized']],
  ]);
  expect(await at('wxART_CUT', 1.5)).toEqual([24, [128, 128, 128, 255], []]);
});

test('a missing layer is kept and reported, and the layers beneath it answer', async () => {
  const resolver = await resolverFor(
    themeWith({}, { layers: [{ kind: 'icon-theme', name: 'Nonesuch' }, { kind: 'builtin' }] }),
  );
  expect(resolver.entries[1]).toMatchObject({
    name: 'Nonesuch',
    unavailable: expect.stringMatching(/no icon theme of this name/),
  });
  expect((await resolver.draw(requestFor('wxART_COPY'))).recipe.layer).toMatchObject({
    index: 2,
    kind: 'builtin',
  });
});

test('a theme cannot draw files from elsewhere, by a layer, a link or an icon theme inside it', async () => {
  const secrets = tempFolder({ 'x.png': png(16), '16.png': png(16) });
  const layers = [
    { kind: 'folder', path: secrets },
    { kind: 'folder', path: 'linked' },
    { kind: 'folder', path: 'loose' },
    { kind: 'icon-theme', name: secrets },
    { kind: 'icon-theme-folder', path: 'icons' },
  ];
  const theme = themeWith({ 'ok/16.png': png(16) }, { layers });
  writeFiles(theme, {
    'icons/index.theme': `[Icon Theme]\nDirectories=${'../'.repeat(12)}..${secrets}\n[${'../'.repeat(12)}..${secrets}]\nSize=16\n`,
  });
  for (const folder of ['loose', 'art/file']) mkdirSync(join(theme, folder));
  symlinkSync(secrets, join(theme, 'linked'));
  symlinkSync(secrets, join(theme, 'art/whole'));
  for (const link of ['loose/y.png', 'art/file/16.png'])
    symlinkSync(join(secrets, 'x.png'), join(theme, link));

  const resolver = await resolverFor(theme);
  const shown = await Promise.all(
    ['ok', 'x', 'y', 'file', 'whole'].map((id) => resolver.draw(requestFor(id))),
  );
  expect(shown.map(({ recipe }) => recipe.status)).toEqual([
    'drawn',
    'broken',
    'broken',
    'missing',
    'missing',
  ]);
  expect(
    (await (await resolverFor(theme, {}, [secrets])).draw(requestFor('x'))).recipe.status,
  ).toBe('drawn');
});

test('render writes the device pixels and exits 0, 1 or 2', () => {
  const theme = themeWith({ 'x/any.svg': blockSvg(), 'bad/any.svg': '<svg' });
  const out = join(theme, '../out.png');
  const render = (...args) => artstack(['render', theme, ...args, '--out', out]);
  expect(
    render('x', '--client', 'wxART_TOOLBAR', '--scale', '150%', '--json').json(),
  ).toMatchObject({ width: 36, recipe: { source: { name: 'art/x/any.svg' } } });
  expect([readImage(out).width, centre(readImage(out))]).toEqual([36, RED]);
  expect(
    [
      render('absent'),
      render('bad'),
      render('x', '--scale', 'big'),
      render('x', '--client', 'tolbar'),
    ].map(({ status }) => status),
  ).toEqual([1, 2, 2, 2]);
  expect(render('bad', '--json').json().error.message).toMatch(/art\/bad\/any\.svg: line 1/);
});
