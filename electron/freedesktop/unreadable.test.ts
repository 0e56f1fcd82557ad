import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, themeWith } from '../../e2e/support/art';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { findingsOf } from '../../e2e/support/findings';
import { IconTheme } from './icon-theme';
import { findLicense } from './license';

const FILES = {
  'T/index.theme':
    '[Icon Theme]\nDirectories=16,32,48\n[16]\nSize=16\n[32]\nSize=32\n[48]\nSize=48\n',
  'T/16/edit-copy.svg': blockSvg(),
};
/** Unlike a permission, a link to itself stops root too. */
const block = (path) => symlinkSync(path, path);

test('a lookup passes over what it cannot read and says so, but not of what is absent', async () => {
  const base = tempFolder(FILES);
  const blocked = ['T/32', 'hicolor'].map((path) => join(base, path));
  blocked.forEach(block);
  const theme = await IconTheme.open('T', { bases: [base, join(base, 'absent')] });
  expect((await theme.lookup('edit-copy', 32)).name).toBe('16/edit-copy.svg');
  expect(await theme.lookup('nothing', 32)).toBeNull();
  expect(theme.problems.map(({ file }) => file).sort()).toEqual(blocked);
});

test('a theme does not pass its check over an icon theme that is partly unreadable', async () => {
  const theme = themeWith({}, { layers: [{ kind: 'icon-theme-folder', path: 'T' }] });
  writeFiles(theme, FILES);
  block(join(theme, 'T/32'));
  expect(await findingsOf(theme, 'not-checked')).toMatchObject([{ file: 'T/32' }]);
});

test('a licence that cannot be read is an error, not a lack of one', async () => {
  const folder = tempFolder({ 'LICENSES/a.txt': 'a' });
  expect(await findLicense([folder])).toBeUndefined();
  block(join(folder, 'COPYING'));
  await expect(findLicense([folder])).rejects.toThrow(/COPYING: its links go round/);
});
