import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, pngOf, RED } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';

const APP = {
  'res/16/a.png': pngOf(16, RED),
  'res/128/a.png': pngOf(128, RED),
  'res/16/b.png': pngOf(16, RED),
  'res/16/gone.png': pngOf(16, RED),
};
const INDEX =
  '[Icon Theme]\nName=T\nDirectories=16,48\n[16]\nSize=16\nType=Fixed\n[48]\nSize=48\nType=Fixed\n';

function changesIn(run) {
  return [
    ...new Set(
      run.json().changes.map(({ id, kind, size }) => [id, kind, size].filter(Boolean).join(' ')),
    ),
  ].sort();
}

function repository(files) {
  const folder = tempFolder(files);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.org', ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  git('init', '-q', '-b', 'main');
  git('add', '-A');
  git('commit', '-qm', 'First');
  return { folder, git };
}

test('two apps are compared, also at a size that no scale reaches', () => {
  const { 'res/16/gone.png': _, ...rest } = APP;
  const run = artstack([
    'diff',
    tempFolder(APP),
    tempFolder({ ...rest, 'res/128/a.png': pngOf(128, BLUE) }),
    '--json',
  ]);
  expect([run.status, changesIn(run)]).toEqual([1, ['a changed 128', 'gone removed']]);
});

test('two icon themes are compared at each folder’s size', () => {
  const before = tempFolder({
    'index.theme': INDEX,
    '16/a.svg': blockSvg(),
    '48/a.svg': blockSvg(),
    '16/same.svg': blockSvg(),
  });
  const after = tempFolder({
    'index.theme': INDEX,
    '16/a.svg': blockSvg(),
    '48/a.svg': blockSvg('#00f'),
    '16/same.svg': `${blockSvg()}\n`,
    '48/new.png': pngOf(48, RED),
  });
  const run = artstack(['diff', before, after, '--json']);
  expect([run.status, changesIn(run)]).toEqual([1, ['a changed 48', 'new added 48']]);
  expect(artstack(['diff', before, after]).stdout).toMatch(/^a changed: at 48 px, on light/m);
  expect(artstack(['diff', before, tempFolder(APP)])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/only with another icon theme/),
  });
});

test('--against compares a folder with a git revision, and leaves no trace', () => {
  const { folder, git } = repository({ ...APP, '.gitattributes': 'res export-ignore\n' });
  const scratch = tempFolder();
  const diff = (path, revision) =>
    artstack(['diff', path, '--against', revision, '--json'], {
      cwd: folder,
      env: { TMPDIR: scratch },
    });
  expect(diff('.', 'main').status).toBe(0);

  writeFiles(folder, { 'res/16/b.png': pngOf(16, BLUE), 'extra/c.png': pngOf(16, RED) });
  rmSync(join(folder, 'res/16/gone.png'));
  const status = git('status', '--porcelain');
  expect(changesIn(diff('.', 'main'))).toEqual(['b changed', 'c added', 'gone removed']);
  expect(changesIn(diff('res', 'HEAD'))).toEqual(['b changed', 'gone removed']);
  expect(changesIn(diff('extra', 'main'))).toEqual(['c added']);
  expect(diff('.', 'trunk')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has no revision "trunk"/),
  });
  expect([git('status', '--porcelain'), readdirSync(scratch)]).toEqual([status, []]);
});

test('--against outside a repository is an error, and not an empty comparison', () => {
  expect(artstack(['diff', tempFolder(APP), '--against', 'main'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not a git repository/),
  });
});
