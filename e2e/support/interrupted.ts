import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from './cli';
import { tempFolder } from './files';

const PRELOAD = fileURLToPath(new URL('interrupt.cjs', import.meta.url));

/** Starts the built `artstack` under interrupt.cjs, which describes `plan`. */
export function interrupted(args, plan = {}) {
  const log = join(tempFolder({ log: '' }), 'log');
  const child = spawn(process.execPath, ['--require', PRELOAD, CLI, ...args], {
    env: { ...process.env, ARTSTACK_INTERRUPT: JSON.stringify({ log, ...plan }) },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  return {
    child,
    /** Resolves once it has printed this on stderr, as it does the name of a signal that it sends. */
    async says(text) {
      while (!stderr.includes(text)) await once(child.stderr, 'data');
    },
    ended: once(child, 'close').then(([status, signal]) => ({
      status,
      signal,
      stderr,
      calls: readFileSync(log, 'utf8').split('\n').slice(0, -1),
    })),
  };
}
