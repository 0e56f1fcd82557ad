// Electron runs Node's event loop alone until its entry point has finished loading, and only then
// opens the display. All of this happens before that: it needs no display and shows no Dock icon, and
// signals are still Node's. But there is no utility process yet, so the program starts itself instead.
import { spawn } from 'node:child_process';
import { app } from 'electron';
import { adoptChild } from '../raster/node-process';
import { setRasterSpawner } from '../raster/pool';
import { rasterEnv, type SpawnRasterProcess } from '../raster/protocol';
import { RASTER_SWITCH, type Role } from './role';

/** A raster process does without the sandbox only if this one does, as it must when run as root. */
const INHERITED: string[] = app.commandLine.hasSwitch('no-sandbox') ? ['--no-sandbox'] : [];

const spawnSelf: SpawnRasterProcess = (_script, events) => {
  const child = spawn(process.execPath, [...INHERITED, RASTER_SWITCH], {
    serialization: 'advanced',
    env: rasterEnv(),
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  return adoptChild(child, events);
};

/** Waits until what was written has left the process: a pipe takes it only as fast as it is read. */
function drained(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((done) => stream.write('', done));
}

async function runCommand(args: readonly string[]): Promise<void> {
  // Electron would answer these with a dialog, or carry on.
  for (const event of ['uncaughtException', 'unhandledRejection'])
    process.on(event, (error) => {
      console.error(error);
      process.exit(1);
    });
  process.argv = [process.execPath, 'artstack', ...args];
  setRasterSpawner(spawnSelf);
  await (await import('../cli/main')).finished;
  await Promise.all([process.stdout, process.stderr].map(drained));
  process.exit(process.exitCode ?? 0);
}

/** Never returns, so that Electron never goes on to its windows. */
export async function runWindowless(role: Exclude<Role, { type: 'window' }>): Promise<never> {
  // Electron also goes on if the event loop runs dry, as it may while WebAssembly compiles.
  setInterval(() => undefined, 2 ** 30);
  if (role.type === 'command') await runCommand(role.args);
  else if (process.send) await import('../raster/worker');
  else process.exit(2);
  return new Promise(() => undefined);
}
