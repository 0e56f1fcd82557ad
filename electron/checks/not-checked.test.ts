import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { findingsOf } from '../../e2e/support/findings';
import { itemsOf } from '../../shared/checks/finding';

const over = (path, art = {}) => themeWith(art, { layers: [{ kind: 'folder', path }] });

test('a layer’s file that cannot be drawn or judged is an error', async () => {
  const theme = over('loose', { 'own/16.png': pngOf(16, RED).slice(0, 50) });
  writeFiles(theme, {
    'loose/good.svg': blockSvg(),
    // wx reads it, but it is not XML, so there is no design to compare with.
    'loose/unclosed.svg': blockSvg().replace('</svg>', ''),
    'loose/half.png': pngOf(16, RED).slice(0, 50),
  });
  expect(await findingsOf(theme, 'broken-file', 'not-checked')).toMatchObject([
    { rule: 'broken-file', id: 'half', message: expect.stringMatching(/half\.png: the PNG data/) },
    { rule: 'broken-file', id: 'own' },
    { rule: 'not-checked', severity: 'error', file: 'loose/unclosed.svg' },
  ]);
});

test('a layer that is there but is not read fails the check; one that is absent does not', () => {
  const outside = tempFolder({ 'x.svg': blockSvg() });
  const { status, json } = artstack(['check', over(outside), '--json']);
  expect(status).toBe(1);
  expect(json().findings[0]).toMatchObject({ rule: 'not-checked', file: outside });
  expect(artstack(['check', over(outside), '--allow-folder', outside]).status).toBe(0);
  expect(artstack(['check', over('gone')]).status).toBe(0);
});

test('a folder of drawings that cannot be listed is an error', async () => {
  const theme = themeWith({ 'x/any.svg': blockSvg() });
  symlinkSync('loop', join(theme, 'art/loop'));
  expect(await findingsOf(theme, 'not-checked', 'unused-file')).toMatchObject([
    { rule: 'not-checked', file: 'art/loop' },
  ]);
});

test('an alias of a broken icon names the same file, which counts once', async () => {
  const theme = themeWith({ 'copy/any.svg': '<svg <' }, { aliases: { zip: 'copy' } });
  const findings = await findingsOf(theme, 'broken-file');
  expect(itemsOf(findings).map(({ id, file }) => [id, file])).toEqual([
    ['copy', 'art/copy/any.svg'],
    ['zip', 'art/copy/any.svg'],
  ]);
  expect(JSON.stringify(findings)).not.toContain(theme);
  expect(JSON.stringify(findings)).not.toContain('2 files');
});
