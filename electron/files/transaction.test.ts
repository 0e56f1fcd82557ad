import { chmodSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blockSvg, GREEN, pngOf, RED, themeWith } from '../../e2e/support/art';
import { exportTheme, fresh } from '../../e2e/support/exports';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { interrupted } from '../../e2e/support/interrupted';
import { snapshot } from '../../e2e/support/themes';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';
import { listTrash } from '../storage/trash';
import { hashOf } from './hash';

const IDS = ['a', 'b', 'c', 'd'];
const source = tempFolder(Object.fromEntries(IDS.map((id) => [`${id}.png`, pngOf(16, GREEN)])));
const small = () =>
  themeWith({ 'a/16.png': pngOf(16, RED), 'd/16.png': pngOf(16, RED) }, { scales: [1] });
const idsOf = async (theme) => [...(await openTheme(theme)).drawings.keys()].sort();
const LONG_AGO = new Date(Date.now() - 20_000);
const other = { label: '', files: [{ path: 'art/other/any.svg', bytes: Buffer.from(blockSvg()) }] };

/** An import that has stopped itself, as under Ctrl+Z, with its lock gone quiet for 20 seconds. */
async function suspendedImport(theme, on) {
  const run = interrupted(['import', theme, source], { signal: 'SIGSTOP', on });
  onTestFinished(() => void run.child.kill('SIGKILL'));
  await run.says('SIGSTOP');
  while (!/\) T /.test(readFileSync(`/proc/${run.child.pid}/stat`, 'utf8')))
    await new Promise(setImmediate);
  utimesSync(join(theme, '.artstack/lock'), LONG_AGO, LONG_AGO);
  return run;
}

test('one refused rename takes back the others, in an edit and in an export', async () => {
  const [theme, out] = [small(), fresh()];
  const before = snapshot(theme);
  const run = await interrupted(['import', theme, source], { refuse: 'art/d/16.png$' }).ended;
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/d.16\.png: permission denied/),
  });
  expect(run.calls.filter((call) => call.endsWith('art/d/16.png')).length).toBeGreaterThan(1);
  expect([snapshot(theme), readdirSync(join(theme, 'art'))]).toEqual([before, ['a', 'd']]);
  expect(await idsOf(theme)).toEqual(['a', 'd']);

  await exportTheme(theme, out);
  const exported = snapshot(out);
  const next = themeWith({ 'a/16.png': pngOf(16, GREEN), 'b/24.png': pngOf(24, RED) });
  const args = ['export', next, '--format', 'png', '--out', out];
  expect((await interrupted(args, { refuse: '-png-Test$' }).ended).status).toBe(2);
  expect([snapshot(out), readdirSync(out).length]).toEqual([exported, 2]);
});

test('if taking back is refused too, it says so, and the next opening takes it back', async () => {
  const theme = small();
  const before = snapshot(theme);
  const { stderr } = await interrupted(['import', theme, source], {
    refuse: 'art/d/16.png$|\\.old ',
  }).ended;
  expect(stderr).toMatch(/Some files had changed by then, and could not be put back/);
  expect(snapshot(theme)).not.toEqual(before);
  await openTheme(theme);
  expect(snapshot(theme)).toEqual(before);
});

test('Ctrl+C either changes nothing or does not stop the save', async () => {
  const theme = small();
  const before = snapshot(theme);
  const early = await interrupted(['import', theme, source], {
    signal: 'SIGINT',
    on: '^writeFile .*stage',
  }).ended;
  expect([early.status ?? early.signal, snapshot(theme)]).toEqual([
    expect.toBeOneOf([130, 'SIGINT']),
    before,
  ]);
  const late = await interrupted(['import', theme, source], {
    signal: 'SIGINT',
    on: '^rename .*/art/',
  }).ended;
  expect([late.status, Object.keys(snapshot(join(theme, 'art'))).length]).toEqual([0, 4]);
});

test('contents and the journal are synced before files move, and their folders before it goes', async () => {
  const theme = small();
  const { calls } = await interrupted(['import', theme, source]).ended;
  const moves = calls.flatMap((call, at) => {
    const [, from, to] = /^rename (\S+) (\S+\/art\/\S+)$/.exec(call) ?? [];
    return from ? [{ from, to, at }] : [];
  });
  expect(moves).toHaveLength(4);
  const journalAt = calls.findIndex((call) => /^rename .*journal\.json$/.test(call));
  const clearedAt = calls.findIndex((call) => /^rm .*journal\.json$/.test(call));
  for (const { from, to, at } of moves) {
    expect(calls.slice(0, journalAt)).toContain(`sync ${from}`);
    expect(calls.slice(journalAt, at)).toContain(`sync ${dirname(from)}`);
    for (const folder of [dirname(to), join(theme, 'art')])
      expect(calls.slice(at, clearedAt)).toContain(`sync ${folder}`);
  }
});

