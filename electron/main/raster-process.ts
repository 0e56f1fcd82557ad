import { utilityProcess } from 'electron';
import { rasterEnv, type SpawnRasterProcess } from '../raster/protocol';

/** Starts the raster process from Electron, whose release fuses rule out Node's `fork`. */
export const spawnWithElectron: SpawnRasterProcess = (script, { onMessage, onExit }) => {
  const child = utilityProcess.fork(script, [], {
    serviceName: 'Artstack images',
    stdio: 'ignore',
    env: rasterEnv(),
  });
  child.on('message', onMessage).on('exit', onExit);
  return {
    send: (message) => child.postMessage(message),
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
