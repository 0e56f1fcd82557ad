// What could not be looked at is an error, so that it never counts as a pass.
import type { Finding } from '../../shared/checks/finding';
import { ArtstackError, describeError } from '../../shared/errors';

/** `cause` may begin with the absolute `path`, which the finding's `file` makes needless. */
export function notChecked(file: string | undefined, cause: string, path = ''): Finding {
  const plain = path ? cause.replace(`${path}: `, '') : cause;
  return {
    rule: 'not-checked',
    severity: 'error',
    file,
    message: `It could not be checked: ${plain}.`,
  };
}

/** A rule's findings about one file, or one that says why the rule could not run. */
export async function orNotChecked(
  file: string,
  path: string,
  rule: () => Promise<Finding[]>,
): Promise<Finding[]> {
  try {
    return await rule();
  } catch (error) {
    if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
    return [notChecked(file, describeError(error), path)];
  }
}

/** A sentence that leaves out the path, since its finding names the file. */
export function cannotBeDrawn(path: string, cause: string, subject: string = 'It'): string {
  return `${subject} cannot be drawn: ${cause.replace(`${path}: `, '')}.`;
}

/** For a `catch` round reading and drawing the file at `path`. */
export function brokenFile(path: string, error: unknown): Finding {
  if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
  return {
    rule: 'broken-file',
    severity: 'error',
    message: cannotBeDrawn(path, error.message),
  };
}
