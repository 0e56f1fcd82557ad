import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listInstalledThemes } from '../../electron/freedesktop/installed';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { askPeer, themeNames } from '../support/peers';
import { seeded } from '../support/random';

const MAIN_THEMES = ['Papirus', 'breeze', 'Adwaita', 'Tango', 'gnome'];
const SIZES = [8, 15, 16, 17, 20, 22, 24, 28, 32, 36, 40, 48, 64, 72, 96, 128, 256, 512];

function expectAgreement(theme, requests, bases = []) {
  const flags = bases.flatMap((base) => ['--base', base]);
  const ours = artstack(['lookup', theme, '--batch', ...flags], {
    input: JSON.stringify(requests),
  }).json();
  const real = askPeer('gtk-lookup.py', [theme, ...bases], requests);
  const differing = requests
    .map((request, at) => [request, ours[at], real[at]])
    .filter(([, a, b]) => a !== b);
  expect(differing.slice(0, 5)).toEqual([]);
  return real;
}

const allNames = MAIN_THEMES.flatMap(themeNames);
const others = (await listInstalledThemes())
  .map(({ name }) => name)
  .filter((name) => !MAIN_THEMES.includes(name));

test.each([...MAIN_THEMES, ...others])(
  '2,000 requests on %s give the paths that GTK gives',
  (theme) => {
    const random = seeded(2000);
    const own = MAIN_THEMES.includes(theme) ? themeNames(theme) : allNames;
    const requests = Array.from({ length: 2000 }, (_, at) => [
      random.pick(at % 5 === 0 ? allNames : own),
      at % 3 === 0 ? 1 + random.below(300) : random.pick(SIZES),
      1 + random.below(3),
    ]);
    expect(expectAgreement(theme, requests).filter(Boolean).length).toBeGreaterThan(200);
  },
);

test.each([1, 2, 3, 4])('generated themes in two bases agree with GTK (seed %i)', (seed) => {
  const random = seeded(seed);
  const bases = [tempFolder(), tempFolder()];
  const names = Array.from({ length: 60 }, (_, at) =>
    at % 4 === 0 ? `n${at}-symbolic` : `n${at}`,
  );
  const folders = Array.from({ length: 14 }, (_, at) => `d${at}/apps`);
  const section = (folder) =>
    `[${folder}]\nSize=${random.pick(SIZES)}\nScale=${random.pick([1, 1, 2, 3])}\n${random.pick([
      'Type=Fixed',
      'Type=scalable',
      `Threshold=${random.below(9)}`,
      `Type=Scalable\nMinSize=${random.below(32)}\nMaxSize=${32 + random.below(99)}`,
    ])}\n`;
  for (const [theme, inherits] of [
    ['child', 'gone,parent'],
    ['parent', 'child'],
    ['hicolor', ''],
  ]) {
    const listed = random.sample(folders, 10);
    const index = `[Icon Theme]\nName=x\nInherits=${inherits}\nDirectories=${listed}\n${listed.map(section).join('')}`;
    writeFiles(bases[1], { [`${theme}/index.theme`]: index });
    for (let count = 0; count < 90; count++) {
      const suffix = random.pick(['png', 'svg', 'xpm', 'symbolic.png', 'PNG', 'svgz']);
      writeFiles(random.pick(bases), {
        [`${theme}/${random.pick(folders)}/${random.pick(names)}.${suffix}`]: 'x',
      });
    }
    if (seed % 2 === 0) execFileSync('gtk-update-icon-cache', ['-q', join(bases[1], theme)]);
  }
  writeFiles(bases[0], { 'loose.xpm': 'x', 'both.svg': 'x' });
  writeFiles(bases[1], { 'loose.png': 'x', 'both.xpm': 'x' });
  const asked = [...names, 'loose', 'both', 'n0-symbolic.symbolic', 'absent'];
  const requests = Array.from({ length: 3000 }, () => [
    random.pick(asked),
    random.pick(SIZES),
    1 + random.below(3),
  ]);
  expect(expectAgreement('child', requests, bases).filter(Boolean).length).toBeGreaterThan(2000);
});

const TIDY =
  '[Icon Theme]\nName=T\nDirectories=a,b\n[a]\nSize=16\nType=Fixed\n[b]\nSize=48\nType=Fixed\n';

test.each([
  ['CRLF', TIDY.replaceAll('\n', '\r\n')],
  ['bare carriage returns', TIDY.replaceAll('\n', '\r')],
  ['a BOM', `\ufeff${TIDY}`],
  ['a ; comment', `${TIDY}; note\n`],
  ['a ; before a key', `${TIDY};Size=3\n`],
  ['a stray line', `${TIDY}oops\n`],
  ['a key before any section', `x=1\n${TIDY}`],
  ['spaces round =', TIDY.replaceAll('=', ' = ')],
  ['indented lines', TIDY.replaceAll('\n', '\n  ')],
  ['trailing spaces', TIDY.replaceAll('\n', ' \n')],
  ['a space after a comma', TIDY.replace('a,b', 'a, b')],
  ['semicolons as separators', TIDY.replace('a,b', 'a;b')],
  ['a lower-case heading', TIDY.replace('Icon Theme', 'icon theme')],
  ['a repeated section and key', `${TIDY}[a]\nSize=64\n`],
  ['a size with a unit', TIDY.replace('=48', '=48px')],
  ['a scale that is no number', `${TIDY}Scale=two\n`],
  ['a Latin-1 name', Buffer.from(TIDY.replace('=T', '=Thème'), 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${TIDY}`, 'utf16le')],
])('an index.theme with %s is read as GTK reads it', (_, index) => {
  const base = tempFolder({ 'T/index.theme': index, 'T/a/i.png': 'x', 'T/b/i.png': 'x' });
  expectAgreement(
    'T',
    SIZES.map((size) => ['i', size, 1]),
    [base],
  );
});

test('dangling links and fresh or stale caches give what GTK gives', () => {
  const base = tempFolder({ 'T/index.theme': TIDY, 'T/a/kept.png': 'x', 'T/a/deleted.png': 'x' });
  symlinkSync('nowhere.png', join(base, 'T/a/dangling.png'));
  const found = () =>
    expectAgreement(
      'T',
      ['kept', 'deleted', 'dangling', 'added'].map((name) => [name, 16, 1]),
      [base],
    ).map(Boolean);
  expect(found()).toEqual([true, true, true, false]);
  execFileSync('gtk-update-icon-cache', ['-q', join(base, 'T')]);
  rmSync(join(base, 'T/a/deleted.png'));
  writeFiles(base, { 'T/a/added.png': 'x' });
  expect(found()).toEqual([true, true, false, false]);
  utimesSync(join(base, 'T/icon-theme.cache'), 1000, 1000);
  expect(found()).toEqual([true, false, true, true]);
});
