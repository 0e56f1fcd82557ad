import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { describeError } from '../../shared/errors';
import {
  type RasterEvents,
  type RasterProcess,
  rasterEnv,
  readCosts,
  type SpawnRasterProcess,
} from './protocol';

/** Takes a child with an IPC channel and a piped stdout as a raster process. */
export function adoptChild(child: ChildProcess, events: RasterEvents): RasterProcess {
  child
    .on('message', events.onMessage)
    .on('exit', (code, signal) => events.onExit(signal ?? code ?? 0))
    .on('error', (error) => events.onExit(describeError(error)));
  const stdout = child.stdout as Socket | null;
  if (stdout) readCosts(stdout, events);
  return {
    send: (message) => child.send(message, () => undefined),
    kill: () => child.kill('SIGKILL'),
    setBusy(busy) {
      const method = busy ? 'ref' : 'unref';
      child[method]();
      child.channel?.[method]();
      stdout?.[method]();
    },
  };
}

/** Starts the raster process from plain Node. */
export const spawnWithNode: SpawnRasterProcess = (script, events) =>
  adoptChild(
    fork(script, [], {
      serialization: 'advanced',
      execArgv: [],
      env: rasterEnv(),
      stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
    }),
    events,
  );
