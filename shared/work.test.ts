import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mapWork } from './work';

test('of several failures, the earliest item’s is the outcome, though it came last', async () => {
  const started = [];
  const mapping = mapWork([20, 0, 0], { label: '', concurrency: 2 }, async (delayMs, index) => {
    started.push(index);
    await sleep(delayMs);
    throw new Error(`item ${index}`);
  });
  await expect(mapping).rejects.toThrow('item 0');
  expect(started).toEqual([0, 1]);
});
