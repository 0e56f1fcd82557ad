import { expect, test } from 'vitest';
import { describeFit } from './outcome';

test('an outcome reads as a sentence', () => {
  expect(describeFit({ status: 'fitted' })).toBe('Fitted to the pixel grid.');
  expect(describeFit({ status: 'on-grid' })).toBe('Already on the pixel grid.');
  expect(describeFit({ status: 'left-alone', reason: 'it uses a mask' })).toBe(
    'Not fitted to the pixel grid, because it uses a mask.',
  );
});
