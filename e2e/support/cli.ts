import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { tempFolder } from './files';

export const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

let cache: string | undefined;

/** Runs the built `artstack` with no display, and a cache that the file's other tests share. */
export function artstack(args, { input = undefined, env = {}, cwd = undefined } = {}) {
  cache ??= tempFolder();
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', ARTSTACK_CACHE: cache, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
