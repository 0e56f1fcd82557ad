import { availableParallelism } from 'node:os';
import { ArtstackError, describeError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { shippedPath } from '../paths';
import { announceFailure, RasterFailure } from './failure';
import type { jobs } from './jobs';
import { spawnWithNode } from './node-process';
import type { JobMessage, RasterProcess, SpawnRasterProcess, WorkerMessage } from './protocol';

type Jobs = typeof jobs;

interface Pending extends JobMessage {
  resolve(output: unknown): void;
  reject(error: Error): void;
  /** How often it has been running when its process crashed, and when that was lost otherwise. */
  crashes: number;
  losses: number;
}

interface Worker {
  /** Missing if the system refused to start it. */
  process?: RasterProcess;
  ready: boolean;
  /** The first is running; the rest wait in the process so that it never idles. */
  sent: Pending[];
  answered: number;
  /** The running job's processor time when it was last seen to get on. */
  cpuMs: number;
  watchdog?: NodeJS.Timeout;
}

/** Why a process is given up. Only a loss is no fault of the job that it was running. */
type Ending = { type: 'overrun' } | { type: 'crash' } | { type: 'loss'; what: string };

const SENT_PER_WORKER = 3;
/** Starting a process costs as much as fifty icons, so a short queue is left to wait. */
const BACKLOG_FOR_ANOTHER = 4;
/** A process that gets less processor time than this in so long is stuck, and is replaced. */
const STALL = { cpuMs: 100, waitMs: 120_000 };
const MAX_ATTEMPTS = 3;
/** The signals that a process brings on itself. Any other was sent to it. */
const CRASH_SIGNAL = /^SIG(SEGV|BUS|ILL|FPE|ABRT|TRAP)$/;

const waiting: Pending[] = [];
const workers = new Set<Worker>();
let maxWorkers = Math.min(2, availableParallelism());
let spawn: SpawnRasterProcess = spawnWithNode;

/** Sets how raster processes start. A packaged Electron app cannot fork as Node does. */
export function setRasterSpawner(spawner: SpawnRasterProcess): void {
  spawn = spawner;
}

/** Starts a raster process ahead of the first job. */
export function warmRasterPool(): void {
  if (workers.size === 0) watch(startWorker());
}

/**
 * Runs a job in a raster process, which is replaced if it dies or hangs. It rejects with an
 * ArtstackError if the input is at fault, and with a RasterFailure if the machine is.
 */
export function runRasterJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  return new Promise((resolve, reject) => {
    waiting.push({
      name,
      input,
      resolve: resolve as Pending['resolve'],
      reject,
      crashes: 0,
      losses: 0,
    });
    dispatch();
  });
}

function endingOf(how: string | number): Ending {
  if (typeof how === 'string')
    return CRASH_SIGNAL.test(how) ? { type: 'crash' } : { type: 'loss', what: `ended (${how})` };
  // On Windows, Node's abort gives 134, and an exception gives a code with the top bit set.
  const isCrash = how === 134 || (how | 0) < -1;
  return isCrash ? { type: 'crash' } : { type: 'loss', what: `ended (exit code ${how})` };
}

function startWorker(): Worker {
  const worker: Worker = { ready: false, sent: [], answered: 0, cpuMs: 0 };
  workers.add(worker);
  try {
    worker.process = spawn(shippedPath('dist', 'raster-worker.js'), {
      onMessage: (message) => receive(worker, message),
      onCost: (job, cpuMs) => charge(worker, job, cpuMs),
      onExit: (how) => retire(worker, endingOf(how)),
    });
  } catch (error) {
    setImmediate(() => retire(worker, { type: 'loss', what: `failed (${describeError(error)})` }));
  }
  return worker;
}

function dispatch(): void {
  while (waiting.length > 0) {
    const open = [...workers].filter(({ sent }) => sent.length < SENT_PER_WORKER);
    const worker =
      open.sort((a, b) => a.sent.length - b.sent.length)[0] ??
      (workers.size < maxWorkers && (workers.size === 0 || waiting.length > BACKLOG_FOR_ANOTHER)
        ? startWorker()
        : undefined);
    if (!worker) return;
    const job = waiting.shift() as Pending;
    worker.sent.push(job);
    if (worker.ready) worker.process?.send({ name: job.name, input: job.input });
    if (worker.sent.length === 1) watch(worker);
  }
}

function watch(worker: Worker): void {
  clearTimeout(worker.watchdog);
  worker.process?.setBusy(worker.sent.length > 0);
  if (worker.sent.length === 0) return;
  worker.watchdog = setTimeout(
    () => retire(worker, { type: 'loss', what: 'stopped answering' }),
    STALL.waitMs,
  );
}

function charge(worker: Worker, job: number, cpuMs: number): void {
  // Costs and answers come by different pipes, so a cost can arrive after its job's answer.
  if (!workers.has(worker) || job !== worker.answered + 1) return;
  if (cpuMs > LIMITS.renderCpuMs) {
    retire(worker, { type: 'overrun' });
  } else if (cpuMs >= worker.cpuMs + STALL.cpuMs) {
    worker.cpuMs = cpuMs;
    watch(worker);
  }
}

function receive(worker: Worker, message: WorkerMessage): void {
  if (!workers.has(worker)) return;
  if (message.type === 'fatal') {
    const what = `failed (${message.message})`;
    retire(worker, message.isSystemError ? { type: 'loss', what } : { type: 'crash' });
    return;
  }
  if (message.type === 'ready') {
    worker.ready = true;
    for (const { name, input } of worker.sent) worker.process?.send({ name, input });
  } else {
    const job = worker.sent.shift();
    worker.answered++;
    worker.cpuMs = 0;
    if (message.type === 'done') job?.resolve(message.output);
    else job?.reject(new ArtstackError(message.code, message.message));
  }
  watch(worker);
  dispatch();
}

function retire(worker: Worker, ending: Ending): void {
  if (!workers.delete(worker)) return;
  clearTimeout(worker.watchdog);
  worker.process?.kill();
  const [running, ...queued] = worker.sent;
  waiting.unshift(...queued);
  if (running) retryOrRefuse(running, ending, worker.ready);
  dispatch();
}

function retryOrRefuse(job: Pending, ending: Ending, hadStarted: boolean): void {
  const isLoss = ending.type === 'loss' || !hadStarted;
  if (ending.type === 'overrun') {
    const limit = `${LIMITS.renderCpuMs / 1000} seconds of processor time`;
    job.reject(new ArtstackError('limit', `drawing it took over the limit of ${limit}`));
  } else if (++job[isLoss ? 'losses' : 'crashes'] < MAX_ATTEMPTS) {
    waiting.unshift(job);
  } else if (!isLoss) {
    job.reject(new ArtstackError('unreadable', 'it crashes the image process'));
  } else if (!hadStarted && [...workers].some(({ ready }) => ready)) {
    // There may be room for only one process.
    maxWorkers = workers.size;
    waiting.unshift({ ...job, losses: 0 });
  } else {
    const state = hadStarted ? 'keeps being lost' : 'cannot start';
    const failure = new RasterFailure(`${state}: it ${'what' in ending ? ending.what : 'crashed'}`);
    announceFailure(failure);
    for (const refused of [job, ...waiting.splice(0)]) refused.reject(failure);
  }
}
