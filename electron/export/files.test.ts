import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  BLUE,
  centre,
  pixel,
  pngOf,
  RED,
  readImage,
  svgOf,
  themeWith,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { softnessOf } from '../../e2e/support/fit-measures';
import { snapshot } from '../../e2e/support/themes';

const art = (width, height, fill = '#dc1e1e') =>
  svgOf(
    `<style>.a{fill:${fill}}</style><rect class="a" width="${width}" height="${height}"/>`,
    `width="${width}" height="${height}"`,
  );
const SOURCES = {
  'light/add arc.svg': art(24, 24),
  'dark/add arc.svg': art(24, 24, '#ffcccc'),
  'light/chart.svg': art(80, 30),
  'dark/chart.svg': art(80, 30),
};

/** Each file that an export wrote, with its size. */
function exported(source, ...flags) {
  const out = join(tempFolder(), 'out');
  const run = artstack(['export', source, '--format', 'files', '--out', out, ...flags]);
  const sizeOf = (path) =>
    ['width', 'height'].map((side) => readImage(join(out, path))[side]).join('x');
  const paths = existsSync(out)
    ? Object.keys(snapshot(out)).filter((path) => path.endsWith('.png'))
    : [];
  return { ...run, out, files: Object.fromEntries(paths.map((path) => [path, sizeOf(path)])) };
}

test('SVG sources become PNGs under the app’s names, as designed and at their own sizes', () => {
  const { status, files, out } = exported(
    tempFolder(SOURCES),
    '--pattern',
    '{id}{dark:_dark}{size:_24}.png',
  );
  expect([status, files]).toEqual([
    0,
    {
      'add arc_24.png': '24x24',
      'add arc_dark_24.png': '24x24',
      'chart.png': '80x30',
      'chart_dark.png': '80x30',
    },
  ]);
  expect(pixel(readImage(join(out, 'chart.png')), 0, 0)).toEqual(RED);
  expect(centre(readImage(join(out, 'add arc_dark_24.png')))).toEqual([255, 204, 204, 255]);
});

test.each([
  [
    ['--pattern', '{size}/{id}.png', '--sizes', '16,32'],
    { '16/a.png': '16x16', '32/a.png': '32x32' },
  ],
  [['--pattern', '{id}{scale:@2x}.png'], { 'a.png': '24x24', 'a@2x.png': '48x48' }],
  [
    ['--pattern', '{id}_{size}.png', '--scales', '1,1.5'],
    { 'a_24.png': '24x24', 'a_36.png': '36x36' },
  ],
  [
    ['--pattern', '{id}-{size}{scale:@2x}.png', '--sizes', '16', '--scales', '1,1.5'],
    { 'a-16.png': '16x16', 'a-16@1.5x.png': '24x24' },
  ],
])('%j', (flags, files) => {
  expect(exported(tempFolder({ 'a.svg': art(24, 24) }), ...flags).files).toEqual(files);
});

test('in place, it remakes the bitmaps that the app has from their SVGs, and replaces them only when forced', () => {
  const app = tempFolder({
    'svg/a.svg': art(16, 16),
    'png/a_16.png': pngOf(16, BLUE),
    'png/a_48.png': pngOf(48, BLUE),
  });
  const run = (pattern, ...flags) =>
    artstack(['export', app, '--format', 'files', '--pattern', pattern, '--out', app, ...flags]);
  expect(run('png/{id}_{size}.png').status).toBe(2);
  expect(run('png/{id}_{size}.png', '--force').status).toBe(0);
  expect(centre(readImage(join(app, 'png/a_48.png')))).toEqual(RED);
  expect(run('png/{id}_{size}.png').status).toBe(0);
  writeFiles(app, { 'png/drawn_16.png': pngOf(16, BLUE) });
  expect(run('png/{id}_{size}.png', '--force')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/own files/),
  });
});

test.each([
  [['--pattern', '../{id}.png'], /stay inside the folder/],
  [['--pattern', '{id}.tiff'], /must end in/],
  [['--pattern', '{id}.png', '--sizes', '16,24'], /needs \{size\}/],
])('%j is refused', (flags, cause) => {
  expect(exported(tempFolder(SOURCES), ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
    files: {},
  });
});

test('an ID never leads out of the folder, and dark art that has no place is mentioned', () => {
  const theme = themeWith({
    '%2E%2E%2Fa/any.svg': art(16, 16),
    '%2E%2E%2Fa/dark/any.svg': art(16, 16, '#fff'),
  });
  const { files, stderr } = exported(theme, '--pattern', '{id}.png');
  expect(Object.keys(files)).toEqual([expect.stringMatching(/^icon-\w+\/a\.png$/)]);
  expect(stderr).toMatch(/dark art of 1 icon is left out/);
});

test('other formats keep an app’s shapes too, and their output is not taken for more of its art', () => {
  const app = tempFolder({ 'banner.png': pngOf(200, RED, 40), 'tool.svg': art(24, 24) });
  const run = () =>
    artstack([
      'export',
      app,
      '--format',
      'png',
      '--layout',
      '2x',
      '--out',
      join(app, 'made'),
      '--json',
    ]).json().files;
  expect(run()).toEqual(['banner.png', 'banner@2x.png', 'tool.png', 'tool@2x.png']);
  expect(run()).toHaveLength(4);
  expect(readImage(join(app, 'made/banner.png'))).toMatchObject({ width: 200, height: 40 });
  expect(readImage(join(app, 'made/tool.png')).width).toBe(24);
  expect(centre(readImage(join(app, 'made/tool.png')))).toEqual(RED);
});

test('a layer that is not installed is a warning, until an earlier export stands to lose its art', () => {
  const theme = themeWith(
    { 'a/any.svg': art(16, 16) },
    { scales: [1], layers: [{ kind: 'icon-theme', name: 'Nowhere' }] },
  );
  const run = (out) => artstack(['export', theme, '--format', 'png', '--out', out]);
  const out = join(tempFolder(), 'out');
  expect(run(out)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Nowhere: this layer is left out/),
  });
  expect(run(out).status).toBe(2);
});

test('an app’s files are fitted to the pixel grid when it asks, and a theme’s unless it does not', () => {
  const frame = svgOf('<path d="M2 2h12v12H2zM3 3v10h10V3z"/>');
  const isSharp = (source, ...flags) =>
    softnessOf(
      readImage(
        join(exported(source, '--pattern', '{id}.png', '--sizes', '20', ...flags).out, 'a.png'),
      ),
    ).soft === 0;
  const [app, theme] = [
    tempFolder({ 'a.svg': frame }),
    themeWith({ 'a/any.svg': frame }, { formatVersion: 2 }),
  ];
  expect([isSharp(app), isSharp(app, '--fit'), isSharp(theme), isSharp(theme, '--no-fit')]).toEqual(
    [false, true, true, false],
  );
});
