import { ArtstackError } from './errors';

export interface Progress {
  /** What is being done, such as "Drawing icons". */
  label: string;
  done: number;
  total: number;
}

/** The handle that long work takes, so that it can be watched and cancelled. */
export interface Work {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Long work that yields wherever it can be paused. */
export type Steps<Result> = Generator<void, Result, void>;

const LEAST_LANES = 8;
let lanes = LEAST_LANES;

/** Sets how many items are under way at once by default: enough to keep every raster process busy. */
export function setWorkLanes(count: number): void {
  lanes = Math.max(LEAST_LANES, count);
}

export function throwIfCancelled(work: Work): void {
  if (work.signal?.aborted) throw new ArtstackError('cancelled', 'Cancelled.');
}

/**
 * Maps items in order with a few under way at once, reporting progress and stopping on cancel.
 * After a failure it starts nothing new. Once what was under way has settled, it rejects with the
 * failure of the earliest item, which is the same in every run.
 */
export async function mapWork<Item, Result>(
  items: readonly Item[],
  options: Work & { label: string; concurrency?: number },
  run: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  const failures = new Map<number, unknown>();
  let next = 0;
  let done = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length && failures.size === 0) {
      const index = next++;
      try {
        throwIfCancelled(options);
        results[index] = await run(items[index] as Item, index);
        done++;
        options.onProgress?.({ label: options.label, done, total: items.length });
      } catch (error) {
        failures.set(index, error);
      }
    }
  };
  await Promise.all(Array.from({ length: options.concurrency ?? lanes }, lane));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}
