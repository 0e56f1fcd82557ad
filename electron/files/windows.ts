// Where Windows' disks differ from the rest.
import { basename, parse, resolve, sep } from 'node:path';
import { ArtstackError, errorCode } from '../../shared/errors';
import { isWindowsDevice } from '../../shared/theme/file-names';

export const IS_WINDOWS: boolean = process.platform === 'win32';

/** A virus scanner or an indexer holds a file for a moment, and meanwhile calls on it fail. */
export const RETRY = { timeout: 2000, interval: 100 };

/** Makes a call, and on Windows makes it again for a while if it is refused with one of these codes. */
export async function outlast<Result>(
  codes: readonly string[],
  call: () => Promise<Result>,
): Promise<Result> {
  let endMs: number | undefined;
  for (;;) {
    try {
      return await call();
    } catch (error) {
      endMs ??= Date.now() + RETRY.timeout;
      if (!IS_WINDOWS || !codes.includes(errorCode(error) ?? '') || Date.now() >= endMs)
        throw error;
      await new Promise((wake) => setTimeout(wake, RETRY.interval));
    }
  }
}

/** Whether a path is Windows' /dev/null. Node would make a file of that name, which Explorer cannot delete. */
export function isNullDevice(path: string): boolean {
  return IS_WINDOWS && /^nul$/i.test(basename(path));
}

/** Node can make names that Windows' own programs can neither open nor delete, or a hidden stream. */
export function checkNameable(path: string): void {
  if (!IS_WINDOWS) return;
  const whole = resolve(path);
  const name = whole
    .slice(parse(whole).root.length)
    .split(sep)
    .find((part) => isWindowsDevice(part) || /[<>:"|?*]|[. ]$/.test(part));
  if (name !== undefined)
    throw new ArtstackError('usage', `${path}: Windows does not allow the name "${name}"`);
}
