// Runs the command line under Wine, with Windows' own Node. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { fail, run, startSetUp, WINE_PACKAGES } from './setup.mjs';
import { windowsNode } from './wine.mjs';

if (process.platform !== 'linux' || process.arch !== 'x64')
  fail('These tests compare Windows with Linux, and need Wine on x64 Linux.');
await Promise.all([startSetUp(WINE_PACKAGES), windowsNode()]);
if (spawnSync('wine', ['--version']).error) fail('Install Wine 8 or later, then try again.');
// The network is done with, and loading these would slow each start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;
run('npx', ['--no', '--', 'vitest', 'run', '--mode', 'windows', ...process.argv.slice(2)]);
