// Apart from the pool, so that a command can listen without loading it.

/** The raster process is of no use, for a reason that lies with the machine and not with any file. */
export class RasterFailure extends Error {
  override readonly name: string = 'RasterFailure';
  readonly code = 'unavailable';

  constructor(what: string) {
    super(`The image process ${what}. No file is at fault.`);
  }
}

const listeners = new Set<(failure: RasterFailure) => void>();

/** Calls `listener` before any job is refused for such a reason. Returns how to stop listening. */
export function onRasterFailure(listener: (failure: RasterFailure) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function announceFailure(failure: RasterFailure): void {
  for (const listener of listeners) listener(failure);
}
