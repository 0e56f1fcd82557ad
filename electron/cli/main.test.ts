import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, readImage, themeWith } from '../../e2e/support/art';
import { artstack, CLI } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';

test.each(['studio', 'lookup', 'new', 'import', 'render', 'svg', 'export', 'check', 'diff'])(
  '%s has --help and --json, its flags are documented, and bad usage exits 2',
  (command) => {
    const { status, stdout } = artstack([command, '--help']);
    expect([status, stdout.includes('--json')]).toEqual([0, true]);
    const manual = readFileSync('docs/cli.md', 'utf8');
    expect(stdout.match(/^ {2}--[\w-]+/gm).filter((flag) => !manual.includes(flag.trim()))).toEqual(
      [],
    );
    expect(artstack([command, '--nonsense']).status).toBe(2);
  },
);

test('with no display, the studio and npm start say so', () => {
  expect(artstack([])).toMatchObject({ status: 2, stderr: expect.stringMatching(/no display/) });
  const start = spawnSync(process.execPath, ['scripts/start.mjs'], {
    env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' },
    encoding: 'utf8',
  });
  expect(start).toMatchObject({ status: 1, stderr: expect.stringMatching(/no display/) });
});

test('lookup --batch names the request that it cannot read', () => {
  expect(
    artstack(['lookup', 'Tango', '--batch'], { input: '[["a", 16, 1], ["b", "16"]]' }),
  ).toMatchObject({ status: 2, stderr: expect.stringMatching(/found \["b","16"\] at index 1/) });
});

test('svg converts what it can, and never overwrites its input or one result with another', () => {
  const folder = tempFolder({ 'a.svg': blockSvg(), 'other/A.svg': blockSvg(), 'bad.svg': '<svg' });
  const run = artstack(
    [
      'svg',
      'a.svg',
      'other/A.svg',
      'bad.svg',
      'absent.svg',
      '--as',
      'reference',
      '--size',
      '40',
      '--out',
      'out',
      '--json',
    ],
    { cwd: folder },
  );
  expect([run.status, run.json().problems.map(({ file }) => file)]).toEqual([
    2,
    ['other/A.svg', 'bad.svg', 'absent.svg'],
  ]);
  expect(readImage(join(folder, 'out/a.png')).width).toBe(40);
  expect(
    artstack(['svg', 'a.svg', '--as', 'repaired', '--out', '.'], { cwd: folder }).stderr,
  ).toMatch(/would overwrite it/);
  expect(readFileSync(join(folder, 'a.svg'), 'utf8')).toBe(blockSvg());
});

test('long work shows progress on stderr, and Ctrl+C cancels it cleanly', async () => {
  const theme = themeWith(
    Object.fromEntries(
      Array.from({ length: 400 }, (_, at) => [
        `i${at}/any.svg`,
        blockSvg(`rgb(${at >> 1},${at % 2},0)`),
      ]),
    ),
  );
  const parent = tempFolder();
  const child = spawn(process.execPath, [
    CLI,
    'export',
    theme,
    '--format',
    'icns',
    '--out',
    join(parent, 'out'),
  ]);
  expect(String((await once(child.stderr, 'data'))[0])).toMatch(/^[\w ]+: \d+ of \d+/);
  child.kill('SIGINT');
  expect([(await once(child, 'exit'))[0], readdirSync(parent)]).toEqual([130, []]);
});

test.each([
  ['shared/x.ts', 'node:fs'],
  ['shared/x.ts', '../electron/paths'],
  ['renderer/a/x.ts', '../../electron/paths'],
  ['electron/export/x.ts', 'electron'],
  ['electron/export/x.ts', 'sharp'],
  ['electron/cli/x.ts', '../main/menu'],
])('the linter keeps %s from importing %s', (path, module) => {
  const folder = tempFolder({
    'biome.jsonc': readFileSync('biome.jsonc'),
    '.gitignore': 'dist\n',
    [path]: `import '${module}';\n`,
  });
  const run = spawnSync(join(process.cwd(), 'node_modules/.bin/biome'), ['lint', path], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([run.status, run.stderr.includes('noRestrictedImports')]).toEqual([1, true]);
});

test('an error message shows control characters instead of sending them', () => {
  const { stderr } = artstack(['diff', join(tempFolder(), 'a\x1b[2J\nb')]);
  expect(stderr).toMatch(/^artstack: .*a\\u001b\[2J\\u000ab: no such folder\n$/);
});
