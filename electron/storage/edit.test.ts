import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapOf, blockSvg, pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack, CLI } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { seeded } from '../../e2e/support/random';
import { editFor, perform, snapshot } from '../../e2e/support/themes';
import { LiveTheme } from '../studio/live-theme';
import { History } from './history';
import { hasJournal } from './journal';
import { openTheme } from './theme';

/** A process that saves edits without end: each stamps twelve files and theme.json with one number. */
function writerScript() {
  const outfile = join(tempFolder(), 'writer.cjs');
  const contents = `
    import { saveEdit } from './edit';
    const [folder, who, count] = process.argv.slice(2);
    (async () => {
      for (let n = 0; n < count; n++) {
        const stamp = process.pid + '-' + n;
        const files = Array.from({ length: 12 }, (_, at) => ({ path: 'art/' + who + at + '/any.svg', bytes: at === n % 12 ? null : Buffer.from(stamp) }));
        await saveEdit(folder, { label: '', files, patch: ({ waivers }) => [{ path: ['name'], value: stamp }, { path: ['waivers'], value: [...waivers, { rule: who, reason: stamp }] }] });
        console.log(n);
      }
    })();`;
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    outfile,
  });
  return outfile;
}

test('killed at any moment, a theme opens with each edit whole or absent', async () => {
  const [theme, script, random] = [themeWith(), writerScript(), seeded(5)];
  let interrupted = 0;
  for (let round = 0; round < 24; round++) {
    const child = spawn(process.execPath, [script, theme, 'a', '1e9']);
    await once(child.stdout, 'data');
    // Half the kills come at random, and half just as files start to move into place.
    const watcher = round % 2 ? watch(join(theme, 'art/a5')) : undefined;
    await (watcher
      ? once(watcher, 'change')
      : new Promise((resolve) => setTimeout(resolve, random.below(60))));
    child.kill('SIGKILL');
    watcher?.close();
    await once(child, 'exit');
    interrupted += Number(await hasJournal(theme));
    const { document } = await openTheme(theme);
    expect(Object.values(snapshot(join(theme, 'art')))).toEqual(Array(11).fill(document.name));
  }
  expect(interrupted).toBeGreaterThan(0);
});

test('three processes editing one theme lose none of each other’s edits', async () => {
  const [theme, script] = [themeWith(), writerScript()];
  const exits = await Promise.all(
    ['a', 'b', 'c'].map((who) => once(spawn(process.execPath, [script, theme, who, '15']), 'exit')),
  );
  expect(exits.map(([code]) => code)).toEqual([0, 0, 0]);
  const { document, drawings } = await openTheme(theme);
  expect([document.waivers.length, drawings.size]).toEqual([45, 33]);
});

