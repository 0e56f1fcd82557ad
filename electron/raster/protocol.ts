import { createInterface } from 'node:readline';
import type { ErrorCode } from '../../shared/errors';

export interface JobMessage {
  /** Its answer carries it, so that no job can be given another's output. */
  id: number;
  name: string;
  input: unknown;
}

/** The raster process says `ready` once, then answers jobs in the order they were sent. */
export type WorkerMessage =
  | { type: 'ready' }
  | { type: 'done'; id: number; output: unknown }
  | { type: 'failed'; id: number; code: ErrorCode; message: string }
  /** An error that nothing caught, or one from the system. The process is not to be used again. */
  | { type: 'fatal'; message: string; isSystemError: boolean };

/** A running raster process, whether Node or Electron started it. */
export interface RasterProcess {
  send(message: JobMessage): void;
  kill(): void;
  /** An idle process must not keep a script from ending. */
  setBusy(busy: boolean): void;
}

export interface RasterEvents {
  onMessage(message: WorkerMessage): void;
  /** The processor time that a job has used so far. Each process numbers its jobs from 1. */
  onCost(job: number, cpuMs: number): void;
  /** `how` is a signal's name, an exit code, or why it could not be started. */
  onExit(how: string | number): void;
}

export type SpawnRasterProcess = (script: string, events: RasterEvents) => RasterProcess;

/** Passes on what `meter.ts` writes to a raster process's stdout. */
export function readCosts(stdout: NodeJS.ReadableStream, { onCost }: RasterEvents): void {
  createInterface({ input: stdout }).on('line', (line) => {
    const [, job, cpuMs] = /^cost (\d+) (\d+)$/.exec(line) ?? [];
    if (job) onCost(Number(job), Number(cpuMs));
  });
}

/** The raster process uses no network, and loading extra certificates can double Node's start-up. */
export function rasterEnv(): NodeJS.ProcessEnv {
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  return env;
}
