import { fork } from 'node:child_process';
import { rasterEnv, type SpawnRasterProcess } from './protocol';

/** Starts the raster process from plain Node. */
export const spawnWithNode: SpawnRasterProcess = (script, { onMessage, onExit }) => {
  const child = fork(script, [], {
    serialization: 'advanced',
    execArgv: [],
    env: rasterEnv(),
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', onMessage).on('exit', onExit).on('error', onExit);
  return {
    send: (message) => child.send(message, () => undefined),
    kill: () => child.kill('SIGKILL'),
    setBusy(busy) {
      const method = busy ? 'ref' : 'unref';
      child[method]();
      child.channel?.[method]();
    },
  };
};
