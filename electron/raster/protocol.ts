import type { ErrorCode } from '../../shared/errors';

export interface JobMessage {
  name: string;
  input: unknown;
}

/** The raster process says `ready` once, then answers jobs in the order they were sent. */
export type WorkerMessage =
  | { type: 'ready' }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; code: ErrorCode; message: string };

/** A running raster process, whether Node or Electron started it. */
export interface RasterProcess {
  send(message: JobMessage): void;
  kill(): void;
  /** An idle process must not keep a script from ending. */
  setBusy(busy: boolean): void;
}

export type SpawnRasterProcess = (
  script: string,
  events: { onMessage(message: WorkerMessage): void; onExit(): void },
) => RasterProcess;

/** The raster process uses no network, and loading extra certificates can double Node's start-up. */
export function rasterEnv(): NodeJS.ProcessEnv {
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  return env;
}