test('a new export’s files and folders are synced before it appears', async () => {
  const out = fresh();
  const { calls } = await interrupted(['export', small(), '--format', 'png', '--out', out]).ended;
  const movedAt = calls.findIndex((call) => call.startsWith('rename ') && call.endsWith(` ${out}`));
  const [, partial] = calls[movedAt].split(' ');
  const files = Object.keys(snapshot(out));
  expect(files).toHaveLength(3);
  for (const path of files.flatMap((file) => [file, dirname(file)]))
    expect(calls.slice(0, movedAt)).toContain(`sync ${join(partial, path)}`);
});

test('a suspended process keeps its lock, and both edits arrive whole', async () => {
  const theme = small();
  const run = await suspendedImport(theme, '^writeFile .*stage');
  let waits = 0;
  await saveEdit(theme, other, {
    onProgress: ({ label }) =>
      label.startsWith('Waiting') && ++waits === 5 && run.child.kill('SIGCONT'),
  });
  expect(waits).toBeGreaterThanOrEqual(5);
  expect([(await run.ended).status, await idsOf(theme)]).toEqual([0, [...IDS, 'other']]);
});

test.each([
  ['staging', '^sync .*stage', ['a', 'd', 'other']],
  ['moving', '^rename .*/art/', [...IDS, 'other']],
])(
  'a silent holder on another machine is overtaken while %s, and then fails',
  async (_, on, ids) => {
    const theme = small();
    const run = await suspendedImport(theme, on);
    writeFileSync(join(theme, '.artstack/lock'), 'elsewhere\n1');
    utimesSync(join(theme, '.artstack/lock'), LONG_AGO, LONG_AGO);
    await saveEdit(theme, other);
    const settled = snapshot(theme);
    run.child.kill('SIGCONT');
    expect(await run.ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/took them over/),
    });
    expect([await idsOf(theme), snapshot(theme)]).toEqual([ids, settled]);
  },
);

test('a journal of version 0.1.0 is finished, but for a file changed since', async () => {
  const theme = themeWith({
    'done/any.svg': 'new',
    'due/any.svg': 'old',
    'gone/any.svg': 'old',
    'theirs/any.svg': 'theirs',
  });
  const steps = ['done', 'due', 'gone', 'theirs'].map((id) => ({
    path: `art/${id}/any.svg`,
    before: hashOf('old'),
    writes: id !== 'gone',
  }));
  writeFiles(join(theme, '.artstack/stage'), {
    1: 'new',
    3: 'new',
    'journal.json': JSON.stringify(steps),
  });
  await openTheme(theme);
  expect(snapshot(join(theme, 'art'))).toEqual({
    'done/any.svg': 'new',
    'due/any.svg': 'new',
    'theirs/any.svg': 'theirs',
  });
});

test('an image may be edited wherever it lies, keeping its mode and a copy in the trash', async () => {
  const app = tempFolder({ 'res/open.xpm': 'old', 'src/gone.PNG': 'old', 'main.cpp': 'code' });
  chmodSync(join(app, 'res/open.xpm'), 0o755);
  const save = (...files) => saveEdit(app, { label: '', files });
  await save(
    { path: 'res/open.xpm', bytes: Buffer.from('new') },
    { path: 'src/gone.PNG', bytes: null },
  );
  for (const path of ['main.cpp', '.git/a.png', 'res/.cache/a.png', '../a.png'])
    await expect(save({ path, bytes: Buffer.from('x') })).rejects.toThrow(
      /not a file that Artstack may change/,
    );
  expect(snapshot(app)).toEqual({ 'main.cpp': 'code', 'res/open.xpm': 'new' });
  expect(statSync(join(app, 'res/open.xpm')).mode & 0o777).toBe(0o755);
  const trashed = await listTrash(app, (path) => ({ path }));
  expect(trashed.map(({ drawing }) => drawing.path).sort()).toEqual([
    'res/open.xpm',
    'src/gone.PNG',
  ]);
  expect(await listTrash(app)).toEqual([]);
});
