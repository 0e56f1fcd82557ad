import { readFile, readlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { errorCode } from '../../shared/errors';
import { hashOf } from './hash';

let space: Promise<string> | undefined;

/** Names the set of processes whose IDs mean something here: one machine, or one container on it. */
export function processSpace(): Promise<string> {
  // Only Linux has PID namespaces, and only with /proc can it name them.
  space ??= readlink('/proc/self/ns/pid')
    .catch(() => '')
    .then((namespace) => hashOf(`${hostname()} ${namespace}`).slice(0, 8));
  return space;
}

/** Linux's record of a process, from its state on. Empty where the system will not say. */
async function statusOf(pid: number): Promise<string[]> {
  const text = await readFile(`/proc/${pid}/stat`, 'latin1').catch(() => undefined);
  return text?.slice(text.lastIndexOf(')') + 2).split(' ') ?? [];
}

const STARTED_FIELD = 19;

/** Tells this process from a later one with its ID. Empty where the system will not say. */
export async function startMark(): Promise<string> {
  return (await statusOf(process.pid))[STARTED_FIELD] ?? '';
}

/** Whether a process could still act. A suspended one could. */
export async function isRunning(pid: number, mark = ''): Promise<boolean> {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  const status = await statusOf(pid);
  return status[0] !== 'Z' && (!mark || (status[STARTED_FIELD] ?? mark) === mark);
}
