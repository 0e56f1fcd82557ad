import { expect, test } from 'vitest';
import { describeOutcome } from './audit';

test('an SVG is called beyond repair only when something in it is', () => {
  const mask = { element: '<g>', line: 2, cause: 'masks are ignored' };
  expect(describeOutcome({ isRepairable: true, losses: [mask] })).toMatch(/a repaired copy/);
  expect(describeOutcome({ isRepairable: false, losses: [mask] })).toMatch(
    /cannot be repaired \(line 2, <g>: masks are ignored\).*PNGs only/,
  );
  expect(describeOutcome({ isRepairable: false, losses: [] })).toMatch(/^Even repaired.*PNGs only/);
});
