import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { writeFiles } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { baselineSide } from './baseline';

const DOCUMENT = { scales: [1, 2] };
const ART = { 'a/16.png': pngOf(16, RED), 'b/any.svg': blockSvg() };
const nudged = pngOf(16, (x, y) => (x === 3 && y === 3 ? [221, 30, 30, 255] : RED));

test('one pixel changed by one level is a difference, in just the cells that show it', () => {
  const run = artstack([
    'diff',
    themeWith(ART, DOCUMENT),
    themeWith({ ...ART, 'a/dark/menu/16.png': nudged }, DOCUMENT),
    '--json',
  ]);
  expect(run.status).toBe(1);
  expect(run.json().changes).toMatchObject([
    { id: 'a', client: 'wxART_MENU_C', scale: 1, appearance: 'dark', kind: 'changed', pixels: 1 },
    { id: 'a', client: 'wxART_MENU_C', scale: 2, appearance: 'dark', kind: 'changed', pixels: 4 },
  ]);
});

test('files saved again with the same pixels make no difference and no output', () => {
  const resaved = {
    'a/16.png': execFileSync('convert', ['png:-', '-interlace', 'PNG', 'png8:-'], {
      input: ART['a/16.png'],
    }),
    'b/any.svg': `<!-- again -->\n${blockSvg('rgb(220, 30, 30)')}`,
  };
  expect(artstack(['diff', themeWith(ART, DOCUMENT), themeWith(resaved, DOCUMENT)])).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('changes are approved one at a time or all at once, each in files of its own', () => {
  const theme = themeWith(ART, DOCUMENT);
  const kinds = (...flags) => {
    const run = artstack(['diff', theme, '--json', ...flags]);
    return [run.status, ...new Set(run.json().changes.map(({ id, kind }) => `${id} ${kind}`))];
  };
  expect(kinds('--fail-on', 'changed')).toEqual([0, 'a added', 'b added']);
  kinds('--approve');
  const approved = snapshot(join(theme, 'baseline/msw-3.2'));
  expect([kinds(), Object.keys(approved)]).toEqual([[0], ['a.json', 'a.png', 'b.json', 'b.png']]);

  writeFiles(theme, { 'art/a/16.png': nudged });
  rmSync(join(theme, 'art/b'), { recursive: true });
  expect(artstack(['diff', theme, '--format', 'junit']).stdout).toMatch(/tests="2" failures="2"/);
  kinds('--approve', '--id', 'a');
  expect(kinds()).toEqual([1, 'b removed']);
  expect(snapshot(join(theme, 'baseline/msw-3.2'))['b.png']).toBe(approved['b.png']);
  kinds('--approve');
  expect([kinds(), Object.keys(snapshot(join(theme, 'baseline/msw-3.2')))]).toEqual([
    [0],
    ['a.json', 'a.png'],
  ]);
});

test('a broken icon cannot be approved, and a broken baseline is named', () => {
  const theme = themeWith(ART, DOCUMENT);
  artstack(['diff', theme, '--approve']);
  writeFiles(theme, { 'art/b/any.svg': '<svg' });
  expect(artstack(['diff', theme, '--approve'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/b cannot be approved while it is broken/),
  });
  writeFiles(theme, { 'baseline/msw-3.2/a.json': '{' });
  expect(artstack(['diff', theme])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.json: line 1/),
  });
});

test('art that cannot be read is never approved as removed, and never passes', () => {
  const theme = themeWith(
    { 'a/16.png': ART['a/16.png'] },
    { scales: [1], layers: [{ kind: 'folder', path: 'old' }] },
  );
  writeFiles(theme, { 'old/lent.png': pngOf(16, RED) });
  expect(artstack(['diff', theme, '--approve']).status).toBe(0);
  const approved = snapshot(join(theme, 'baseline'));
  const refusal = (id) => ({
    status: 2,
    stderr: expect.stringMatching(
      `${id} cannot be approved while some of its art may be out of reach`,
    ),
  });

  renameSync(join(theme, 'old'), join(theme, 'away'));
  expect(artstack(['diff', theme, '--approve'])).toMatchObject(refusal('lent'));
  expect(artstack(['diff', theme, '--id', 'a', '--format', 'junit'])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/failures="1"[\s\S]*this layer is left out/),
  });
  renameSync(join(theme, 'away'), join(theme, 'old'));

  rmSync(join(theme, 'art/a'), { recursive: true });
  symlinkSync('unmounted', join(theme, 'art/a'));
  expect(artstack(['diff', theme, '--approve'])).toMatchObject(refusal('a'));
  expect(snapshot(join(theme, 'baseline'))).toEqual(approved);
});

test('a baseline that cannot be listed is not an empty one', async () => {
  const theme = themeWith(ART, DOCUMENT);
  symlinkSync('baseline', join(theme, 'baseline'));
  await expect(baselineSide(theme, DEFAULT_TARGET)).rejects.toThrow(/links go round in a circle/);
});
