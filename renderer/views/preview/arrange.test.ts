import { expect, test } from 'vitest';
import { groupIds, leadingFirst, leadingIds, sortIds } from './arrange';

const ids = ['wxART_CUT', 'wxART_COPY', 'pen10', 'pen2'];
const theme = { document: { icons: { pen2: { tags: ['No tag', 'draw'] } } } };
const listed = (workspace) => leadingFirst(ids, leadingIds({ ids, theme, ...workspace }));

test('own icons lead in an app and in a theme with custom IDs, and nowhere else', () => {
  expect(listed({ owners: [1, 0, 0, 0] })).toEqual(['wxART_COPY', 'pen10', 'pen2', 'wxART_CUT']);
  expect(listed({ owners: [1, 0, 1, 1], app: {} })[0]).toBe('wxART_COPY');
  expect(listed({ owners: [1, 0, 1, 1] })).toEqual(ids);
  expect(listed({ owners: [1, 0, 0, 0], theme: null })).toEqual(ids);
});

test('names sort as they are shown, with numbers by value', () => {
  expect(sortIds(ids, 'name', new Map(), () => 0)).toEqual([
    'wxART_COPY',
    'wxART_CUT',
    'pen2',
    'pen10',
  ]);
});

test('an icon is under each of its tags, even one named like another section', () => {
  const sections = groupIds(ids, 'tag', { theme }, new Set(['pen2', 'pen10']), new Map());
  expect(sections.map(({ title, ids: members }) => `${title}: ${members}`)).toEqual([
    'draw: pen2',
    'No tag: pen2',
    'No tag: pen10',
    'Not in this theme: wxART_CUT,wxART_COPY',
  ]);
  expect(new Set(sections.map(({ key }) => key)).size).toBe(4);
});
