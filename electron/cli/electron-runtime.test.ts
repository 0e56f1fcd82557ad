import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { offlineAdvice, programInRelease } from './electron-runtime';

const installer = readFileSync('node_modules/electron/install.js', 'utf8');

test.each([
  ['linux', 'electron'],
  ['win32', 'electron.exe'],
  ['darwin', 'Electron.app'],
])(
  'on %s the program is where Electron’s installer puts it, and the advice names %s',
  (platform, top) => {
    const theirs = `(${/^function getPlatformPath[\s\S]*?^}/m.exec(installer)[0]})()`;
    const process = { env: { npm_config_platform: platform } };
    expect(programInRelease(platform)).toBe(runInNewContext(theirs, { process }));
    expect(offlineAdvice(platform, 'arm64')).toMatch(
      new RegExp(`-${platform}-arm64\\.zip .* holds ${top}\\.$`),
    );
  },
);
