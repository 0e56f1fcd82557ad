import { expect, test } from 'vitest';
import { bitmapOf, CLEAR, RED } from '../../e2e/support/art';
import { applyGesture } from './gesture';
import { flipBox, wholeOf } from './tools';

const from = (text) => bitmapOf(4, (x, y) => (text.split(' ')[y][x] === '#' ? RED : CLEAR));
const show = ({ data }) =>
  [0, 1, 2, 3]
    .map((y) => [0, 1, 2, 3].map((x) => (data[(y * 4 + x) * 4 + 3] ? '#' : '.')).join(''))
    .join(' ');
const BLANK = '.... .... .... ....';
const CORNER = { x: 0, y: 0, width: 2, height: 2 };

test.each([
  [
    'a quick pencil stroke has no gaps',
    BLANK,
    {
      tool: 'pencil',
      path: [
        [0, 0],
        [3, 0],
        [3, 2],
      ],
    },
    '#### ...# ...# ....',
  ],
  [
    'the eraser clears',
    '#### #### #### ####',
    { tool: 'eraser', path: [[1, 1]] },
    '#### #.## #### ####',
  ],
  [
    'a line joins only its ends',
    BLANK,
    {
      tool: 'line',
      path: [
        [0, 0],
        [3, 0],
        [3, 3],
      ],
    },
    '#... .#.. ..#. ...#',
  ],
  [
    'a rectangle is an outline',
    BLANK,
    {
      tool: 'rectangle',
      path: [
        [2, 2],
        [0, 0],
      ],
    },
    '###. #.#. ###. ....',
  ],
  [
    'Shift fills a rectangle',
    BLANK,
    {
      tool: 'rectangle',
      path: [
        [2, 2],
        [0, 0],
      ],
      isFilled: true,
    },
    '###. ###. ###. ....',
  ],
  [
    'a fill does not leak through corners',
    '..#. .#.. #... ....',
    { tool: 'fill', path: [[0, 0]] },
    '###. ##.. #... ....',
  ],
  [
    'paint stays in the selection',
    BLANK,
    { tool: 'fill', path: [[0, 0]], selection: CORNER },
    '##.. ##.. .... ....',
  ],
  [
    'a selection moves without wiping what it lands on',
    '#... .... .... ...#',
    {
      tool: 'select',
      path: [
        [0, 0],
        [2, 2],
      ],
      selection: CORNER,
    },
    '.... .... ..#. ...#',
  ],
])('%s', (_, before, { selection, ...gesture }, after) => {
  const bitmap = from(before);
  expect(
    show(applyGesture({ bitmap, selection }, { color: RED, isFilled: false, ...gesture }).bitmap),
  ).toBe(after);
  expect(show(bitmap)).toBe(before);
});

test('a flip mirrors the whole drawing or just the selection', () => {
  const bitmap = from('#... .... .... ..#.');
  expect(show(flipBox(bitmap, wholeOf(bitmap), 'vertical'))).toBe('..#. .... .... #...');
  expect(show(flipBox(bitmap, CORNER, 'horizontal'))).toBe('.#.. .... .... ..#.');
});
