// Lock libraries such as proper-lockfile judge a holder by its lock's age alone, so one that is
// suspended loses the lock while it still means to write. Here the system is asked whether the holder
// lives. Age decides only for a holder on another machine, which cannot be asked.
import type { Stats } from 'node:fs';
import { lstat, mkdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { hostname, uptime } from 'node:os';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArtstackError, errorCode } from '../../shared/errors';
import { throwIfCancelled, type Work } from '../../shared/work';
import { discard, uniqueSuffix } from './durable';
import { unlessAbsent } from './probe';
import { isRunning, processSpace, startMark } from './process';
import { outlast } from './windows';

const HEARTBEAT_MS = 3000;
/** After this long without a heartbeat, a holder on another machine is taken for dead. */
const FOREIGN_MS = 15_000;
/** A holder that is at work is waited for without limit; one that lives but is silent, this long. */
const PATIENCE_MS = 60_000;

/** The text of each lock that this process holds or is waiting for. */
const claims = new Set<string>();

/** On Windows a lock that is deleted while a waiter reads it lingers until then, refusing every call. */
function patiently<Result>(call: () => Promise<Result>): Promise<Result> {
  return outlast(['EPERM', 'EBUSY'], call);
}

function textOf(path: string): Promise<string | null> {
  return unlessAbsent(
    path,
    patiently(() => readFile(path, 'utf8')),
  );
}

function statsOf(path: string): Promise<Stats | null> {
  return unlessAbsent(
    path,
    patiently(() => lstat(path)),
  );
}

async function isAbandoned(path: string): Promise<boolean> {
  const stats = await statsOf(path);
  if (!stats?.isFile()) return stats !== null;
  const text = await textOf(path);
  if (text === null) return false;
  const [host, pid, space, mark] = text.split('\n');
  const ageMs = Math.abs(Date.now() - stats.mtimeMs);
  // An empty lock is one whose holder has not written its name yet, or died before it could.
  if (!pid) return ageMs > 1000;
  if (space ? space !== (await processSpace()) : host !== hostname()) return ageMs > FOREIGN_MS;
  if (Number(pid) === process.pid) return !claims.has(text);
  // With no mark to tell it from a namesake, a process is at least no older than the last restart.
  if (!mark && ageMs > uptime() * 1000) return true;
  return !(await isRunning(Number(pid), mark));
}

async function tryToTake(path: string, claim: string): Promise<boolean> {
  // Not recursive: a theme whose folder has gone must not be made again.
  await patiently(() => mkdir(dirname(path))).catch((error: unknown) => {
    if (errorCode(error) !== 'EEXIST') throw error;
  });
  try {
    await patiently(() => writeFile(path, claim, { flag: 'wx' }));
  } catch (error) {
    // The last holder may just have removed the folder along with its lock.
    if (errorCode(error) === 'EEXIST' || errorCode(error) === 'ENOENT') return false;
    throw error;
  }
  // It may have been cleared while it was still empty.
  return (await textOf(path)) === claim;
}

/** Two waiters must not both clear one lock: the second would clear the first one's new lock. */
async function clearAbandoned(path: string, claim: string): Promise<void> {
  const turn = `${path}-clearing`;
  if (await tryToTake(turn, claim)) {
    try {
      if (await isAbandoned(path)) await rm(path, { force: true, recursive: true });
    } finally {
      await discard(turn);
    }
  } else if (await isAbandoned(turn)) {
    await rm(turn, { force: true, recursive: true });
  }
}

async function take(path: string, claim: string, work: Work): Promise<void> {
  let heard = { mtimeMs: 0, atMs: performance.now() };
  while (!(await tryToTake(path, claim))) {
    throwIfCancelled(work);
    const mtimeMs = (await statsOf(path))?.mtimeMs ?? 0;
    if (mtimeMs !== heard.mtimeMs) heard = { mtimeMs, atMs: performance.now() };
    if (performance.now() - heard.atMs > PATIENCE_MS) {
      const pid = (await textOf(path))?.split('\n')[1];
      throw new ArtstackError(
        'unwritable',
        `${path}: process ${pid} holds this lock, and has done nothing for a minute. Resume it or end it. If it is not Artstack, delete the lock.`,
      );
    }
    if (await isAbandoned(path)) await clearAbandoned(path, claim);
    else work.onProgress?.({ label: 'Waiting for another Artstack', done: 0, total: 1 });
    await sleep(10 + Math.random() * 30);
  }
  if (await isAbandoned(`${path}-clearing`)) await discard(`${path}-clearing`);
}

/** Runs with a lock file held, making its folder if need be. A dead holder's lock is taken at once. */
export async function withLock<Result>(
  path: string,
  work: Work,
  run: () => Promise<Result>,
): Promise<Result> {
  const holder = [hostname(), process.pid, await processSpace(), await startMark()];
  const claim = [...holder, uniqueSuffix()].join('\n');
  let heartbeat: NodeJS.Timeout | undefined;
  claims.add(claim);
  try {
    await take(path, claim, work);
    // A missed beat costs nothing on this machine, and there is no one to tell.
    const beat = (): void => void utimes(path, new Date(), new Date()).catch(() => undefined);
    heartbeat = setInterval(beat, HEARTBEAT_MS);
    return await run();
  } finally {
    clearInterval(heartbeat);
    // A lock that cannot be read back is left, to be cleared as abandoned.
    if ((await textOf(path).catch(() => null)) === claim) await discard(path);
    claims.delete(claim);
  }
}
