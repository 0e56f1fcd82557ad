import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect, test } from '@playwright/test';
import { tempFolder, writeFiles } from '../support/files';
import { AS_ROOT, drive, electronPath, studioEnv } from '../support/studio';

test.describe.configure({ timeout: 400_000 });

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, DISPLAY: '' },
    stdio: 'pipe',
  });

/** Starts a studio as a user would, and drives it over Chromium's debugging port: release fuses rule out Playwright's usual way. */
async function withStudio(command, args, env, use) {
  const home = tempFolder();
  const child = spawn(command, [...args, '--remote-debugging-port=0'], {
    cwd: home,
    env: { ...studioEnv(home), ...env },
  });
  const exited = once(child, 'exit');
  try {
    const address = await new Promise((found, failed) => {
      let log = '';
      child.stderr.on('data', (chunk) => {
        log += chunk;
        const [url] = /ws:\/\/\S+(?=\s)/.exec(log) ?? [];
        if (url) found(url);
      });
      exited.then(() => failed(new Error(`The studio ended early:\n${log}`)));
    });
    const browser = await chromium.connectOverCDP(address);
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const studio = drive(browser.contexts()[0].pages()[0]);
    await expect(
      studio.cell('HELP_SIDE_PANEL', 'Toolbar', '200%').locator('canvas'),
    ).toHaveAttribute('width', '48');
    await use?.(studio, home);
  } finally {
    child.kill('SIGTERM');
    await exited;
  }
}

const CONSUMER = `import { ArtProvider, ArtStack, type Bitmap, BitmapBundle, wxART_COPY } from 'artstack';
class Mine extends ArtProvider {
  override createBitmapBundle(): BitmapBundle | null {
    return BitmapBundle.fromSVG('<svg width="4" height="4"><rect width="4" height="4" fill="red"/></svg>', { width: 16, height: 16 });
  }
}
const stack = new ArtStack({ platform: 'gtk', wx: '3.2.2' });
stack.push(new Mine());
const bitmap: Bitmap | null = await stack.getBitmap(wxART_COPY);
// @ts-expect-error The types are real, not \`any\`.
export const wrong: string = stack.hasNativeProvider();
console.log([bitmap?.width, bitmap?.data[0]].join(" "));
`;

/** The tracked and new files of this checkout as a repository of their own, so that uncommitted work counts. */
function gitUrl() {
  const repository = tempFolder();
  const files = run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((path) => path && existsSync(path)))
    cpSync(file, join(repository, file));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    run(repository, 'git', '-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args);
  return `git+file://${repository}`;
}

function tarball() {
  const folder = tempFolder();
  run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

for (const [name, source] of [
  ['npm pack', tarball],
  ['a git URL', gitUrl],
]) {
  test(`installed from ${name}, the studio opens, the command line runs, and the library has types`, async () => {
    const project = tempFolder({ 'package.json': '{ "private": true, "type": "module" }' });
    run(project, 'npm', 'install', '--prefer-offline', source());
    const artstack = join(project, 'node_modules/.bin/artstack');

    run(project, artstack, 'new', 'theme');
    run(project, artstack, 'import', 'theme', 'node_modules/artstack/resources/example-theme/art');
    expect(
      run(project, artstack, 'export', 'theme', '--format', 'wx-python', '--out', 'pack'),
    ).toContain('Exported 7 icons');

    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
      skipLibCheck: false,
    };
    writeFiles(project, {
      'use.ts': CONSUMER,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }),
    });
    run(project, resolve('node_modules/.bin/tsc'), '-p', '.');
    expect(run(project, process.execPath, 'use.js')).toBe('16 255\n');

    await withStudio(artstack, ['studio', '--'], {
      ELECTRON_OVERRIDE_DIST_PATH: dirname(await electronPath()),
    });
  });
}

test('the packaged app runs outside the checkout with its release fuses, shows the matrix and exports a pack', async () => {
  const out = tempFolder();
  run('.', process.execPath, 'scripts/package.mjs', '--out', out, 'dir');
  const executable = join(out, 'linux-unpacked/artstack-studio');
  const fuses = await getCurrentFuseWire(executable);
  const { RunAsNode, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar } = FuseV1Options;
  expect(
    [RunAsNode, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar].map((fuse) =>
      String.fromCharCode(fuses[fuse]),
    ),
  ).toEqual(['0', '0', '1']);
  expect(
    readdirSync(join(out, 'linux-unpacked/resources/app.asar.unpacked/node_modules/@img')).sort(),
  ).toEqual(['colour', 'sharp-wasm32']);

  await withStudio(executable, AS_ROOT, {}, async ({ page, button, dialog }, home) => {
    expect((await page.evaluate(() => window.artstack.about())).value.versions).toHaveProperty(
      'emscripten',
    );
    await button('Try the example').click();
    await button('Export…').click();
    await dialog.getByRole('checkbox', { name: /Include art from the layers/ }).uncheck();
    await button('Export').click();
    await expect(dialog).toContainText('Exported 8 icons');
    expect(readdirSync(join(home, 'Harbour-wx-cpp'))).toContain('HarbourArtProvider.cpp');
  });
});
