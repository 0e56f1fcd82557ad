import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, pngOf } from '../support/art';
import { folderOn, onLinux, onWindows, windowsPath } from './machines';
import { THEME } from './samples';
import { hashes, twins } from './twins';

const hook = join(folderOn('C:'), 'hold.cjs');
copyFileSync('e2e/windows/hold.cjs', hook);

const holding = (cwd, file, args, env = {}) =>
  onWindows(args, { cwd, nodeArgs: ['--require', windowsPath(hook)], env: { HOLD: file, ...env } });

const NEW_ART = {
  'new/anchor_24.png': pngOf(24, BLUE),
  'new/图标.svg': blockSvg(),
  'new/extra.svg': blockSvg(),
};
const IMPORT = ['import', 'my thème', 'new'];
const HELD = 'my thème\\art\\anchor\\24.png';
const WAYS = [
  ['open', {}],
  ['open to itself', { HOLD_ALONE: '1' }],
];

test.each(WAYS)('a save waits for a file that a program has %s for a moment', async (_, env) => {
  const { windows, linux } = twins({ ...THEME, ...NEW_ART });
  expect(await holding(windows, HELD, IMPORT, { ...env, HOLD_BRIEFLY: '1' })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('let go after'),
  });
  await onLinux(IMPORT, { cwd: linux });
  expect(hashes(windows)).toEqual(hashes(linux));
});

test.each(WAYS)(
  'a save that meets a file kept %s says so, changes nothing, and works later',
  async (_, env) => {
    const { windows, run } = twins({ ...THEME, ...NEW_ART });
    const before = hashes(windows);
    expect(await holding(windows, HELD, IMPORT, env)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/anchor.24\.png: another program has it open/),
    });
    expect(hashes(windows)).toEqual(before);
    await run(IMPORT);
  },
);

test.each([
  ['out', 'out\\dark\\wxART_COPY.ico'],
  ['out.zip', 'out.zip'],
])('an export to %s is left whole if a file of it is kept open', async (out, held) => {
  const { windows, run, write } = twins(THEME);
  const command = ['export', 'my thème', '--format', 'ico', '--theme-only', '--out', out];
  await run(command);
  write({
    'my thème/art/wxART_COPY/dark/any.svg': blockSvg(),
    'my thème/art/图标/any.svg': blockSvg(),
  });
  const before = hashes(windows);
  expect(await holding(windows, held, command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${held}: another program has it open`),
  });
  expect(hashes(windows)).toEqual(before);
  await run(command);
});

test('imports that run at once take turns, and all are saved', async () => {
  const names = ['a', 'b', 'c'];
  const { windows } = twins({
    ...THEME,
    ...Object.fromEntries(names.map((name) => [`${name}.svg`, blockSvg()])),
  });
  const runs = await Promise.all(
    names.map((name) => onWindows(['import', 'my thème', `${name}.svg`], { cwd: windows })),
  );
  expect(runs).toMatchObject(names.map(() => ({ status: 0 })));
  expect(readdirSync(join(windows, 'my thème/art'))).toEqual(expect.arrayContaining(names));
});
