import { lstat, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArtstackError, errorCode } from '../../shared/errors';

const WAIT_MS = 60_000;
/** A holder touches its lock well within this, so an older one was left by a crash or a reboot. */
const STALE_MS = 15_000;

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const stats = await lstat(path).catch(() => null);
  if (!stats) return false;
  if (!stats.isFile()) return true;
  const [host, pid] = (await readFile(path, 'utf8').catch(() => '')).split('\n');
  const ageMs = Math.abs(Date.now() - stats.mtimeMs);
  // An empty lock is one whose holder has not written its name yet, or died before it could.
  if (!pid) return ageMs > 1000;
  return ageMs > STALE_MS || (host === hostname() && !isRunning(Number(pid)));
}

async function tryToTake(path: string): Promise<boolean> {
  try {
    await writeFile(path, `${hostname()}\n${process.pid}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Two waiters must not both clear one lock: the second would clear the first one's new lock. */
async function clearAbandoned(path: string): Promise<void> {
  const turn = `${path}-clearing`;
  if (await tryToTake(turn)) {
    if (await isAbandoned(path)) await rm(path, { force: true, recursive: true });
    await rm(turn, { force: true });
  } else if (await isAbandoned(turn)) {
    await rm(turn, { force: true, recursive: true });
  }
}

/** Runs with a lock file held against other processes. A dead holder's lock is taken over at once. */
export async function withLock<Result>(path: string, run: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + WAIT_MS;
  while (!(await tryToTake(path))) {
    if (Date.now() > deadline)
      throw new ArtstackError(
        'unwritable',
        `${path}: another Artstack has been saving for over a minute`,
      );
    if (await isAbandoned(path)) await clearAbandoned(path);
    await sleep(5 + Math.random() * 15);
  }
  const heartbeat = setInterval(
    () => void utimes(path, new Date(), new Date()).catch(() => undefined),
    STALE_MS / 5,
  );
  try {
    return await run();
  } finally {
    clearInterval(heartbeat);
    await rm(path, { force: true });
  }
}
