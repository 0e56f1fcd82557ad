import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atLeast, NONE, settlingOrder, solve } from './solve';

const near = (exact) =>
  [Math.floor(exact), Math.floor(exact) + 1].map((value) => ({
    value,
    cost: (value - exact) ** 2,
  }));
const apart = (low, high, target, weight) => ({
  sum: [high, low, NONE, NONE],
  factors: [1, -1, 0, 0],
  target,
  weight,
  slack: 0,
  least: -Infinity,
  penalty: 0,
});
const run = (choices, wishes) => solve(choices, wishes, settlingOrder(choices.length, wishes));

test('a wish outweighs each value’s own preference', () => {
  expect(run([near(1.4), near(2.7)], [])).toEqual([1, 3]);
  expect(run([near(1.4), near(2.7)], [apart(0, 1, 1, 10)])).toEqual([2, 3]);
  expect(run([near(1.4)], [atLeast([{ unknown: 0, factor: 1, from: 2 }], 0, 5)])).toEqual([2]);
});

test('a small problem gets the best answer there is', () => {
  const index = fc.nat(3);
  const problem = fc.tuple(
    fc.array(fc.nat(100), { minLength: 4, maxLength: 4 }),
    fc.array(fc.tuple(index, index, fc.nat(2)), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(problem, ([tenths, links]) => {
      const choices = tenths.map((exact) => near(exact / 50));
      const wishes = links.map(([low, high, target]) => apart(low, high, target, 0.5));
      const costOf = (values) =>
        values.reduce((sum, value, at) => sum + (value - tenths[at] / 50) ** 2, 0) +
        links.reduce(
          (sum, [low, high, target]) => sum + (values[high] - values[low] - target) ** 2 / 2,
          0,
        );
      const all = Array.from({ length: 16 }, (_, bits) =>
        choices.map((pair, at) => pair[(bits >> at) & 1].value),
      );
      expect(costOf(run(choices, wishes))).toBeCloseTo(Math.min(...all.map(costOf)));
    }),
    { seed: 1 },
  );
});
