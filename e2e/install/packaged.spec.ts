import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { blockSvg, themeWith } from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder } from '../support/files';
import { AS_ROOT } from '../support/studio';
import { snapshot } from '../support/themes';
import { run, withStudio } from './as-a-user';

test.describe.configure({ mode: 'serial', timeout: 600_000 });

const EXAMPLE = resolve('resources/example-theme');
const NO_DISPLAY = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
let [app, executable, command] = ['', '', ''];

test.beforeAll(() => {
  test.setTimeout(600_000);
  const out = join(tempFolder(), 'with spaces é');
  run('.', process.execPath, 'scripts/package.mjs', '--out', out, 'dir');
  app = join(out, 'linux-unpacked');
  executable = join(app, 'artstack-studio');
  command = join(tempFolder(), 'artstack');
  symlinkSync(join(app, 'bin/artstack'), command);
});

function installed(args, { program = command, env = {}, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...NO_DISPLAY, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

test('the packaged app has its release fuses, and only sharp’s WebAssembly build', async () => {
  const fuses = await getCurrentFuseWire(executable);
  const expected = {
    RunAsNode: '0',
    EnableNodeOptionsEnvironmentVariable: '0',
    EnableNodeCliInspectArguments: '0',
    EnableCookieEncryption: '0',
    OnlyLoadAppFromAsar: '1',
  };
  for (const [name, state] of Object.entries(expected))
    expect(String.fromCharCode(fuses[FuseV1Options[name]]), name).toBe(state);
  expect(readdirSync(join(app, 'resources/app.asar.unpacked/node_modules/@img')).sort()).toEqual([
    'colour',
    'sharp-wasm32',
  ]);
});

test('it runs outside the checkout, shows the matrix and exports a pack', async () => {
  await withStudio(executable, AS_ROOT, {}, async ({ page, button, dialog, tab, search }, home) => {
    expect((await page.evaluate(() => window.artstack.about())).value.versions).toHaveProperty(
      'emscripten',
    );
    await tab('Library');
    await search('remove');
    await expect(
      page.getByRole('option', { name: 'trash Lucide', exact: true }).locator('canvas'),
    ).toBeVisible();
    await tab('Preview');
    await button('Try the example').click();
    await button('Export…').click();
    await button('Export').click();
    await expect(dialog).toContainText('Exported 67 icons');
    expect(readdirSync(join(home, 'Harbour-wx-cpp'))).toContain('HarbourArtProvider.cpp');
  });
});

test('its command line opens the window too', () => withStudio(command, ['studio', '--'], {}));

test('with no display, its command line prints and exits as the one on Node does', () => {
  const many = JSON.stringify(Array(5000).fill(['edit-copy', 16]));
  for (const [status, args, input] of [
    [0, ['--help']],
    [0, ['cmake']],
    [0, ['scan', EXAMPLE]],
    // Far more than a pipe holds, each way.
    [0, ['lookup', 'Tango', '--batch'], many],
    [1, ['lookup', 'Tango', 'no:such-icon', '--json']],
    [2, ['check', EXAMPLE, '--no-sandbox']],
    [2, ['nonsense']],
    [2, []],
  ]) {
    const { json: _, ...onNode } = artstack(args, { input });
    expect(installed(args, { input }), args.join(' ')).toEqual({ ...onNode, status });
  }
  expect(
    installed([...AS_ROOT, 'lookup', 'Tango', 'edit-copy'], { program: executable }),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\/.*edit-copy\.svg\n$/),
  });
  const piped = ['-c', '"$0" lookup Papirus --batch | head -c 2; exit "$PIPESTATUS"', command];
  expect(installed(piped, { program: 'bash', input: many })).toEqual({
    status: 0,
    stdout: '["',
    stderr: '',
  });
});

test('it draws the same pixels, and keeps them in the cache', () => {
  const [cwd, cache, onNode] = [tempFolder(), tempFolder(), tempFolder()];
  expect(installed(['new', 'theme', '--from', 'lucide'], { cwd })).toMatchObject({ status: 0 });
  const args = ['export', join(cwd, 'theme'), '--format', 'png', '--layout', '2x', '--out'];
  expect(installed([...args, 'out'], { cwd, env: { ARTSTACK_CACHE: cache } })).toMatchObject({
    status: 0,
  });
  expect(artstack([...args, onNode]).status).toBe(0);
  expect(snapshot(join(cwd, 'out'))).toEqual(snapshot(onNode));
  expect(readdirSync(cache, { recursive: true }).join()).toContain('.segment');
});

test('Ctrl+C cancels it with code 130, and nothing is written', async () => {
  const art = Array.from({ length: 400 }, (_, at) => [
    `i${at}/any.svg`,
    blockSvg(`rgb(${at >> 1},${at % 2},0)`),
  ]);
  const out = join(tempFolder(), 'out');
  const child = spawn(
    command,
    ['export', themeWith(Object.fromEntries(art)), '--format', 'icns', '--out', out],
    { env: NO_DISPLAY, detached: true },
  );
  expect(String((await once(child.stderr, 'data'))[0])).toMatch(/^[\w ]+: \d+ of \d+/);
  // A terminal signals the whole group.
  process.kill(-child.pid, 'SIGINT');
  expect([(await once(child, 'close'))[0], existsSync(out)]).toEqual([130, false]);
});
