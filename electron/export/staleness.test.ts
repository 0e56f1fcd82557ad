import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, GREEN, pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { exportTheme, fresh } from '../../e2e/support/exports';
import { writeFiles } from '../../e2e/support/files';
import { resolverFor, snapshot } from '../../e2e/support/themes';
import { EXPORT_FORMATS } from '../../shared/export/options';
import { planExport } from './export';

const small = () =>
  themeWith({ 'a/16.png': pngOf(16, RED), 'b/any.svg': blockSvg() }, { scales: [1] });

async function staleIn(theme, out, options = {}) {
  const resolver = await resolverFor(theme);
  const plan = await planExport(resolver.theme, resolver, { format: 'png', ...options });
  return (await plan.compare(out)).stale;
}

test.each(EXPORT_FORMATS.flatMap((format) => [false, true].map((zip) => ({ format, zip }))))(
  '$format, zip $zip: output is stale before an export and after an edit, and only then',
  async (options) => {
    const [theme, out] = [small(), fresh()];
    const before = await staleIn(theme, out, options);
    expect(new Set(before.map(({ is }) => is))).toEqual(new Set(['missing']));
    expect(existsSync(out)).toBe(false);
    await exportTheme(theme, out, options);
    expect(await staleIn(theme, out, options)).toEqual([]);
    const exported = snapshot(join(out, '..'));
    writeFiles(theme, { 'art/a/16.png': pngOf(16, GREEN) });
    expect(await staleIn(theme, out, options)).toContainEqual(
      expect.objectContaining({ is: 'changed' }),
    );
    expect(snapshot(join(out, '..'))).toEqual(exported);
  },
);

test('each stale file is named with its cause, and other people’s files are not', async () => {
  const [theme, out] = [small(), fresh()];
  writeFiles(theme, { 'art/gone/16.png': pngOf(16, RED) });
  await exportTheme(theme, out);
  rmSync(join(theme, 'art/gone'), { recursive: true });
  rmSync(join(out, '16x16/a.png'));
  writeFiles(out, { '16x16/b.png': 'edited by hand', 'notes.txt': 'mine' });
  expect(await staleIn(theme, out)).toEqual([
    { path: '16x16/a.png', is: 'missing' },
    { path: '16x16/b.png', is: 'changed' },
    { path: '16x16/gone.png', is: 'left-over' },
  ]);
});

test('a clone with other line ends and without the hidden record is up to date', async () => {
  const [theme, out, options] = [small(), fresh(), { format: 'wx-cpp' }];
  const { files } = await exportTheme(theme, out, options);
  rmSync(join(out, '.artstack-wx-cpp-Test'));
  for (const file of files.map((name) => join(out, name)))
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\n', '\r\n'));
  expect(await staleIn(theme, out, options)).toEqual([]);
});

test('--check exits with 0 when up to date, 1 when stale, and 2 when it cannot tell', () => {
  const [theme, out] = [small(), fresh()];
  const run = (...flags) => artstack(['export', theme, '--format', 'png', '--out', out, ...flags]);
  expect(run().status).toBe(0);
  expect(run('--check')).toMatchObject({ status: 0, stdout: `${out} is up to date.\n` });
  writeFiles(theme, { 'art/a/16.png': pngOf(16, GREEN) });
  const stale = run('--check', '--json');
  expect([stale.status, stale.json().stale]).toEqual([1, [{ path: '16x16/a.png', is: 'changed' }]]);
  writeFiles(theme, { 'art/a/16.png': 'not a picture' });
  expect(run('--check')).toMatchObject({
    status: 2,
    stdout: `${out} could not be checked in full.\n`,
  });
});
