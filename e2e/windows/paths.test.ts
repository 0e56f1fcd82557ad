import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, pngOf, RED } from '../support/art';
import { DRIVES, folderOn, onWindows, windowsPath } from './machines';
import { CURVY, THEME, zipOf } from './samples';
import { absolute, hashes, local, twins } from './twins';

const theme = local('my thème');
const AS_PNG = ['--format', 'png', '--layout', '2x', '--theme-only'];

test('a theme on one drive exports to another, to a network share, and to the root of a drive', async () => {
  const { run, root, linux } = twins(THEME, 'C:');
  await run(['export', absolute('my thème'), ...AS_PNG, '--out', local('out')]);
  const exportTo = async (out, cwd) =>
    expect(
      await onWindows(['export', `${root}\\my thème\\`, ...AS_PNG, '--out', out], { cwd }),
    ).toMatchObject({ status: 0 });

  const share = join(folderOn('\\\\studio\\art'), 'new/out');
  await exportTo(windowsPath(share));
  expect(hashes(share)).toEqual(hashes(join(linux, 'out')));
  await exportTo('d:/in the root', DRIVES['C:']);
  expect(hashes(join(DRIVES['D:'], 'in the root'))).toEqual(hashes(join(linux, 'out')));
});

test('a theme on a network share is edited', async () => {
  const { root, files } = twins({ ...THEME, 'new.svg': CURVY }, '\\\\studio\\art');
  expect(await onWindows(['import', `${root}\\my thème`, `${root}\\new.svg`])).toMatchObject({
    status: 0,
  });
  expect(files()).toContain('my thème/art/wxART_NEW/any.svg');
});

test('wildcards work, though no shell expands them', async () => {
  const { run, files } = twins({
    'in/a.svg': CURVY,
    'in/b (1).SVG': CURVY,
    'in/c.png': pngOf(16, RED),
    ...THEME,
  });
  const svgs = { path: ['in/a.svg', 'in/b (1).SVG'], windows: 'in\\*.svg' };
  await run(['svg', svgs, '--as', 'wx', '--out', local('out'), '--json']);
  await run(['import', theme, local('in/c.png', 'i?\\*.png'), '--json']);
  expect(files()).toEqual(
    expect.arrayContaining(['out/a.png', 'out/b (1).png', 'my thème/art/c/16.png']),
  );
});

test('IDs that differ only in case keep their own drawings, from import to export', async () => {
  const { run, files } = twins({
    'set.zip': zipOf({ 'Flag.png': pngOf(16, RED), 'flag.png': pngOf(16, BLUE) }),
    'FLAG.png': pngOf(16, [1, 2, 3, 255]),
  });
  await run(['new', 'theme']);
  await run(['import', 'theme', 'set.zip', '--keep-names']);
  await run(['import', 'theme', 'FLAG.png', '--id', 'FLAG']);
  await run(['export', 'theme', ...AS_PNG, '--out', 'out']);
  expect(files().filter((path) => /^out\/[^@]*\.png$/.test(path))).toHaveLength(3);
});

test('an export follows an ID that changes only its case', async () => {
  const { run, files, windows, linux } = twins({
    'theme/theme.json': '{"formatVersion": 2, "name": "T"}',
    'theme/art/flag/any.svg': CURVY,
  });
  await run(['export', 'theme', ...AS_PNG, '--out', 'out']);
  for (const folder of [windows, linux])
    renameSync(join(folder, 'theme/art/flag'), join(folder, 'theme/art/Flag'));
  await run(['export', 'theme', ...AS_PNG, '--out', 'out']);
  expect(files().filter((path) => /^out\/flag\.png$/i.test(path))).toEqual(['out/Flag.png']);
});

test('no other spelling of a theme’s own file lets an output replace it', async () => {
  const { windows, root } = twins({ ...THEME, 'in/a.svg': blockSvg() });
  const before = hashes(windows);
  for (const args of [
    ['render', 'my thème', 'con', '--out', `${root.toLowerCase()}\\MY THÈME\\Art\\anchor\\24.PNG`],
    ['render', 'my thème', 'con', '--out', `\\\\?\\${root}\\my thème\\art\\anchor\\24.png`],
    ['svg', 'in\\a.svg', '--as', 'repaired', '--out', 'IN'],
  ])
    expect(await onWindows(args, { cwd: windows })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/would overwrite|keeps its own files/),
    });
  expect(hashes(windows)).toEqual(before);
});

test('an output gets no name that Windows’ own programs could not open', async () => {
  const { windows } = twins(THEME);
  const render = (out) => onWindows(['render', 'my thème', 'con', '--out', out], { cwd: windows });
  expect(await render('NUL')).toMatchObject({ status: 0 });
  for (const out of ['aux.png', 'shots.\\a.png', 'a.png:b'])
    expect(await render(out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Windows does not allow'),
    });
  expect(readdirSync(windows)).toEqual(['my thème']);
});
