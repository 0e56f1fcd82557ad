import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { rasterLog } from '../../e2e/support/raster-log';
import { snapshot } from '../../e2e/support/themes';
import { runRasterJob, setRasterPoolSize } from './pool';
import { defaultPoolSize } from './pool-size';
import { inBackground } from './urgency';

test.each([
  [1, 16, 1],
  [2, 16, 2],
  [6, 16, 6],
  [64, 256, 8],
  [16, 2, 4],
  [4, 0.25, 1],
])('%i cores and %d GB give %i processes', (cores, gigabytes, size) => {
  expect(defaultPoolSize({ cores, memoryBytes: gigabytes * 2 ** 30 }, {})).toBe(size);
});

test('ARTSTACK_JOBS sets the size, and anything but a count is refused by name', () => {
  expect(defaultPoolSize(undefined, { ARTSTACK_JOBS: '12' })).toBe(12);
  for (const asked of ['0', '-1', '1.5', 'many', '65'])
    expect(() => defaultPoolSize(undefined, { ARTSTACK_JOBS: asked })).toThrow(/ARTSTACK_JOBS/);
});

test('eight processes all get work, and export what one does', () => {
  const theme = themeWith(
    Object.fromEntries(
      Array.from({ length: 48 }, (_, at) => [`i${at}/any.svg`, blockSvg(`rgb(${at},0,9)`)]),
    ),
    { scales: [1, 2] },
  );
  const { env, take } = rasterLog();
  const [one, eight] = ['1', '8'].map((count) => {
    const out = join(tempFolder(), 'out');
    artstack(['export', theme, '--format', 'png', '--out', out, '--no-cache', '--jobs', count], {
      env,
    });
    const { processes, jobs } = take();
    return { counts: [processes, new Set(jobs.map(({ pid }) => pid)).size], files: snapshot(out) };
  });
  expect([one.counts, eight.counts]).toEqual([
    [1, 1],
    [8, 8],
  ]);
  expect(Object.keys(one.files).length).toBeGreaterThan(96);
  expect(eight.files).toEqual(one.files);
});

test('a job that someone waits for goes ahead of all background work but the one under way', async () => {
  setRasterPoolSize(1);
  await runRasterJob('about', null);
  const order = [];
  const run = (name) => runRasterJob('about', null).then(() => order.push(name));
  const behind = inBackground({ isAwaited: true }, () => ['b1', 'b2', 'b3'].map(run));
  await Promise.all([...behind, run('f1'), run('f2')]);
  expect(order).toEqual(['b1', 'f1', 'f2', 'b2', 'b3']);
});
