import { constants } from 'node:os';
import { utilityProcess } from 'electron';
import { rasterEnv, readCosts, type SpawnRasterProcess } from '../raster/protocol';

/** Outside Windows, Electron's exit code for a process that a signal ended is its wait status. */
function signalOf(code: number): string | undefined {
  if (process.platform === 'win32') return undefined;
  return Object.entries(constants.signals).find(([, number]) => number === (code & 0x7f))?.[0];
}

/** Starts the raster process from Electron, whose release fuses rule out Node's `fork`. */
export const spawnWithElectron: SpawnRasterProcess = (script, events) => {
  const child = utilityProcess.fork(script, [], {
    serviceName: 'Artstack images',
    stdio: ['ignore', 'pipe', 'ignore'],
    env: rasterEnv(),
  });
  child.on('message', events.onMessage).on('exit', (code) => events.onExit(signalOf(code) ?? code));
  if (child.stdout) readCosts(child.stdout, events);
  return {
    // Electron's postMessage can run waiting promise callbacks before it posts. A job that one of
    // those sent would overtake this one, and each would get the other's answer.
    send: (message) => void setImmediate(() => child.postMessage(message)),
    kill() {
      // A process that is stuck in a drawing would not heed the polite signal of `child.kill`.
      try {
        if (child.pid) process.kill(child.pid, 'SIGKILL');
      } catch {
        child.kill();
      }
    },
    setBusy: () => undefined,
  };
};
