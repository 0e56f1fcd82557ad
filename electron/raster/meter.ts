// Runs inside the raster process, and tells the pool what the running job has cost.
import { Worker } from 'node:worker_threads';

const REPORT_EVERY_MS = 250;

/**
 * A job can hold the main thread for good, so a thread of its own does the reporting, and through
 * stdout, since only the main thread can send a message. If nobody is left to read, the process ends.
 */
const REPORTER = `
const { writeSync } = require('node:fs');
const { workerData: running } = require('node:worker_threads');
for (;;) {
  Atomics.wait(running, 0, 0n);
  const job = Atomics.load(running, 0);
  // Nothing notifies the last slot, so this is a sleep.
  Atomics.wait(running, 2, 0n, ${REPORT_EVERY_MS});
  const { user, system } = process.cpuUsage();
  const cpuMs = Math.round((user + system - Number(Atomics.load(running, 1))) / 1000);
  if (job === 0n || job !== Atomics.load(running, 0)) continue;
  try {
    writeSync(1, 'cost ' + job + ' ' + cpuMs + '\\n');
  } catch (error) {
    if (error.code !== 'EAGAIN') process.kill(process.pid, 'SIGKILL');
  }
}`;

/** The running job's number or 0, the processor time at its start in microseconds, and a spare. */
const running = new BigInt64Array(new SharedArrayBuffer(3 * BigInt64Array.BYTES_PER_ELEMENT));
let started = 0n;

export function startMeter(onError: (error: Error) => void): void {
  new Worker(REPORTER, { eval: true, workerData: running, execArgv: [] })
    .on('error', onError)
    .unref();
}

/** Runs the next job, counting the processor time of all the process's threads against it. */
export async function metered<Result>(job: () => Promise<Result>): Promise<Result> {
  const { user, system } = process.cpuUsage();
  Atomics.store(running, 1, BigInt(user + system));
  Atomics.store(running, 0, ++started);
  Atomics.notify(running, 0);
  try {
    return await job();
  } finally {
    Atomics.store(running, 0, 0n);
  }
}
