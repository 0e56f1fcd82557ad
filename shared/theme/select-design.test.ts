import { expect, test } from 'vitest';
import { parseDrawingPath } from './drawing';
import { selectDesign } from './select-design';

test.each([
  ['16.svg 32.svg', 16, 32, '16.svg', 32],
  ['16.svg 32.svg', 32, 32, '32.svg', 32],
  ['16.svg 22.svg 32.svg', 24, 24, '22.svg', 22],
  ['16.svg 22.svg 32.svg', 24, 30, '22.svg', 28],
  ['16.svg 22.svg 32.svg', 24, 36, '22.svg', 33],
  ['16.svg 22.svg 32.svg', 24, 48, '22.svg', 44],
  ['20.svg 32.svg', 24, 48, '20.svg', 48],
  ['any.svg 22.svg', 24, 24, 'any.svg', 24],
  ['16.png 16.svg', 16, 16, '16.png', 16],
  ['16.png 16.svg 32.png', 16, 32, '16.svg', 32],
  ['16.svg 16@2x.svg', 16, 24, '16.svg', 24],
  ['16.svg 16@2x.svg', 16, 48, '16@2x.svg', 48],
  ['16.png 16@2x.png 32.png', 16, 32, '16@2x.png', 32],
  ['16.png 16@2x.png 24.png', 16, 24, '16@2x.png', 24],
  ['16.png 24.png 32.png', 16, 24, '24.png', 24, 16],
  ['16.png any.svg', 16, 20, 'any.svg', 20, 16],
  ['16@2x.png any.svg', 16, 16, 'any.svg', 16, 16],
  ['16.png', 16, 32, '16.png', 32],
  ['48.png', 24, 24, '48.png', 24],
])(
  '%s, for %i DIPs on %i px: %s at %i px',
  (names, logical, pixels, name, side, borrowedFor = undefined) => {
    const drawings = names.split(' ').map((file) => parseDrawingPath(`art/a/${file}`));
    const choice = selectDesign([drawings], logical, pixels);
    expect([choice.drawing.path, choice.pixels, choice.borrowedFor]).toEqual([
      `art/a/${name}`,
      side,
      borrowedFor,
    ]);
  },
);
