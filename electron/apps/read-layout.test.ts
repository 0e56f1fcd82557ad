import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE, bitmapOf, CLEAR, centre, GREEN, pngOf, RED, svgOf } from '../../e2e/support/art';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { drawn, snapshot } from '../../e2e/support/themes';
import { encodeIco } from '../formats/ico';
import { openTheme } from '../storage/theme';

const [INK, PALE] = [
  [30, 30, 30, 255],
  [230, 230, 230, 255],
];
const block = (side, color = RED) =>
  pngOf(side, (x, y) => (Math.min(x, y, side - 1 - x, side - 1 - y) >= side / 8 ? color : CLEAR));
const wedge = (side, color = RED) => pngOf(side, (x, y) => (x > y ? color : CLEAR));
const svg = (side, fill = '#dc1e1e') =>
  svgOf(
    `<rect x="2" y="2" width="12" height="12" fill="${fill}"/>`,
    `width="${side}" height="${side}" viewBox="0 0 16 16"`,
  );

/** Each icon's files, a dark one marked with a star. */
function iconsOf({ drawings }) {
  return Object.fromEntries(
    [...drawings].map(([id, own]) => [
      id,
      own
        .map(({ path, dark }) => (dark ? `*${path}` : path))
        .sort()
        .join(' '),
    ]),
  );
}

test.each([
  [
    'size folders',
    { '16x16/a.png': block(16), '32x32/a.png': block(32), '32x32/b.png': wedge(32) },
    { a: '16x16/a.png 32x32/a.png', b: '32x32/b.png' },
  ],
  [
    'folders that end in a size',
    { 'icons16/a.png': block(16), 'icons24/a.png': block(24) },
    { a: 'icons16/a.png icons24/a.png' },
  ],
  [
    'folders named for sizes in words',
    { 'small/a.png': block(16), 'large/a.png': block(32) },
    { a: 'large/a.png small/a.png' },
  ],
  [
    'a folder for each icon',
    {
      'gear/16.png': block(16),
      'gear/32.png': block(32),
      'saw/16.png': wedge(16),
      'saw/32.png': wedge(32),
    },
    { gear: 'gear/16.png gear/32.png', saw: 'saw/16.png saw/32.png' },
  ],
  [
    'scales',
    {
      'a.png': block(16),
      'a@1.5x.png': block(24),
      'a@2x.png': block(32),
      'b.png': wedge(16),
      'b_2x.png': wedge(32),
    },
    { a: 'a.png a@1.5x.png a@2x.png', b: 'b.png b_2x.png' },
  ],
  [
    'a scale that is a name',
    { 'zoom.png': block(16), 'zoom_2x.png': wedge(16) },
    { zoom: 'zoom.png', zoom_2x: 'zoom_2x.png' },
  ],
  [
    'sizes in names',
    {
      'gear16.png': block(16),
      'gear24.png': block(24),
      'saw_24.png': wedge(24),
      'win32.png': wedge(16),
    },
    { gear: 'gear16.png gear24.png', saw: 'saw_24.png', win32: 'win32.png' },
  ],
  [
    'numbers that count',
    {
      'day-15.png': block(16),
      'day-16.png': block(16),
      '404.svg': svg(16),
      'dial.svg': svg(24),
      'dial-12.svg': svg(24),
    },
    {
      'day-15': 'day-15.png',
      'day-16': 'day-16.png',
      404: '404.svg',
      dial: 'dial.svg',
      'dial-12': 'dial-12.svg',
    },
  ],
  [
    'dark in names',
    {
      'sync.png': block(16, INK),
      'syncDark.png': block(16, PALE),
      'up_24.png': wedge(24, INK),
      'up_dark_24.png': wedge(24, PALE),
    },
    { sync: '*syncDark.png sync.png', up: '*up_dark_24.png up_24.png' },
  ],
  [
    'dark folders',
    {
      'a/pin.svg': svg(16, '#222'),
      'a/dark/pin.svg': svg(16, '#eee'),
      'b/light-theme/up.png': wedge(16, INK),
      'b/dark-theme/up.png': wedge(16, PALE),
    },
    { pin: '*a/dark/pin.svg a/pin.svg', up: '*b/dark-theme/up.png b/light-theme/up.png' },
  ],
  [
    'dark ink',
    { 'plug_dark_16.png': block(16, INK), 'plug_light_16.png': block(16, PALE) },
    { plug: '*plug_light_16.png plug_dark_16.png' },
  ],
  [
    'dark ink in folders',
    { 'dark/a.svg': svg(16, '#222'), 'light/a.svg': svg(16, '#eee') },
    { a: '*light/a.svg dark/a.svg' },
  ],
  [
    'light and dark as words',
    { 'signal.svg': svg(16), 'signal-light.svg': svg(16, '#20a020'), 'mode_dark.png': wedge(16) },
    { signal: 'signal.svg', 'signal-light': 'signal-light.svg', mode_dark: 'mode_dark.png' },
  ],
  [
    'sources apart from their bitmaps',
    { 'design/a.svg': svg(16), 'res/a_16.png': block(16), 'res/a_32.png': block(32) },
    { a: 'design/a.svg res/a_16.png res/a_32.png' },
  ],
  [
    'a bitmap that has fallen behind its source',
    { 'svg/a.svg': svg(16), 'png/a.png': block(16, BLUE) },
    { a: 'png/a.png svg/a.svg' },
  ],
  [
    'namesakes',
    { 'toolbar/leaf.svg': svg(16, '#20a020'), 'stickers/leaf.png': block(48) },
    { 'toolbar/leaf': 'toolbar/leaf.svg', 'stickers/leaf': 'stickers/leaf.png' },
  ],
  [
    'namesakes in one folder',
    { 'horse.png': wedge(16), 'horse.svg': svg(16) },
    { horse: 'horse.png', 'horse.svg': 'horse.svg' },
  ],
  [
    'themes side by side',
    {
      'sun/16/a.png': block(16),
      'sun/16/b.png': wedge(16),
      'moon/32/a.png': block(32, BLUE),
      'moon/32/b.png': wedge(32, BLUE),
    },
    {
      'sun/a': 'sun/16/a.png',
      'sun/b': 'sun/16/b.png',
      'moon/a': 'moon/32/a.png',
      'moon/b': 'moon/32/b.png',
    },
  ],
  [
    'names that look like wx’s',
    { 'copy.svg': svg(16), 'a{id}.svg': svg(16), 'wxART_CUT.svg': svg(16) },
    { copy: 'copy.svg', 'a{id}': 'a{id}.svg', wxART_CUT: 'wxART_CUT.svg' },
  ],
])(
  '%s: each file lands in its icon, and the saved layout says the same',
  async (_, files, icons) => {
    const folder = tempFolder(files);
    const before = snapshot(folder);
    const inferred = await openTheme(folder);
    expect(iconsOf(inferred)).toEqual(icons);
    expect(snapshot(folder)).toEqual(before);
    writeFiles(folder, { 'theme.json': JSON.stringify(inferred.document) });
    expect((await openTheme(folder)).drawings).toEqual(inferred.drawings);
  },
);

