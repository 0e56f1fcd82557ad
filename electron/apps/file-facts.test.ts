import { readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../../e2e/support/files';

test('a later run reads only the files that have changed, and none is trusted while it is young', async () => {
  const [root, cache] = [tempFolder({ a: 'one', b: 'two' }), tempFolder()];
  vi.stubEnv('ARTSTACK_CACHE', cache);
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const run = async () => {
    vi.resetModules();
    const { switchCacheOn, flushCache } = await import('../cache/cache');
    const { factsOf } = await import('./file-facts');
    switchCacheOn();
    const read = [];
    const facts = await factsOf(
      'text',
      { root, paths: ['a', 'b'] },
      { label: '' },
      (bytes, path) => {
        read.push(path);
        return Buffer.from(bytes).toString();
      },
    );
    await flushCache();
    return { facts, read: read.sort() };
  };
  vi.useFakeTimers({ toFake: ['Date'], now: statSync(join(root, 'a')).ctimeMs });
  await run();
  expect(readdirSync(cache)).toEqual([]);
  vi.setSystemTime(Date.now() + 3_600_000);
  expect(await run()).toEqual({ facts: ['one', 'two'], read: ['a', 'b'] });
  expect(await run()).toEqual({ facts: ['one', 'two'], read: [] });
  writeFileSync(join(root, 'b'), 'TWO');
  utimesSync(join(root, 'b'), 1, 1);
  expect(await run()).toEqual({ facts: ['one', 'TWO'], read: ['b'] });
  rmSync(join(root, 'a'));
  expect(await run()).toEqual({ facts: [undefined, 'TWO'], read: [] });
});
