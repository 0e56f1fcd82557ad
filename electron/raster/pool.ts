import { ArtstackError, describeError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { setWorkLanes } from '../../shared/work';
import { shippedPath } from '../paths';
import { announceFailure, RasterFailure } from './failure';
import { runUnlessCached } from './job-cache';
import type { jobs } from './jobs';
import { spawnWithNode } from './node-process';
import { defaultPoolSize } from './pool-size';
import type { JobMessage, RasterProcess, SpawnRasterProcess, WorkerMessage } from './protocol';
import { backgroundUrgency, type Urgency } from './urgency';

type Jobs = typeof jobs;

interface Pending extends JobMessage {
  resolve(output: unknown): void;
  reject(error: Error): void;
  /** How often it has been running when its process crashed, and when that was lost otherwise. */
  crashes: number;
  losses: number;
  /** Only if it is background work. */
  urgency: Urgency | undefined;
  /** The file that it is about, if it has one. */
  subject: Uint8Array | undefined;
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
/** All processes but one give their memory back after this long with nothing to do. */
const IDLE_MS = 30_000;
const MAX_ATTEMPTS = 3;
const LOOK_AHEAD = 32;
/** The signals that a process brings on itself. Any other was sent to it. */
const CRASH_SIGNAL = /^SIG(SEGV|BUS|ILL|FPE|ABRT|TRAP)$/;

const waiting: Pending[] = [];
const background: Pending[] = [];
const workers = new Set<Worker>();
/** The process that last had each file, and may still hold what it read and drew of it. */
const lastUsed: WeakMap<Uint8Array, Worker> = new WeakMap();
/** 0 until it is set or first needed. */
let maxWorkers = 0;
let lastId = 0;
let spawn: SpawnRasterProcess = spawnWithNode;

/** Sets how raster processes start. A packaged Electron app cannot fork as Node does. */
export function setRasterSpawner(spawner: SpawnRasterProcess): void {
  spawn = spawner;
}

/** Sets the most raster processes that run at once. They start only as work piles up. */
export function setRasterPoolSize(size: number = defaultPoolSize()): void {
  maxWorkers = size;
  setWorkLanes(size * SENT_PER_WORKER * 2);
}

/** Starts a raster process ahead of the first job. */
export function warmRasterPool(): void {
  if (workers.size === 0) watch(startWorker());
}

/**
 * Runs a job in a raster process, which is replaced if it dies or hangs, unless the cache has its
 * output. It rejects with an ArtstackError if the input is at fault, and with a RasterFailure if
 * the machine is.
 */
export function runRasterJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const output = runUnlessCached(name, input, (needed) => enqueue(name, needed));
  return output as Promise<Awaited<ReturnType<Jobs[Name]>>>;
}

function enqueue(name: string, input: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    if (maxWorkers === 0) setRasterPoolSize();
    const urgency = backgroundUrgency();
    (urgency ? background : waiting).push({
      id: ++lastId,
      name,
      input,
      resolve,
      reject,
      crashes: 0,
      losses: 0,
      urgency,
      subject:
        input instanceof Uint8Array ? input : (input as { bytes?: Uint8Array } | null)?.bytes,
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

function isInBackground({ sent }: Worker): boolean {
  return sent.some(({ urgency }) => urgency);
}

function leastBusy(some: Worker[]): Worker | undefined {
  return some.sort((a, b) => a.sent.length - b.sent.length)[0];
}

/** A job that someone waits for is never put behind background work, which may take seconds. */
function workerForWaiting(): Worker | undefined {
  const all = [...workers];
  const free = all.filter((worker) => !isInBackground(worker));
  // While a process starts, the background job that is in the way will most likely end.
  const mayWait = all.some((worker) => worker.ready && isInBackground(worker));
  const open = free.filter(
    ({ sent, ready }) => sent.length < SENT_PER_WORKER && (ready || !mayWait),
  );
  if (open.length > 0 || all.length >= maxWorkers) return leastBusy(open);
  if (!mayWait)
    return free.length === 0 || waiting.length > BACKLOG_FOR_ANOTHER ? startWorker() : undefined;
  if (free.length === 0) watch(startWorker());
  return undefined;
}

/** Background work takes one job at a time, and half the processes unless someone watches for it. */
function workerForBackground({ isAwaited }: Urgency): Worker | undefined {
  const all = [...workers];
  const share = isAwaited ? maxWorkers : Math.ceil(maxWorkers / 2);
  if (all.filter(isInBackground).length >= share) return undefined;
  const mayStart =
    all.length === 0 || (all.length < share && background.length > BACKLOG_FOR_ANOTHER);
  return all.find(({ sent }) => sent.length === 0) ?? (mayStart ? startWorker() : undefined);
}

/** Takes the first job whose file no other process holds, or failing that the first. */
function takeFor(worker: Worker, queue: Pending[]): Pending {
  const at = queue.slice(0, LOOK_AHEAD).findIndex(({ subject }) => {
    const holder = subject && lastUsed.get(subject);
    return !holder || holder === worker || !workers.has(holder);
  });
  const [job] = queue.splice(Math.max(0, at), 1) as [Pending];
  if (job.subject) lastUsed.set(job.subject, worker);
  return job;
}

function dispatch(): void {
  for (;;) {
    const queue = waiting.length > 0 ? waiting : background;
    const [next] = queue;
    const worker = next && (next.urgency ? workerForBackground(next.urgency) : workerForWaiting());
    if (!worker) return;
    const job = takeFor(worker, queue);
    worker.sent.push(job);
    if (worker.ready) worker.process?.send({ id: job.id, name: job.name, input: job.input });
    if (worker.sent.length === 1) watch(worker);
  }
}

function requeue(job: Pending): void {
  (job.urgency ? background : waiting).unshift(job);
}

function watch(worker: Worker): void {
  clearTimeout(worker.watchdog);
  const isBusy = worker.sent.length > 0;
  worker.process?.setBusy(isBusy);
  const end = (): void => {
    if (isBusy || workers.size > 1) retire(worker, { type: 'loss', what: 'stopped answering' });
  };
  worker.watchdog = isBusy ? setTimeout(end, STALL.waitMs) : setTimeout(end, IDLE_MS).unref();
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
    for (const { id, name, input } of [...worker.sent]) worker.process?.send({ id, name, input });
  } else {
    const job = worker.sent.find(({ id }) => id === message.id);
    worker.sent = worker.sent.filter((other) => other !== job);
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
  for (const job of queued.reverse()) requeue(job);
  if (running) retryOrRefuse(running, ending, worker.ready);
  else if (!worker.ready && workers.size > 0) maxWorkers = workers.size;
  dispatch();
}

function retryOrRefuse(job: Pending, ending: Ending, hadStarted: boolean): void {
  const isLoss = ending.type === 'loss' || !hadStarted;
  if (ending.type === 'overrun') {
    const limit = `${LIMITS.renderCpuMs / 1000} seconds of processor time`;
    job.reject(new ArtstackError('limit', `drawing it took over the limit of ${limit}`));
  } else if (++job[isLoss ? 'losses' : 'crashes'] < MAX_ATTEMPTS) {
    requeue(job);
  } else if (!isLoss) {
    job.reject(new ArtstackError('unreadable', 'it crashes the image process'));
  } else if (!hadStarted && [...workers].some(({ ready }) => ready)) {
    // There may be no room for another process.
    maxWorkers = workers.size;
    requeue({ ...job, losses: 0 });
  } else {
    const state = hadStarted ? 'keeps being lost' : 'cannot start';
    const failure = new RasterFailure(`${state}: it ${'what' in ending ? ending.what : 'crashed'}`);
    announceFailure(failure);
    for (const refused of [job, ...waiting.splice(0), ...background.splice(0)])
      refused.reject(failure);
  }
}
