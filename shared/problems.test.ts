import { expect, test } from 'vitest';
import { noteProblem } from './problems';

const about = (file, message = 'broken') => ({ file, message });

test('problems are listed once each and by file, behind those that came before `start`', () => {
  const problems = [about('m')];
  for (const problem of [about('z'), about('a', 'empty'), about('m'), about('a'), about('z')])
    noteProblem(problems, problem, 1);
  expect(problems).toEqual([about('m'), about('a'), about('a', 'empty'), about('z')]);
});
