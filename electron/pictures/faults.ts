import { ArtstackError } from '../../shared/errors';

/** Whether a failure lies with a file, rather than with the machine, the user's Cancel or a bug. */
export function isFileFault(error: unknown): error is ArtstackError {
  return error instanceof ArtstackError && (error.code === 'unreadable' || error.code === 'limit');
}

/** For a `catch` where a broken file is reported by something else. Any other failure goes on. */
export function unlessBroken(error: unknown): undefined {
  if (isFileFault(error)) return undefined;
  throw error;
}
