// Work that nobody asked for gives way to work that somebody did.
import { AsyncLocalStorage } from 'node:async_hooks';

export interface Urgency {
  /** Whether someone is now watching for its result. It may then use every raster process. */
  isAwaited: boolean;
}

const current = new AsyncLocalStorage<Urgency>();

/** Every raster job that `task` leads to waits until no other job does. */
export function inBackground<Result>(urgency: Urgency, task: () => Result): Result {
  return current.run(urgency, task);
}

/** Undefined outside `inBackground`. */
export function backgroundUrgency(): Urgency | undefined {
  return current.getStore();
}
