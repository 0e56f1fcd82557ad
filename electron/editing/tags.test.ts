import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, themeWith } from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { drawn, perform } from '../../e2e/support/themes';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';

const ART = { 'a/any.svg': blockSvg('#dc1e1e'), 'b/any.svg': blockSvg('#148c3c') };
const iconsOf = async (theme) => (await openTheme(theme)).document.icons;
const tag = (theme, ids, add, remove = []) => perform(theme, { type: 'tag', ids, add, remove });

test('tags are added to and removed from many IDs in one step, and change no picture', async () => {
  const theme = themeWith(ART, { formatVersion: 2 });
  const text = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const [before, { recipe }] = [text(), await drawn(theme, 'a')];
  const many = Array.from({ length: 3000 }, (_, at) => `icon${at}`);
  const reversal = await tag(theme, ['a', 'constructor', ...many], ['tools', 'edit', 'tools']);
  expect(await iconsOf(theme)).toMatchObject({
    a: { tags: ['edit', 'tools'] },
    constructor: { tags: ['edit', 'tools'] },
    icon2999: { tags: ['edit', 'tools'] },
  });
  expect((await drawn(theme, 'a')).recipe).toEqual(recipe);
  await saveEdit(theme, reversal);
  expect(text()).toEqual(before);

  await tag(theme, ['a', 'b'], ['edit']);
  await tag(theme, ['a'], ['file'], ['edit']);
  expect(await iconsOf(theme)).toEqual({ a: { tags: ['file'] }, b: { tags: ['edit'] } });
  await tag(theme, ['a', 'b'], [], ['edit', 'file']);
  expect(text()).toEqual(before);
});

test('an ID’s entry follows a rename, a duplicate and a delete', async () => {
  const entry = { fit: false, tags: ['edit'], other: 1 };
  const theme = themeWith(ART, { formatVersion: 2, icons: { a: entry } });
  await perform(theme, { type: 'rename-id', from: 'a', to: 'c', keepOriginal: false });
  expect(await iconsOf(theme)).toEqual({ c: entry });
  await perform(theme, { type: 'rename-id', from: 'c', to: 'd', keepOriginal: true });
  expect(await iconsOf(theme)).toEqual({ c: entry, d: entry });
  await perform(theme, { type: 'delete-ids', ids: ['c'] });
  expect(await iconsOf(theme)).toEqual({ d: entry });
  await perform(theme, { type: 'delete-drawings', paths: ['art/d/any.svg'] });
  expect(await iconsOf(theme)).toBeUndefined();
});

test('tagging adopts an app, and is refused by format 1', async () => {
  const app = tempFolder({ 'icons/a.svg': blockSvg('#dc1e1e') });
  await tag(app, ['a'], ['edit']);
  expect(await iconsOf(app)).toEqual({ a: { tags: ['edit'] } });
  await expect(tag(themeWith(ART, { formatVersion: 1 }), ['a'], ['edit'])).rejects.toThrow(
    /Upgrade the theme first/,
  );
});