test('among many plain SVGs, a few with a size in their names keep them', async () => {
  const plain = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [`a${'b'.repeat(at)}.svg`, svg(24)]),
  );
  const { drawings } = await openTheme(
    tempFolder({ ...plain, 'logo.svg': svg(48), 'logo_16.svg': svg(16) }),
  );
  expect([drawings.size, drawings.has('logo_16')]).toEqual([42, true]);
});

test('it passes over what is not the app’s own art, and says so', async () => {
  const art = block(16);
  const outside = tempFolder({ 'secret.png': art });
  const folder = tempFolder({
    '.gitignore': 'scratch/\n*.tmp.png\n',
    'CMakeLists.txt': '',
    'res/.gitignore': '!kept.tmp.png\r\n',
    'res/kept.tmp.png': art,
    'res/old.tmp.png': art,
    'res/debug/step.png': art,
    'res/build/run.png': art,
    'res/screenshot.png': art,
    'scratch/a.png': art,
    'build/a.png': art,
    'elsewhere/CMakeCache.txt': '',
    'src/3rdparty/a.png': art,
    'src/lib/.git': '',
    'docs/main.png': pngOf(640, RED, 480),
    'screenshots/a.png': art,
  });
  symlinkSync(join(outside, 'secret.png'), join(folder, 'res/link.png'));
  symlinkSync(folder, join(folder, 'res/round'));
  const theme = await openTheme(folder);
  expect([...theme.drawings.keys()].sort()).toEqual(['kept.tmp', 'run', 'screenshot', 'step']);
  expect(
    Object.fromEntries(theme.laidOut.report.passedOver.map(({ path, reason }) => [path, reason])),
  ).toEqual({
    build: 'build',
    elsewhere: 'build',
    'docs/main.png': 'screenshot',
    screenshots: 'screenshot',
    'res/link.png': 'link',
    'res/old.tmp.png': 'ignored',
    scratch: 'ignored',
    'src/3rdparty': 'vendored',
    'src/lib': 'vendored',
  });
});

