import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readIcns } from '../../electron/formats/icns';
import { pngChunkTypes } from '../../electron/formats/png';
import { IconTheme } from '../../electron/freedesktop/icon-theme';
import { placeBitmap } from '../../shared/wx/bitmap';
import {
  BLUE,
  blockSvg,
  centre,
  pngOf,
  readImage,
  svgOf,
  themeWith,
  worstDifference,
} from '../support/art';
import { artstack } from '../support/cli';
import { exportTheme, fresh } from '../support/exports';
import { tempFolder, writeFiles } from '../support/files';
import { askPeer } from '../support/peers';
import { drawn } from '../support/themes';

const disc = svgOf('<circle cx="8" cy="8" r="6" fill="#dc1e1e" opacity=".8"/>');
const theme = themeWith(
  {
    'wxART_COPY/any.svg': disc,
    'wxART_COPY/dark/any.svg': blockSvg('#285ae6'),
    'wxART_REFRESH/any.svg': disc,
    'wxART_HELP_BOOK/any.svg': disc,
    'wxART_PLUS/any.svg': disc,
    'wxART_ADD_BOOKMARK/any.svg': blockSvg(),
    'my%20ic%C3%B6n/any.svg': disc,
  },
  { name: 'Two\nlines; [x]=\\ é', aliases: { duplicate: 'wxART_COPY' }, scales: [1, 1.5, 2] },
);
const preview = async (size, more = {}) =>
  (await drawn(theme, 'wxART_COPY', { size, ...more })).bitmap;

function exported(format, ...flags) {
  const out = join(tempFolder(), 'pack');
  const run = artstack(['export', theme, '--format', format, '--out', out, '--json', ...flags]);
  expect(run).toMatchObject({ status: 0 });
  return { out, ...run.json() };
}

test('real GTK finds each icon of the freedesktop pack, with and without its cache', async () => {
  const { out, warnings } = exported('freedesktop', '--name', 'Demo');
  expect(warnings.join('\n')).toMatch(
    /"my icön" would break the icon cache.*my-icon[\s\S]*wxART_ADD_BOOKMARK and wxART_PLUS are both "list-add"/,
  );
  const names = [
    'edit-copy',
    'view-refresh',
    'gtk-refresh',
    'wxART_HELP_BOOK',
    'list-add',
    'wxART_ADD_BOOKMARK',
    'my-icon',
    'duplicate',
  ];
  for (const withCache of [false, true]) {
    for (const folder of ['Demo', 'Demo-Dark']) {
      if (withCache) execFileSync('gtk-update-icon-cache', ['-q', join(out, folder)]);
      const paths = askPeer(
        'gtk-lookup.py',
        [folder, out],
        names.flatMap((name) => [
          [name, 24, 1],
          [name, 16, 2],
          [name, 200, 1],
        ]),
      );
      const expected = (name) => [
        `24x24/actions/${name}.png`,
        `16x16@2/actions/${name}.png`,
        `scalable/actions/${name}.svg`,
      ];
      expect(paths).toEqual(names.flatMap(expected).map((path) => join(out, folder, path)));
    }
  }
  expect(
    worstDifference(
      readImage(join(out, 'Demo/16x16@2/actions/edit-copy.png')),
      await preview(16, { scale: 2 }),
    ),
  ).toBe(0);
  expect(centre(readImage(join(out, 'Demo-Dark/24x24/actions/duplicate.png')))).toEqual(BLUE);
  expect(artstack(['check', join(out, 'Demo'), '--json']).json().findings).toEqual([]);
});

test('by the specification too, a size that has a PNG finds it before the scalable SVG', async () => {
  const out = fresh();
  await exportTheme(themeWith({ 'dot/any.svg': disc }, { scales: [1] }), out, {
    format: 'freedesktop',
  });
  const pack = await IconTheme.open('Test', { bases: [out], rules: 'spec' });
  expect([(await pack.lookup('dot', 16, 1)).path, (await pack.lookup('dot', 200, 1)).path]).toEqual(
    [join(out, 'Test/16x16/actions/dot.png'), join(out, 'Test/scalable/actions/dot.svg')],
  );
});

test('real GTK sees a re-exported icon though it has a cache from the same second', async () => {
  const [small, out] = [themeWith({ 'old/16.png': pngOf(16, BLUE) }, { scales: [1] }), fresh()];
  await exportTheme(small, out, { format: 'freedesktop' });
  writeFiles(small, { 'art/added/16.png': pngOf(16, BLUE) });
  execFileSync('gtk-update-icon-cache', ['-q', join(out, 'Test')]);
  await exportTheme(small, out, { format: 'freedesktop' });
  expect(askPeer('gtk-lookup.py', ['Test', out], [['added', 16, 1]])).toEqual([
    join(out, 'Test/16x16/actions/added.png'),
  ]);
});

test('--install hides an installed theme only when forced, and then says so', () => {
  const env = { XDG_DATA_HOME: tempFolder() };
  const small = themeWith({ 'a/16.png': pngOf(16, BLUE) }, { scales: [1] });
  const install = (...flags) =>
    artstack(
      ['export', small, '--format', 'freedesktop', '--install', '--name', 'Tango', ...flags],
      { env },
    );
  expect(install()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would hide the installed icon theme .*\/icons\/Tango/),
  });
  expect(readdirSync(env.XDG_DATA_HOME)).toEqual([]);
  for (const flags of [['--force'], []])
    expect(install(...flags)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/hides the installed icon theme/),
    });
});

