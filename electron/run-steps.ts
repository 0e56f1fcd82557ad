// Long work on the main thread. Everything may come from caches, and a window must still get its turn.
import { setImmediate } from 'node:timers/promises';
import { type Steps, throwIfCancelled, type Work } from '../shared/work';

const SLICE_MS = 6;

/** One slice serves all who wait: one each would add up to a stall. */
let sliceEndMs = 0;
let nextSlice: Promise<void> | undefined;

/** Lets the event loop turn, unless it has just done so. */
export async function giveWay(): Promise<void> {
  while (performance.now() >= sliceEndMs) {
    nextSlice ??= setImmediate().then(() => {
      [nextSlice, sliceEndMs] = [undefined, performance.now() + SLICE_MS];
    });
    await nextSlice;
  }
}

/** Runs work in slices, between which the event loop turns. */
export async function runSteps<Result>(steps: Steps<Result>, work: Work): Promise<Result> {
  for (;;) {
    while (performance.now() >= sliceEndMs) {
      await giveWay();
      throwIfCancelled(work);
    }
    const step = steps.next();
    if (step.done) return step.value;
  }
}
