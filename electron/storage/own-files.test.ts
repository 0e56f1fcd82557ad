import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { exportTheme } from '../../e2e/support/exports';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { hashOf } from '../files/hash';
import { OwnFiles, writeOutput } from './own-files';
import { openTheme } from './theme';

const OWN = /theme keeps its own files|one of the theme’s own files/;

function borrower() {
  const sources = [{ name: 'Lent', license: 'licenses/Lent.txt' }];
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) }, { scales: [1], sources });
  writeFiles(theme, { 'licenses/Lent.txt': 'terms' });
  return theme;
}

test('no export lands on a theme’s files, whatever its name and though forced', async () => {
  const [theme, other] = [borrower(), themeWith()];
  const before = [snapshot(theme), snapshot(other)];
  for (const [out, options] of [
    [theme, { format: 'freedesktop', name: 'art' }],
    [theme, { format: 'freedesktop', name: 'Baseline' }],
    [theme, { format: 'png' }],
    [other, { format: 'sprite', name: 'theme' }],
    [join(theme, 'theme.json'), { zip: true }],
    [join(other, 'art/a'), {}],
  ])
    await expect(exportTheme(theme, out, options, {}, true)).rejects.toThrow(OWN);
  const flags = ['--format', 'sprite', '--name', 'theme', '--out', other, '--dry-run'];
  expect(artstack(['export', theme, ...flags]).stderr).toMatch(OWN);
  expect([snapshot(theme), snapshot(other)]).toEqual(before);
});

test('a manifest that lists a theme’s own file does not get it removed', async () => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) }, { scales: [1] });
  const files = { 'art/a/16.png': [hashOf(pngOf(16, RED)), pngOf(16, RED).length, ''] };
  writeFiles(theme, { '.artstack-png-Test': JSON.stringify({ files }) });
  await exportTheme(theme, theme);
  expect(Object.keys(snapshot(theme))).toEqual([
    '.artstack-png-Test',
    '16x16/a.png',
    'art/a/16.png',
    'theme.json',
  ]);
});

test('a report stays off either theme of a comparison', () => {
  const [old, now] = [borrower(), borrower()];
  const before = snapshot(old);
  expect(artstack(['diff', old, now, '--report', join(old, 'theme.json')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(OWN),
  });
  expect(snapshot(old)).toEqual(before);
});

test('a theme that no one named is found, through links and even if it does not open', async () => {
  const [theme, links] = [borrower(), tempFolder()];
  const broken = tempFolder({ 'theme.json': '{"formatVersion": 1,\n<<<<<<<' });
  symlinkSync(join(theme, 'theme.json'), join(links, 'report.html'));
  symlinkSync(join(theme, 'art/b/any.svg'), join(links, 'dangling'));
  symlinkSync(join(theme, 'art'), join(links, 'folder'));
  for (const path of [
    ...['report.html', 'dangling', 'folder/../theme.json'].map((name) => `${links}/${name}`),
    join(theme, 'licenses/Lent.txt'),
    join(theme, '.artstack/lock'),
    join(broken, 'art/a/any.svg'),
  ])
    await expect(writeOutput(path, 'x')).rejects.toThrow(OWN);

  const stranger = tempFolder({ 'theme.json': '{"version": 3}' });
  await writeOutput(join(stranger, 'art/report.html'), 'x');
  await writeOutput(join(theme, 'report.html'), 'x');
  expect([snapshot(stranger)['art/report.html'], snapshot(theme)['report.html']]).toEqual([
    'x',
    'x',
  ]);
});

test('a drawing is a theme’s own wherever it lies, with or without a theme.json', async () => {
  const folder = tempFolder({ 'res/open_16.png': 'x' });
  const drawings = new Map([['open', [{ path: 'res/open_16.png' }]]]);
  const own = new OwnFiles([{ ...(await openTheme(themeWith())), folder, drawings }]);
  expect([
    await own.find(join(folder, 'res/open_16.png')),
    await own.find(join(folder, 'res/other.png')),
  ]).toEqual(['res/open_16.png', undefined]);
});

test('render and svg write over neither a theme’s files nor their own inputs', () => {
  const theme = themeWith({ 'a/any.svg': blockSvg() });
  const loose = tempFolder({ 'one/any.svg': blockSvg('#00f'), 'two/any.svg': blockSvg('#0f0') });
  const before = [snapshot(theme), snapshot(loose)];
  const svg = (out, ...files) =>
    artstack(['svg', ...files.map((file) => join(loose, file)), '--as', 'repaired', '--out', out]);
  const refused = { status: 2, stderr: expect.stringMatching(OWN) };
  expect(artstack(['render', theme, 'a', '--out', join(theme, 'theme.json')])).toMatchObject(
    refused,
  );
  expect(svg(join(theme, 'art/a'), 'one/any.svg')).toMatchObject(refused);
  expect(svg(join(loose, 'two'), 'one/any.svg', 'two/any.svg').stderr).toMatch(/would overwrite/);
  expect([snapshot(theme), snapshot(loose)]).toEqual(before);
});