test('--install puts the theme where GTK looks, under a name that stays one line', () => {
  const XDG_DATA_HOME = tempFolder();
  expect(
    artstack(['export', theme, '--format', 'freedesktop', '--install'], { env: { XDG_DATA_HOME } })
      .status,
  ).toBe(0);
  const folder = join(XDG_DATA_HOME, 'icons/Two-lines-x-e');
  expect(
    askPeer('gtk-lookup.py', ['Two-lines-x-e'], [['edit-copy', 48, 1]], { XDG_DATA_HOME }),
  ).toEqual([join(folder, '48x48/actions/edit-copy.png')]);
  expect(readFileSync(join(folder, 'index.theme'), 'utf8')).toContain(
    'Name=Two\\nlines; [x]=\\\\ é\n',
  );
});

test('icotool reads every size of an ICO back, and its mask matches its alpha', async () => {
  const { out } = exported('ico');
  const pictures = tempFolder();
  execFileSync('icotool', ['-x', '-o', pictures, join(out, 'wxART_COPY.ico')]);
  const bitmaps = readdirSync(pictures).map((name) => readImage(join(pictures, name)));
  expect(bitmaps.map(({ width }) => width)).toEqual([16, 20, 24, 32, 40, 48, 64, 256]);
  for (const bitmap of bitmaps)
    expect(worstDifference(bitmap, await preview(bitmap.width))).toBe(0);

  const ico = readFileSync(join(out, 'wxART_COPY.ico'));
  const mask = ico.subarray(ico.readUInt32LE(18) + 40 + 16 * 16 * 4);
  const masked = Array.from({ length: 256 }, (_, at) =>
    Boolean(mask[(15 - (at >> 4)) * 4 + ((at & 15) >> 3)] & (0x80 >> (at & 7))),
  );
  expect(masked).toEqual(masked.map((_, at) => bitmaps[0].data[at * 4 + 3] === 0));
  expect(readdirSync(join(out, 'dark')).sort()).toEqual(['duplicate.ico', 'wxART_COPY.ico']);
});

test('icns2png reads an ICNS back, and its small sizes are also ARGB', async () => {
  const file = join(exported('icns').out, 'wxART_COPY.icns');
  const pictures = tempFolder();
  execFileSync('icns2png', ['-x', '-o', pictures, file], { stdio: 'ignore' });
  const bitmaps = readdirSync(pictures)
    .map((name) => readImage(join(pictures, name)))
    .filter(({ width }) => width <= 512);
  expect(bitmaps.map(({ width }) => width)).toEqual(expect.arrayContaining([16, 32, 256, 512]));
  for (const bitmap of bitmaps)
    expect(worstDifference(bitmap, await preview(bitmap.width))).toBe(0);

  const bytes = readFileSync(file);
  expect(bytes.toString('latin1')).toMatch(/ic04.{4}ARGB[\s\S]*ic05.{4}ARGB/s);
  const packed = readIcns(bytes)
    .map((entry) => entry())
    .filter((entry) => 'width' in entry);
  expect(packed.map(({ width }) => width)).toEqual([16, 16, 32, 32]);
  for (const bitmap of packed) expect(worstDifference(bitmap, await preview(bitmap.width))).toBe(0);
});

test('PNGs are 8-bit RGBA with no profile, in size folders or with @2x names', async () => {
  const { out, files } = exported('png', '--client', 'toolbar');
  expect(files.filter((file) => file.endsWith('wxART_COPY.png'))).toEqual(
    ['24x24', '36x36', '48x48', 'dark/24x24', 'dark/36x36', 'dark/48x48'].map(
      (folder) => `${folder}/wxART_COPY.png`,
    ),
  );
  const png = readFileSync(join(out, '36x36/wxART_COPY.png'));
  expect([png[24], png[25], pngChunkTypes(png)]).toEqual([8, 6, ['IHDR', 'IDAT', 'IEND']]);
  expect(
    worstDifference(
      readImage(join(out, '36x36/wxART_COPY.png')),
      await preview(24, { scale: 1.5 }),
    ),
  ).toBe(0);

  const paired = exported('png', '--layout', '2x').out;
  expect(
    ['wxART_COPY.png', 'wxART_COPY@2x.png'].map((name) => readImage(join(paired, name)).width),
  ).toEqual([16, 32]);
  expect(existsSync(join(paired, 'dark/wxART_PLUS.png'))).toBe(false);
});

test('a sprite sheet holds each previewed icon where its JSON says', async () => {
  const { out } = exported('sprite', '--name', 'Demo');
  const { sheets } = JSON.parse(readFileSync(join(out, 'Demo.json'), 'utf8'));
  expect(sheets).toHaveLength(6);
  for (const { file, scale, appearance, icons } of sheets) {
    const box = icons.wxART_COPY;
    expect(
      worstDifference(
        placeBitmap(readImage(join(out, file)), box, -box.x, -box.y),
        await preview(16, { scale, appearance }),
      ),
    ).toBe(0);
  }
});
