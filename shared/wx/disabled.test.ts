import { expect, test } from 'vitest';
import { createBitmap } from './bitmap';
import { disableBitmap, disabledRule } from './disabled';
import { square } from './size';

test.each([
  ['button', 'msw', '3.2', 'light', [233, 193, 153, 200]],
  ['button', 'msw', '3.2', 'dark', [233, 193, 153, 200]],
  ['button', 'msw', '3.3', 'light', [233, 193, 153, 200]],
  ['button', 'msw', '3.3', 'dark', [131, 65, 0, 200]],
  ['toolbar', 'msw', '3.3', 'dark', [119, 119, 119, 200]],
  ['toolbar', 'gtk', '3.2', 'dark', [200, 100, 0, 100]],
])('a disabled %s on %s with wx %s, on %s', (control, platform, wx, appearance, expected) => {
  const { look } = disabledRule(control, { platform, wx }, appearance);
  const orange = createBitmap(square(1), Uint8Array.of(200, 100, 0, 200));
  expect([...disableBitmap(orange, look).data]).toEqual(expected);
});
