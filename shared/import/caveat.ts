import type { Problem } from '../errors';

/** Something to know about a file that can be imported all the same, such as a part that is not drawn. */
export interface Caveat extends Problem {
  kind: 'caveat';
}

export function isCaveat(problem: Problem): problem is Caveat {
  return 'kind' in problem && problem.kind === 'caveat';
}
