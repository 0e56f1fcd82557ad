import type { Problem } from '../errors';

/** Something to know about a file that can be imported all the same, such as a part that is not drawn. */
export interface Caveat extends Problem {
  kind: 'caveat';
}

export function isCaveat(problem: Problem): problem is Caveat {
  return 'kind' in problem && problem.kind === 'caveat';
}

/** Whether it is about one of these sources, or about the file that one of them is an icon of. */
export function isAbout({ file }: Problem, sources: ReadonlySet<string>): boolean {
  return sources.has(file) || [...sources].some((source) => source.startsWith(`${file}#`));
}
