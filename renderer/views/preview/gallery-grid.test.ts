import { expect, test } from 'vitest';
import { layOutGrid, slotAfterKey, slotsIn } from './gallery-grid';

// a b c / d, then a heading, then e f g / h i
const sections = [
  { key: 'one', ids: [...'abcd'] },
  { key: 'two', title: 'Two', ids: [...'efghi'] },
];
const grid = layOutGrid(sections, 166, { width: 48, height: 48 });

test.each([
  ['b', 'ArrowDown', 'd'],
  ['d', 'ArrowDown', 'e'],
  ['g', 'ArrowUp', 'd'],
  ['g', 'ArrowDown', 'i'],
  ['d', 'ArrowRight', 'e'],
  ['a', 'ArrowLeft', 'a'],
  ['b', 'PageDown', 'i'],
  ['none', 'ArrowDown', 'a'],
  ['none', 'End', 'i'],
  ['a', 'x', undefined],
])('from %s, %s leads to %s', (from, key, to) => {
  expect(grid.slots[slotAfterKey(grid, key, grid.slots.indexOf(from), 800)]).toBe(to);
});

test('a box touches tiles across sections, and the same ones in the second pane', () => {
  const touched = (left) =>
    slotsIn(grid, { left, top: 20, width: 50, height: 130 }).map((slot) => grid.slots[slot]);
  expect(touched(70)).toEqual([...'bcfg']);
  expect(touched(70 + 166)).toEqual([...'bcfg']);
  expect(slotsIn(grid, { left: 0, top: 110, width: 166, height: 20 })).toEqual([]);
});

test('a tile wider than the room still gets a row', () => {
  expect(layOutGrid(sections, 100, { width: 500, height: 500 }).rows).toHaveLength(9);
});
