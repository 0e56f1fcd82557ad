// Builds the installers that this system can, and says which it left out.
// Usage: package.mjs [--out FOLDER] [TARGET]...   The target `dir` is just the unpacked app.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, RUNTIME_PACKAGES, run, setUp } from './setup.mjs';

const TARGETS = { linux: ['tar.gz', 'AppImage', 'deb'], darwin: ['dmg'], win32: ['nsis'] };
const SYSTEMS = { linux: 'Linux', darwin: 'macOS', win32: 'Windows' };

const { values, positionals } = parseArgs({
  options: { out: { type: 'string' } },
  allowPositionals: true,
});
const runtime = await setUp([...RUNTIME_PACKAGES, '7zip']);

const artstack = (...args) => run(process.execPath, ['dist/cli.cjs', ...args]);
for (const format of ['ico', 'icns'])
  artstack(
    'export',
    'resources/app-icon',
    '--format',
    format,
    '--out',
    '.cache/app-icon',
    '--force',
  );
artstack(
  'render',
  'resources/app-icon',
  'artstack',
  '--size',
  '512',
  '--out',
  '.cache/app-icon/icon.png',
);

const output = resolve(values.out ?? (runtime.isFallback ? 'release/not-for-release' : 'release'));
const config = { extends: './electron-builder.yml', directories: { output } };
if (runtime.isFallback) {
  const { FALLBACK_VERSION } = await import('../dist/electron-runtime.js');
  const copy = resolve('.cache/runtime');
  rmSync(copy, { recursive: true, force: true });
  cpSync(dirname(runtime.executable), copy, {
    recursive: true,
    filter: (path) => !path.endsWith(join('resources', 'app')),
  });
  Object.assign(config, { electronDist: copy, electronVersion: FALLBACK_VERSION });
  // electron-builder would download its own 7-Zip.
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= spawnSync('which', ['7zz'], {
    encoding: 'utf8',
  }).stdout.trim();
}

// The default level takes minutes longer and saves about one part in a hundred.
process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '5';
const { build, Platform } = await import('electron-builder');
const built = [];
let failures = 0;
const leftOut = Object.entries(TARGETS).flatMap(([system, names]) =>
  system === process.platform ? [] : [`${names.join(', ')}: built only on ${SYSTEMS[system]}`],
);
for (const target of positionals.length > 0 ? positionals : TARGETS[process.platform]) {
  try {
    const files = await build({
      targets: Platform.current().createTarget(target),
      config: structuredClone(config),
      publish: 'never',
    });
    built.push(...(files.length > 0 ? files : [output]));
  } catch (error) {
    failures++;
    const isOffline = /ENOTFOUND|EAI_AGAIN|ECONNREFUSED|fetch failed|no such host/.test(
      `${error.message} ${error.cause}`,
    );
    leftOut.unshift(
      `${target}: ${isOffline ? 'its tools have to be downloaded, and there is no connection' : error.message.split('\n')[0]}`,
    );
  }
}
rmSync('.cache/runtime', { recursive: true, force: true });

console.log(`\nBuilt:\n  ${built.join('\n  ') || 'nothing'}\nLeft out:\n  ${leftOut.join('\n  ')}`);
if (runtime.isFallback)
  console.log(
    "These hold a third party's build of Electron. They are for testing; do not publish them.",
  );
if (built.length === 0) fail('Nothing could be built.');
if (positionals.length > 0 && failures > 0) fail('Not every target that was named could be built.');
