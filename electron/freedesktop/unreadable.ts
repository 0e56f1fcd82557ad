import { describeError, type Problem } from '../../shared/errors';
import { isAbsence } from '../files/probe';

export interface LookupProblem extends Problem {
  /** Something could not be read, so there may be icons that no lookup finds. */
  hidesIcons?: true;
}

export type Report = (problem: LookupProblem) => void;

/** For callers that keep no list of problems. */
export const warn: Report = ({ file, message }) =>
  process.emitWarning(message.startsWith(file) ? message : `${file}: ${message}`);

/** GTK passes over what it cannot read, and so does a lookup; but unless it is absent, it says so. */
export function passOver(file: string, report: Report): (error: unknown) => undefined {
  return (error) => {
    if (!isAbsence(error)) report({ file, message: describeError(error), hidesIcons: true });
    return undefined;
  };
}
