// Entry point of the raster process.
import { setFlagsFromString } from 'node:v8';
import { ArtstackError, describeError } from '../../shared/errors';
import { warmSharp } from './decode';
import { jobs } from './jobs';
import { metered, startMeter } from './meter';
import type { JobMessage, WorkerMessage } from './protocol';
import { tuneForShortRun } from './short-run';

interface UtilityPort {
  postMessage(message: WorkerMessage): void;
  on(event: 'message', listener: (event: { data: JobMessage }) => void): void;
}

// V8 lets a heap grow to four times what is live before it collects. Nearly all that a job makes is
// garbage, so that default would cost about 90 MB in each raster process.
setFlagsFromString('--heap-growing-percent=40');
tuneForShortRun();

const utilityPort = (process as unknown as { parentPort?: UtilityPort }).parentPort;

function send(message: WorkerMessage): void {
  if (utilityPort) utilityPort.postMessage(message);
  else process.send?.(message, undefined, undefined, () => undefined);
}

/** Jobs are given their bytes, so what the system refuses is never the image's doing. */
function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

function giveUp(error: unknown, isSystems = isSystemError(error)): void {
  send({ type: 'fatal', message: describeError(error), isSystemError: isSystems });
}

async function run({ id, name, input }: JobMessage): Promise<void> {
  try {
    const job = jobs[name as keyof typeof jobs] as (input: unknown) => Promise<unknown>;
    send({ type: 'done', id, output: await metered(() => job(input)) });
  } catch (error) {
    if (isSystemError(error)) return giveUp(error);
    const code = error instanceof ArtstackError ? error.code : 'unreadable';
    send({ type: 'failed', id, code, message: describeError(error) });
  }
}

// One job at a time, so that the pool knows which one hung or crashed.
let queue: Promise<void> = Promise.resolve();
function enqueue(message: JobMessage): void {
  queue = queue.then(() => run(message));
}

if (utilityPort) {
  utilityPort.on('message', (event) => enqueue(event.data));
} else {
  process.on('message', enqueue);
  // exit() would wait for a WebAssembly thread that is still drawing.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => undefined);
}
process.on('uncaughtException', (error) => giveUp(error));
startMeter((error) => giveUp(error, true));
send({ type: 'ready' });
// Late enough for a job that is waiting to go first.
setTimeout(warmSharp, 20);