test('any run of edits undoes and redoes through exactly the states that it went through', async () => {
  const id = fc.constantFrom('a', 'b', 'A');
  const operation = fc.oneof(
    fc.record({
      type: fc.constant('paint'),
      slot: fc.record({ id, dark: fc.boolean() }),
      bitmap: fc.nat(255).map((red) => bitmapOf(4, [red, 0, 0, 255])),
      bind: fc.constant({}),
    }),
    fc.record({
      type: fc.constant('delete-ids'),
      ids: fc.array(id, { minLength: 1, maxLength: 1 }),
    }),
    fc.record({ type: fc.constant('rename-id'), from: id, to: id, keepOriginal: fc.boolean() }),
    fc.record({ type: fc.constant('alias'), ids: fc.constant(['b']), target: id }),
    fc.record({
      type: fc.constant('set-role'),
      role: id,
      shades: fc.constantFrom(null, { light: '#112233' }),
      bind: fc.constant(['#ff0000']),
    }),
    fc.record({
      type: fc.constant('add-layer'),
      layer: fc.constant({ kind: 'builtin', enabled: false }),
    }),
  );
  const property = fc.asyncProperty(
    fc.array(operation, { minLength: 2, maxLength: 8 }),
    async (operations) => {
      const theme = themeWith({ 'a/any.svg': blockSvg() }, { layers: [] });
      const state = async () => ({
        ...snapshot(theme),
        'theme.json': (await openTheme(theme)).document,
      });
      const history = new History(theme);
      const states = [await state()];
      for (const one of operations) {
        const edit = await editFor(theme, one).catch(() => undefined);
        if (edit) await history.save({ ...edit, label: String(states.length) });
        if (history.undoLabel === String(states.length)) states.push(await state());
      }
      for (const [direction, expected] of [
        ...states
          .slice(0, -1)
          .reverse()
          .map((one) => ['undo', one]),
        ...states.slice(1).map((one) => ['redo', one]),
      ]) {
        await history[direction]();
        expect(await state()).toEqual(expected);
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 25 });
});

test('undo never overwrites an outside change, and steps past it', async () => {
  const theme = themeWith();
  const history = new History(theme);
  await history.save(await editFor(theme, { type: 'set-name', name: 'First' }));
  await history.save({
    label: 'Draw',
    files: [{ path: 'art/a/any.svg', bytes: Buffer.from('ours') }],
  });
  writeFiles(theme, { 'art/a/any.svg': 'theirs' });
  await expect(history.undo()).rejects.toThrow(/changed by something else/);
  await history.undo();
  expect([snapshot(theme)['art/a/any.svg'], (await openTheme(theme)).document.name]).toEqual([
    'theirs',
    'Test',
  ]);
});

test('a hand-edited theme.json keeps its unknown keys, layout and line ends', async () => {
  const theme = themeWith();
  const text =
    '{\r\n\t"formatVersion": 1,\r\n\t"ours": [1,   2],\r\n\t"name": "Café",\r\n\t"layers": [{"kind": "builtin", "note": "keep"}]\r\n}\r\n';
  writeFileSync(join(theme, 'theme.json'), `\ufeff${text}`);
  await perform(theme, { type: 'set-name', name: 'Bar' });
  expect(readFileSync(join(theme, 'theme.json'), 'utf8')).toBe(text.replace('Café', 'Bar'));
  await perform(theme, { type: 'switch-layer', index: 0, enabled: false });
  expect((await openTheme(theme)).document.layers).toEqual([
    { kind: 'builtin', note: 'keep', enabled: false },
  ]);
});

test.each([
  ['{\n "formatVersion": 1,\n "name": "x",\n}', /theme\.json: line 4: expected a name/],
  [
    '{\n "formatVersion": 1,\n "name": "x",\n "scales": [1,\n "big"]\n}',
    /line 5: scales\.1: expected number, found "big"/,
  ],
  ['{"formatVersion": 1,\n"name": "Caf\xe9"}', /line 2: the text is not UTF-8/],
  ['{\n<<<<<<< HEAD\n}', /line 2: an unresolved merge conflict/],
  ['{"formatVersion": 99, "name": []}', /format version 99, newer than this Artstack/],
])('a broken theme.json is refused with its line and cause, and not rewritten', (text, message) => {
  const theme = themeWith();
  writeFiles(theme, { 'theme.json': Buffer.from(text, 'latin1'), 'a.svg': blockSvg() });
  expect(artstack(['import', theme, join(theme, 'a.svg')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(snapshot(theme)).toEqual({ 'theme.json': text, 'a.svg': blockSvg() });
});

test('a disk that refuses a write gives a clear message and changes nothing', () => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) });
  const source = tempFolder({
    'a.png': pngOf(16, [1, 2, 3, 255]),
    'b.svg': `${blockSvg()}${' '.repeat(200_000)}`,
  });
  const before = snapshot(theme);
  const run = spawnSync(
    'sh',
    ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, CLI, 'import', theme, source],
    { encoding: 'utf8' },
  );
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Could not save to .*: the disk will not take a file this large/),
  });
  expect(snapshot(theme)).toEqual(before);
});

test('in a read-only folder, edits are held in order until they can be saved', async () => {
  const theme = themeWith();
  const live = await LiveTheme.open(theme, async () => undefined);
  const rename = (suffix) =>
    live.save(({ document }) => ({
      label: suffix,
      patch: () => [{ path: ['name'], value: document.name + suffix }],
    }));
  // Root may write anywhere, so it has to be someone else for a moment.
  const isRoot = process.geteuid() === 0;
  execFileSync('chmod', ['a+rx', process.env.ARTSTACK_TEST_TMP, join(theme, '..')]);
  chmodSync(theme, 0o555);
  if (isRoot) process.seteuid(65_534);
  try {
    await rename('1');
    await rename('2');
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(theme, 0o755);
  }
  expect(live.view.unsaved).toEqual({
    count: 2,
    cause: `Could not save to ${theme}: permission denied.`,
  });
  await live.save();
  live.close();
  expect([live.view.unsaved, (await openTheme(theme)).document.name]).toEqual([
    undefined,
    'Test12',
  ]);
});

test('nothing is written outside the theme, through a link or a planted journal', async () => {
  const outside = tempFolder();
  const linked = themeWith({ 'a/any.svg': blockSvg() });
  symlinkSync(outside, join(linked, 'art/b'));
  await expect(
    new History(linked).save({
      label: '',
      files: [{ path: 'art/b/any.svg', bytes: Buffer.from('x') }],
    }),
  ).rejects.toThrow(/does not write through links/);
  expect(readdirSync(outside)).toEqual([]);

  for (const path of ['art/../../planted', '.git/hooks/planted']) {
    const theme = themeWith();
    writeFiles(theme, {
      '.artstack/stage/0': 'x',
      '.artstack/stage/journal.json': JSON.stringify([{ path, before: null, writes: true }]),
    });
    expect((await openTheme(theme)).problems[0].message).toMatch(/could not be finished/);
    expect(existsSync(join(theme, path))).toBe(false);
  }
});
