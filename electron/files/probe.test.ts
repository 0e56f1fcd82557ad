import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exists, isFolder, listFolder } from './probe';

test('only a path with nothing at it counts as nothing', async () => {
  const root = await mkdtemp(join(tmpdir(), 'artstack-probe-'));
  onTestFinished(() => rm(root, { recursive: true }));
  await mkdir(join(root, 'folder'));
  await writeFile(join(root, 'folder/file'), '');
  await symlink('loop', join(root, 'loop'));

  expect((await listFolder(join(root, 'folder'))).map(({ name }) => name)).toEqual(['file']);
  for (const path of [join(root, 'gone'), join(root, 'folder/file/below')])
    expect([await exists(path), await isFolder(path), await listFolder(path)]).toEqual([
      false,
      false,
      [],
    ]);
  for (const probe of [exists, isFolder, listFolder])
    await expect(probe(join(root, 'loop/below'))).rejects.toThrow(/loop.below: its links go round/);
});
