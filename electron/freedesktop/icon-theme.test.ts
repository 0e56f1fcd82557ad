import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { baseDirs } from './base-dirs';
import { currentIconTheme } from './current-theme';
import { IconTheme } from './icon-theme';

const index = (directories, head = '') =>
  `[Icon Theme]\nName=T\n${head}Directories=${Object.keys(directories)}\n${Object.entries(
    directories,
  )
    .map(([path, keys]) => `[${path}]\n${keys.replaceAll(' ', '\n')}\n`)
    .join('')}`;
const FIXED = { a: 'Size=16 Type=Fixed', b: 'Size=48 Type=Fixed' };

test.each([
  ['17 between fixed sizes', FIXED, 17, 'b', 'a'],
  ['two equal folders', { a: 'Size=16', b: 'Size=16' }, 16, 'b', 'a'],
  [
    'scalable before fixed',
    { a: 'Size=16 Type=Scalable MinSize=8 MaxSize=99', b: 'Size=16 Type=Fixed' },
    16,
    'b',
    'a',
  ],
  ['thresholds 22 then 24', { a: 'Size=22', b: 'Size=24' }, 24, 'b', 'a'],
])('GTK and the spec part ways on %s', async (_, directories, size, gtk, spec) => {
  const bases = [
    tempFolder({ 'T/index.theme': index(directories), 'T/a/i.png': '', 'T/b/i.png': '' }),
  ];
  const pick = async (rules) =>
    (await (await IconTheme.open('T', { bases, rules })).lookup('i', size)).directory.path;
  expect([await pick('gtk'), await pick('spec')]).toEqual([gtk, spec]);
});

test('only GTK falls back on Adwaita, and only GTK prefers a PNG in a later base', async () => {
  const bases = [
    tempFolder({
      'T/index.theme': index(FIXED),
      'u.xpm': '',
      'Adwaita/index.theme': index(FIXED),
      'Adwaita/a/i.png': '',
    }),
    tempFolder({ 'u.png': '' }),
  ];
  const names = async (rules) => {
    const theme = await IconTheme.open('T', { bases, rules });
    return [(await theme.lookup('i', 16))?.theme, (await theme.lookup('u', 16)).name];
  };
  expect([await names('gtk'), await names('spec')]).toEqual([
    ['Adwaita', 'u.png'],
    [undefined, 'u.xpm'],
  ]);
});

test.each([
  [`\ufeff${index(FIXED)}`, /index\.theme: line 1: .*byte-order mark.*GTK drops the whole theme/],
  [index(FIXED).replaceAll('\n', '\r'), /line 1: its lines end in a bare carriage return/],
  [index(FIXED, '; note\n'), /index\.theme: line 3: a comment must start with "#"/],
])(
  'a theme that GTK drops is named with its line, and still works by the spec',
  (text, message) => {
    const base = tempFolder({ 'T/index.theme': text, 'T/a/i.png': '' });
    const dropped = artstack(['lookup', 'T', 'i', '--base', base]);
    expect([dropped.status, dropped.stdout]).toEqual([1, '']);
    expect(dropped.stderr).toMatch(message);
    expect(artstack(['lookup', 'T', 'i', '--base', base, '--rules', 'spec'])).toMatchObject({
      status: 0,
      stdout: `${base}/T/a/i.png\n`,
    });
  },
);

test('cycles, missing parents and dangling links are reported and do no harm', () => {
  const base = tempFolder({
    'T/index.theme': index(FIXED, 'Inherits=gone,U\n'),
    'U/index.theme': index(FIXED, 'Inherits=T\n'),
    'U/a/edit-copy.png': '',
  });
  symlinkSync('nowhere', join(base, 'U/a/lost.png'));
  const run = artstack(['lookup', join(base, 'T'), 'wxART_COPY', '--json']);
  expect([run.status, relative(base, run.json().path)]).toEqual([0, 'U/a/edit-copy.png']);
  expect(run.stderr).toMatch(/parent "gone" is not installed[\s\S]*circle: T → U → T/);
  expect(artstack(['lookup', join(base, 'T'), 'lost']).stderr).toMatch(
    /lost\.png: a dangling link/,
  );
});

test('a damaged cache is reported, and the folders are read instead', async () => {
  const base = tempFolder({ 'T/index.theme': index(FIXED), 'T/a/i.png': '' });
  execFileSync('gtk-update-icon-cache', ['-q', join(base, 'T')]);
  const cache = readFileSync(join(base, 'T/icon-theme.cache'));
  cache.fill(0x7f, 16, cache.readUInt32BE(8));
  writeFileSync(join(base, 'T/icon-theme.cache'), cache);
  const theme = await IconTheme.open('T', { bases: [base] });
  expect((await theme.lookup('i', 16)).name).toBe('a/i.png');
  expect(theme.problems).toMatchObject([{ message: expect.stringMatching(/cache is damaged/) }]);
});

test('Papirus lists its 17,666 names', async () => {
  expect(await (await IconTheme.open('Papirus')).names()).toHaveLength(17_666);
});

test('base folders follow the XDG variables', () => {
  expect(baseDirs('gtk', { HOME: '/h', XDG_DATA_DIRS: '/a:/b' })).toEqual([
    '/h/.local/share/icons',
    '/h/.icons',
    '/a/icons',
    '/b/icons',
    '/a/pixmaps',
    '/b/pixmaps',
  ]);
});

test.each([
  ['KDE', { kdeglobals: '[Icons]\nTheme=oxygen\n' }, 'oxygen'],
  ['KDE', {}, 'breeze'],
  ['ubuntu:GNOME', { gsettings: '#!/bin/sh\necho "\'Yaru\'"\n' }, 'Yaru'],
  ['XFCE', { 'xfconf-query': '#!/bin/sh\necho elementary\n' }, 'elementary'],
  ['sway', { 'gtk-3.0/settings.ini': '[Settings]\ngtk-icon-theme-name = Tango\n' }, 'Tango'],
  ['GNOME', {}, 'Adwaita'],
])('on %s with %j the desktop’s theme is %s', async (desktop, files, expected) => {
  const folder = tempFolder(files);
  for (const name of Object.keys(files)) chmodSync(join(folder, name), 0o755);
  expect(
    await currentIconTheme({
      XDG_CONFIG_HOME: folder,
      PATH: folder,
      XDG_CURRENT_DESKTOP: 'Unity',
      ORIGINAL_XDG_CURRENT_DESKTOP: desktop,
    }),
  ).toBe(expected);
});
