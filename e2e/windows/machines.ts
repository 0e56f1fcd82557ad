// One installed Artstack, run by Windows' Node under Wine and by Linux's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inject } from 'vitest';
import { wineEnv } from '../../scripts/wine.mjs';
import { freshFolder, tempFolder } from '../support/files';
import { PROGRAM_FOLDER } from './boot';

const prefix = inject('prefix');
const CLI = join(prefix, 'drive_c', PROGRAM_FOLDER, 'dist/cli.cjs');

/** What Windows calls each place that a test may use, and where it lies on Linux. */
export const DRIVES = {
  'C:': join(prefix, 'drive_c'),
  'D:': join(prefix, 'drive_d'),
  '\\\\studio\\art': join(prefix, 'share'),
};

export const folderOn = (drive) => freshFolder(DRIVES[drive]);

export function windowsPath(path) {
  const [drive, root] = Object.entries(DRIVES).find(([, root]) => path.startsWith(root));
  return `${drive}\\${relative(root, path).replaceAll('/', '\\')}`;
}

/** The streams are files, since Node under Wine cannot use a Unix pipe. */
async function run(command, args, { cwd, env, input = '' }) {
  const folder = tempFolder({ in: input });
  // Starting a raster process costs more than these few icons do. One test asks for two.
  const jobs = { ARTSTACK_JOBS: '1' };
  const stdio = ['in', 'out', 'err'].map((name, at) =>
    openSync(join(folder, name), at ? 'w' : 'r'),
  );
  const exited = once(spawn(command, args, { cwd, env: { ...jobs, ...env }, stdio }), 'exit');
  for (const descriptor of stdio) closeSync(descriptor);
  const [status] = await exited;
  const [stdout, stderr] = ['out', 'err'].map((name) => readFileSync(join(folder, name), 'utf8'));
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Runs any Windows program. */
export function wine(args, { cwd = DRIVES['D:'], env = {}, input = '' } = {}) {
  return run('wine', args, { cwd, input, env: { ...wineEnv(prefix), ...env } });
}

export const WINDOWS_COMMAND = ['C:\\node.exe', windowsPath(CLI)];

export function onWindows(args, { nodeArgs = [], ...options } = {}) {
  return wine([...WINDOWS_COMMAND.toSpliced(1, 0, ...nodeArgs), ...args], options);
}

const home = tempFolder();

/** Like Windows, this Linux has no icon themes installed, and no git. */
export function onLinux(args, { cwd = home, env = {}, input = '' } = {}) {
  return run(process.execPath, [CLI, ...args], {
    cwd,
    input,
    env: { HOME: home, XDG_DATA_DIRS: home, PATH: home, ...env },
  });
}
