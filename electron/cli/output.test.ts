import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';

const ID = 'é😀\x1b]0;title\x07\r\x9b2J\u202e';
const SHOWN = String.raw`é😀\u001b]0;title\u0007\u000d\u009b2J\u202e`;
const OBEYED = /(?!\n)[\p{Cc}\u202e]/u;

const theme = themeWith({ [`${encodeURIComponent(ID)}/any.svg`]: svgOf('') });
const out = tempFolder();
const icons = tempFolder({
  'T/index.theme': '[Icon Theme]\nDirectories=16\n[16]\nSize=16\n',
  [`T/16/${ID}.svg`]: blockSvg(),
  [`${ID}.svg`]: '',
});

test.each([
  ['check', [theme]],
  ['diff', [theme, '--approve', '--id', ID]],
  ['render', [theme, ID, '--out', join(out, 'x.png')]],
  ['export', [theme, '--format', 'png', '--dry-run', '--out', out, `--${ID}`]],
  ['export', [theme, '--preset', ID]],
  ['import', [theme, icons, '--dry-run']],
  ['svg', [join(icons, `${ID}.svg`), '--as', 'repaired', '--out', out]],
  ['lookup', [join(icons, 'T'), ID]],
])('%s shows control characters rather than send them to the terminal', (command, args) => {
  const { stdout, stderr } = artstack([command, ...args]);
  expect(stdout + stderr).toContain(SHOWN);
  expect(stdout + stderr).not.toMatch(OBEYED);
});

test('JSON is as harmless, and holds the exact text', () => {
  const { stdout, json } = artstack(['check', theme, '--json']);
  expect(stdout).not.toMatch(OBEYED);
  expect(json().findings[0].id).toBe(ID);
});

test('a line break in an ID cannot forge a line of a check’s report', () => {
  const forged = themeWith({ 'x%0ATest%3A No findings/any.svg': svgOf('') });
  expect(artstack(['check', forged]).stdout).toContain(String.raw`x\u000aTest: No findings`);
});

test('nor one of a diff', () => {
  const forged = themeWith({ 'x%0ANo differences/any.svg': svgOf('<rect width="9" height="9"/>') });
  expect(artstack(['diff', themeWith(), forged]).stdout).toContain(
    String.raw`x\u000aNo differences`,
  );
});
