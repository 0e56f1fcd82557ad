/** Why an operation failed in a way that a user can cause, and often mend. */
export type ErrorCode =
  | 'usage'
  | 'unreadable'
  | 'limit'
  | 'unwritable'
  | 'conflict'
  | 'too-new'
  | 'cancelled'
  | 'unavailable';

/** An expected failure. Its message is written for the user, and names the file and the cause. */
export class ArtstackError extends Error {
  override readonly name: string = 'ArtstackError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A fault in one file that did not stop the rest of the work. */
export interface Problem {
  file: string;
  message: string;
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program has it open, or is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk will not take a file this large',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'something of that name is in the way',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
};

/** The `code` of a system error or an ArtstackError. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The cause of any thrown value, in plain words. */
export function describeError(error: unknown): string {
  return (
    SYSTEM_CAUSES[errorCode(error) ?? ''] ??
    (error instanceof Error ? error.message : String(error))
  );
}

/**
 * Restates a failure as `file: cause`, keeping an ArtstackError's own code. The loss of the raster
 * process is no file's fault, so that is thrown on as it is.
 */
export function fileError(
  file: string,
  error: unknown,
  code: ErrorCode = 'unreadable',
): ArtstackError {
  if (errorCode(error) === 'unavailable') throw error;
  const cause = describeError(error);
  return new ArtstackError(
    error instanceof ArtstackError ? error.code : code,
    cause.startsWith(file) ? cause : `${file}: ${cause}`,
  );
}

/** Closes a switch over a union: it fails to compile when a case is missing. */
export function unreachable(value: never): never {
  throw new Error(`Unexpected value ${JSON.stringify(value)}`);
}
