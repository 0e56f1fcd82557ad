import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { writeAtomically } from './write';

test('a link stays, and its target is replaced with the same mode or created', async () => {
  const folder = tempFolder({ 'real/old': 'old' });
  chmodSync(join(folder, 'real/old'), 0o660);
  for (const name of ['old', 'new']) {
    symlinkSync(`real/${name}`, join(folder, name));
    await writeAtomically(join(folder, name), 'ours');
    expect(lstatSync(join(folder, name)).isSymbolicLink()).toBe(true);
  }
  expect(snapshot(folder)).toEqual({ 'real/new': 'ours', 'real/old': 'ours' });
  expect(statSync(join(folder, 'real/old')).mode & 0o777).toBe(0o660);
});

test('a pipe is written to, and a folder is refused', async () => {
  const folder = tempFolder();
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [read] = await Promise.all([readFile(pipe, 'utf8'), writeAtomically(pipe, 'ours')]);
  expect([read, lstatSync(pipe).isFIFO()]).toEqual(['ours', true]);
  await expect(writeAtomically(folder, 'ours')).rejects.toThrow(/it is a folder/);
  expect(readdirSync(folder)).toEqual(['pipe']);
});

test('a report can go to standard output', () => {
  const link = join(tempFolder(), 'stdout');
  symlinkSync('/dev/fd/1', link);
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) }, { scales: [1] });
  expect(artstack(['diff', theme, theme, '--report', link])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^<!doctype html>[\s\S]*<\/html>\n$/),
  });
});
