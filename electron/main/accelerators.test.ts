import { expect, test } from 'vitest';
import { COMMANDS } from '../../shared/studio/commands';
import { menuAccelerator } from './accelerators';

test.each([
  COMMANDS['delete-ids'].keys,
  'F2',
  'Shift+A',
  'Alt+Left',
  'Ctrl+K',
  'CmdOrCtrl+Backspace',
  'CmdOrCtrl+Shift+Left',
])(
  '%s is in the menus of Windows and Linux, and not of macOS, where it would fire while typing',
  (keys) => {
    expect(['win32', 'linux', 'darwin'].map((system) => menuAccelerator(keys, system))).toEqual([
      keys,
      keys,
      undefined,
    ]);
  },
);

test.each(['CmdOrCtrl+Z', 'CmdOrCtrl+Shift+O', 'CmdOrCtrl+,'])('macOS keeps %s', (keys) => {
  expect(menuAccelerator(keys, 'darwin')).toBe(keys);
});
