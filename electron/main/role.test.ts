import { expect, test } from 'vitest';
import { roleOf } from './role';

test.each([
  [[], undefined],
  [['--no-sandbox', '/app/dist/main.js', '/art/check'], undefined],
  [['studio', 'theme'], undefined],
  [['./check'], undefined],
  [
    ['--no-sandbox', 'check', 'theme', '--json'],
    ['check', 'theme', '--json'],
  ],
  [['--version'], ['--version']],
  [['--artstack-command', '--'], []],
  [
    ['--artstack-command', '--', 'studio', '--', '--artstack-raster'],
    ['studio', '--', '--artstack-raster'],
  ],
])('started with %j, Electron runs the command %j', (args, command) => {
  expect(roleOf(args)).toEqual(command ? { type: 'command', args: command } : { type: 'window' });
});
