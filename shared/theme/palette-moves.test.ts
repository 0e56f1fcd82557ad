import { expect, test } from 'vitest';
import { hueOf, labOf } from '../color/nearness';
import { newDocument } from './document';
import { documentEdit } from './document-edits';
import { applyPatch, parseDocument } from './document-text';
import { accentAmong, changeAccent, changeGroup, familyGroups, roleGroups } from './palette-moves';

const COLORS = [
  { color: '#232629', role: 'foreground', ids: ['a', 'b', 'c', 'd', 'e'] },
  { color: '#da4453', role: 'error', ids: ['a', 'b', 'c', 'd'] },
  { color: '#3daee9', ids: ['a', 'b'] },
  { color: '#147eb8', ids: ['c'] },
  { color: '#3daee9', role: 'highlight', ids: ['d'] },
  { color: '#27ae60', ids: ['e'] },
];
const groupsOf = (document) => [
  ...roleGroups(document, COLORS),
  ...familyGroups(document.palette, COLORS),
];
const after = (document, operation) =>
  (operation.operations ?? [operation]).reduce(
    (before, one) =>
      parseDocument(documentEdit(one).patch(before).reduce(applyPatch, JSON.stringify(before))),
    document,
  );

test('a family moves on one appearance and leaves the other, and unsetting it leaves no rule', () => {
  const blues = (document) => groupsOf(document).find(({ name }) => name === 'Blues');
  const change = (document, shades) =>
    after(document, changeGroup(document.palette, blues(document), shades));
  const start = newDocument('Test');
  start.palette.colors['#147eb8'] = { dark: '#123456' };
  const moved = change(start, { light: '#e9643d' });
  expect(moved.palette.colors).toEqual({
    '#3daee9': { light: '#e9643d' },
    '#147eb8': { light: expect.not.stringMatching(/#e9643d|#147eb8/), dark: '#123456' },
  });
  expect(change(moved, {}).palette.colors).toEqual(start.palette.colors);
});

test('with no role of that name, the accent is the highlight, or the most used hue that means nothing else', () => {
  const start = newDocument('Test');
  const accent = accentAmong(groupsOf(start));
  expect(accent.map(({ name }) => name)).toEqual(['highlight', 'Blues']);
  const others = groupsOf(start).filter(({ name }) => name !== 'highlight');
  expect(accentAmong(others).map(({ name }) => name)).toEqual(['Blues']);
  const { palette } = after(start, changeAccent(start.palette, accent, { light: '#8e35c9' }));
  expect(Object.keys(palette.colors).sort()).toEqual(['#147eb8', '#3daee9']);
  const shades = [palette.roles.highlight, ...Object.values(palette.colors)].flatMap(
    ({ light, dark }) => [light, dark],
  );
  for (const hex of shades) expect(Math.abs(hueOf(labOf(hex)) - 308)).toBeLessThan(12);
});
