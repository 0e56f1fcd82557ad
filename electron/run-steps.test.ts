import { expect, test } from 'vitest';
import { runSteps } from './run-steps';

function* busy(count, onStep) {
  for (let step = 0; step < count; step++) {
    for (const end = performance.now() + 2; performance.now() < end; );
    onStep();
    yield;
  }
  return count;
}

test('many runs at once share one slice between turns of the event loop', async () => {
  let [inTurn, most, isDone] = [0, 0, false];
  const turn = () => {
    inTurn = 0;
    if (!isDone) setImmediate(turn);
  };
  turn();
  const onStep = () => {
    most = Math.max(most, ++inTurn);
  };
  const counts = await Promise.all(Array.from({ length: 12 }, () => runSteps(busy(5, onStep), {})));
  isDone = true;
  expect(counts).toEqual(Array(12).fill(5));
  // A slower machine fits fewer steps in a slice, never more.
  expect(most).toBeLessThanOrEqual(6);
});

test('a cancel is heeded at the next turn', async () => {
  const stop = new AbortController();
  const run = runSteps(
    busy(100, () => stop.abort()),
    stop,
  );
  await expect(run).rejects.toMatchObject({ code: 'cancelled' });
});
