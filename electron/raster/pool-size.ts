import { availableParallelism, totalmem } from 'node:os';
import { ArtstackError } from '../../shared/errors';

export const MAX_POOL_SIZE = 64;
/** Past this, the one thread that hands out the work cannot keep more processes busy. */
const MOST_BY_DEFAULT = 8;
/** A raster process at work holds about half of this. The rest is left to everything else. */
const BYTES_PER_PROCESS = 512 * 2 ** 20;

export interface Machine {
  cores: number;
  memoryBytes: number;
}

function thisMachine(): Machine {
  // A container's limit, where there is one.
  const limit = process.constrainedMemory() || Number.POSITIVE_INFINITY;
  return { cores: availableParallelism(), memoryBytes: Math.min(totalmem(), limit) };
}

/** The most raster processes to run: `ARTSTACK_JOBS`, or else what the cores and the memory allow. */
export function defaultPoolSize(
  { cores, memoryBytes }: Machine = thisMachine(),
  { ARTSTACK_JOBS: asked }: NodeJS.ProcessEnv = process.env,
): number {
  if (!asked)
    return Math.max(
      1,
      Math.min(cores, Math.floor(memoryBytes / BYTES_PER_PROCESS), MOST_BY_DEFAULT),
    );
  if (/^\d+$/.test(asked) && Number(asked) >= 1 && Number(asked) <= MAX_POOL_SIZE)
    return Number(asked);
  throw new ArtstackError(
    'usage',
    `ARTSTACK_JOBS must be a whole number from 1 to ${MAX_POOL_SIZE}, found ${JSON.stringify(asked)}`,
  );
}
