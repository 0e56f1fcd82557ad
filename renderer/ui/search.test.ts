import { expect, test } from 'vitest';
import { searchItems } from './search';

test('a search finds words in any order, and puts names that start with it first', () => {
  const names = ['copy-to-editor', 'edit', 'EDIT_COPY', 'edit-copy-symbolic'];
  expect(searchItems(names, 'edit copy', String)).toEqual([
    'EDIT_COPY',
    'edit-copy-symbolic',
    'copy-to-editor',
  ]);
});
