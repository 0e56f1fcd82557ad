import { ArtstackError, type Problem } from '../../shared/errors';
import type { Progress, Work } from '../../shared/work';
import { onRasterFailure } from '../raster/failure';

export const EXIT = { fine: 0, found: 1, badInput: 2, cancelled: 130 } as const;

/** What a terminal would obey rather than show: controls, and the marks that reorder or break a line. */
const UNSAFE = /[^\t -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** Any text as one harmless line. The escapes are JSON's, so inside JSON they change no value. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** IDs and file names come from other people's files, so all output passes through here. */
export function print(stream: 'stdout' | 'stderr', text: string): void {
  process[stream].write(text.split('\n').map(visible).join('\n'));
}

/** Writes a command's result to stdout: `value` as JSON under `--json`, else `text`. */
export function printResult(options: { json?: boolean }, value: unknown, text: string): void {
  const output = options.json ? JSON.stringify(value, null, 2) : text;
  if (output !== '') print('stdout', `${output}\n`);
}

export function printWarning(message: string): void {
  print('stderr', `warning: ${visible(message)}\n`);
}

/** Says something on stderr that is no fault. */
export function printNotes(lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${visible(line)}\n`);
}

export function printProblems(problems: readonly Problem[]): void {
  for (const { file, message } of problems) {
    printWarning(message.startsWith(file) ? message : `${file}: ${message}`);
  }
}

const QUIET_MS = 1000;

/**
 * Runs long work with progress on stderr after its first second, and Ctrl+C as Cancel. Losing the
 * raster process stops the work too, and is then the outcome, whatever the work made of it.
 */
export async function withTerminalWork<Result>(
  run: (work: Work) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const live = process.stderr.isTTY;
  let nextAt = performance.now() + QUIET_MS;
  let shown = false;
  const onProgress = ({ label, done, total }: Progress): void => {
    if (performance.now() < nextAt) return;
    nextAt = performance.now() + (live ? 100 : 2000);
    shown = true;
    const line = `${label}: ${done} of ${total}`;
    process.stderr.write(live ? `\r\x1b[K${line} (Ctrl+C cancels)` : `${line}\n`);
  };
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  let failure: ArtstackError | undefined;
  const stopListening = onRasterFailure(({ message }) => {
    failure ??= new ArtstackError('unavailable', message);
    cancel();
  });
  try {
    return await run({ signal: controller.signal, onProgress }).finally(() => {
      if (failure) throw failure;
    });
  } finally {
    stopListening();
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
    if (live && shown) process.stderr.write('\r\x1b[K');
  }
}