test('a repository’s .gitignore holds for a folder inside it', async () => {
  const folder = tempFolder({
    '.gitignore': '/app/old/\n',
    'app/a.png': block(16),
    'app/old/b.png': block(16),
  });
  mkdirSync(join(folder, '.git'));
  expect([...(await openTheme(join(folder, 'app'))).drawings.keys()]).toEqual(['a']);
});

test('every format is drawn where it lies, at its own size and shape', async () => {
  const folder = tempFolder({
    'banner.png': pngOf(200, RED, 40),
    'tool.svgz': gzipSync(svg(24)),
    'chart.svg': svgOf(
      '<rect width="280" height="160" fill="#dc1e1e"/>',
      'width="280" height="160"',
    ),
    'flag.xpm': '/* XPM */\nstatic char *flag[] = {"3 2 1 1", ". c #dc1e1e", "...", "..."};',
    'app.ico': encodeIco([bitmapOf(16, RED), bitmapOf(32, GREEN)]),
    'res.zip': zipSync({
      'images/16/zipped.png': block(16),
      'images/32/zipped.png': block(32, BLUE),
    }),
    'cut.png': block(16).subarray(0, 12),
  });
  const seen = async (id, request = {}) => {
    const { bitmap, recipe } = await drawn(folder, id, request);
    return bitmap ? [bitmap.width, bitmap.height, centre(bitmap), recipe.marks] : recipe.error;
  };
  expect(await seen('banner')).toEqual([200, 40, RED, []]);
  expect(await seen('chart', { scale: 1.5 })).toEqual([420, 240, RED, []]);
  expect(await seen('flag')).toEqual([3, 2, RED, []]);
  expect(await seen('app', { scale: 2 })).toEqual([32, 32, GREEN, []]);
  expect(await seen('zipped', { scale: 1.25 })).toEqual([16, 16, RED, ['undersized']]);
  expect(await seen('zipped', { size: 32 })).toEqual([32, 32, BLUE, []]);
  expect(await seen('tool')).toMatch(/tool\.svgz: wx .*uncompressed/);
  expect(await seen('cut')).toMatch(/cut\.png: .*cut short/);
  expect((await openTheme(folder)).drawings.get('zipped')[0].isReadOnly).toBe(true);
});

test.each([
  ['svg', 'a.svg', true],
  ['bitmaps', 'a.png', undefined],
  ['sources', 'a.png', undefined],
  ['pack', 'a.svg', undefined],
])('the preview follows the loader %s', async (loader, name, drawnByWx) => {
  const layout = { groups: [{ patterns: ['{id}.svg', '{id}.png'], loader }] };
  const folder = tempFolder({
    'a.svg': svg(16),
    'a.png': block(16),
    'theme.json': JSON.stringify({ formatVersion: 2, name: 'T', layout }),
  });
  expect((await drawn(folder, 'a', { scale: 2 })).recipe.source).toMatchObject({ name, drawnByWx });
});

test.each([
  [{}, 'svg'],
  [{ 'a.png': block(16) }, 'sources'],
  [{ 'a.png': block(16), 'main.cpp': 'wxBitmapBundle::FromSVGFile(path, size);' }, 'svg'],
  [{ Makefile: '%.png: %.svg\n\trsvg-convert $< >$@\n' }, 'sources'],
])('the loader is inferred from the files and the code (%#)', async (files, loader) => {
  expect(
    (await openTheme(tempFolder({ 'a.svg': svg(16), ...files }))).document.layout.groups[0].loader,
  ).toBe(loader);
});

test.each([
  [{ 'README.md': '' }, /no theme\.json, and no images/],
  [{ 'build/a.png': block(16) }, /no images outside what is passed over, such as build/],
  [{ 'art/wxART_COPY/any.svg': svg(16) }, /no theme\.json, so it is not an Artstack theme$/],
  [
    {
      'theme.json':
        '{"formatVersion": 2, "name": "T",\n"layout": {"groups": [{"loader": "svg", "patterns": ["../{id}.png"]}]}}',
    },
    /line 2: layout\.groups\.0\.patterns\.0: .*stay inside/,
  ],
])('a folder that is neither a theme nor an app is refused (%#)', async (files, cause) => {
  await expect(openTheme(tempFolder(files))).rejects.toThrow(cause);
});

test('in a format 1 theme, a key named layout is another tool’s and a scale in a name means nothing', async () => {
  const theme = await openTheme(
    tempFolder({
      'theme.json': '{"formatVersion": 1, "name": "T", "layout": 5}',
      'art/a/16.png': block(16),
      'art/a/16@2x.png': block(32),
    }),
  );
  expect(iconsOf(theme)).toEqual({ a: 'art/a/16.png' });
});
