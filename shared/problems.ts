// Files are worked on side by side, so their problems come to light in any order. These give them one.
import type { Problem } from './errors';
import { compareText } from './text';

export function compareProblems(a: Problem, b: Problem): number {
  return compareText(a.file, b.file) || compareText(a.message, b.message);
}

/** Adds a problem that is new to a list, keeping the list sorted from `start` on. */
export function noteProblem<Own extends Problem>(problems: Own[], problem: Own, start = 0): void {
  if (problems.some((other) => compareProblems(other, problem) === 0)) return;
  const before = problems.findLastIndex((other) => compareProblems(other, problem) < 0);
  problems.splice(Math.max(start, before + 1), 0, problem);
}
