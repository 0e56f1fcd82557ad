import { availableParallelism } from 'node:os';
import { ArtstackError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { shippedPath } from '../paths';
import type { jobs } from './jobs';
import { spawnWithNode } from './node-process';
import type { JobMessage, RasterProcess, SpawnRasterProcess, WorkerMessage } from './protocol';

type Jobs = typeof jobs;

interface Pending extends JobMessage {
  resolve(output: unknown): void;
  reject(error: Error): void;
  crashes: number;
}

interface Worker {
  process: RasterProcess;
  ready: boolean;
  /** The first is running; the rest wait in the process so that it never idles. */
  sent: Pending[];
  watchdog?: NodeJS.Timeout;
}

const MAX_WORKERS = Math.min(2, availableParallelism());
const SENT_PER_WORKER = 3;
/** Starting a process costs as much as fifty icons, so a short queue is left to wait. */
const BACKLOG_FOR_ANOTHER = 4;
const START_TIMEOUT_MS = 60_000;
/** A job that was running at this many deaths is taken to be their cause. */
const MAX_CRASHES = 3;

const waiting: Pending[] = [];
const workers = new Set<Worker>();
let spawn: SpawnRasterProcess = spawnWithNode;

/** Sets how raster processes start. A packaged Electron app cannot fork as Node does. */
export function setRasterSpawner(spawner: SpawnRasterProcess): void {
  spawn = spawner;
}

/** Starts a raster process ahead of the first job. */
export function warmRasterPool(): void {
  if (workers.size === 0) startWorker().process.setBusy(false);
}

/** Runs a job in a raster process, which is replaced if it dies or hangs. */
export function runRasterJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  return new Promise((resolve, reject) => {
    waiting.push({ name, input, resolve: resolve as Pending['resolve'], reject, crashes: 0 });
    dispatch();
  });
}

function startWorker(): Worker {
  const worker: Worker = {
    ready: false,
    sent: [],
    process: spawn(shippedPath('dist', 'raster-worker.js'), {
      onMessage: (message) => receive(worker, message),
      onExit: () => retire(worker, 'died'),
    }),
  };
  workers.add(worker);
  return worker;
}

function dispatch(): void {
  while (waiting.length > 0) {
    const open = [...workers].filter(({ sent }) => sent.length < SENT_PER_WORKER);
    const worker =
      open.sort((a, b) => a.sent.length - b.sent.length)[0] ??
      (workers.size < MAX_WORKERS && (workers.size === 0 || waiting.length > BACKLOG_FOR_ANOTHER)
        ? startWorker()
        : undefined);
    if (!worker) return;
    const job = waiting.shift() as Pending;
    worker.sent.push(job);
    if (worker.ready) worker.process.send({ name: job.name, input: job.input });
    if (worker.sent.length === 1) watch(worker);
  }
}

function watch(worker: Worker): void {
  clearTimeout(worker.watchdog);
  worker.process.setBusy(worker.sent.length > 0);
  if (worker.sent.length === 0) return;
  const timeoutMs = worker.ready ? LIMITS.renderTimeoutMs : START_TIMEOUT_MS;
  const running = worker.sent[0];
  // If this process was the slow one, the answer is already in the pipe: read it before judging.
  worker.watchdog = setTimeout(
    () => setImmediate(() => worker.sent[0] === running && retire(worker, 'hung')),
    timeoutMs,
  );
}

function receive(worker: Worker, message: WorkerMessage): void {
  if (!workers.has(worker)) return;
  if (message.type === 'ready') {
    worker.ready = true;
    for (const { name, input } of worker.sent) worker.process.send({ name, input });
  } else if (message.type === 'done') {
    worker.sent.shift()?.resolve(message.output);
  } else {
    worker.sent.shift()?.reject(new ArtstackError(message.code, message.message));
  }
  watch(worker);
  dispatch();
}

function retire(worker: Worker, cause: 'died' | 'hung'): void {
  if (!workers.delete(worker)) return;
  clearTimeout(worker.watchdog);
  worker.process.kill();
  const [running, ...queued] = worker.sent;
  waiting.unshift(...queued);
  if (running && cause === 'hung' && worker.ready) {
    const seconds = LIMITS.renderTimeoutMs / 1000;
    running.reject(
      new ArtstackError('limit', `drawing it took over the limit of ${seconds} seconds`),
    );
  } else if (running && ++running.crashes >= MAX_CRASHES) {
    const message = worker.ready
      ? 'it crashes the image process'
      : 'the image process cannot start';
    running.reject(new ArtstackError('unreadable', message));
  } else if (running) {
    waiting.unshift(running);
  }
  dispatch();
}
