import { Command } from 'commander';
import { expect, test, vi } from 'vitest';
import { pngOf, RED } from '../../../e2e/support/art';
import { tempFolder } from '../../../e2e/support/files';
import { register } from './scan';

const APP = {
  'res/open.png': pngOf(16, () => RED),
  'res/open@2x.png': pngOf(32, () => RED),
  'res/old.png': pngOf(16, (x, y) => (x > y ? RED : [0, 0, 0, 0])),
  'build/copy.png': pngOf(16, () => RED),
  'src/main.cpp': 'wxBitmap("res/open.png");\nwxBitmap("res/gone@2x.png");',
};

/** What the command prints, to a terminal or to a pipe. */
async function scan(args, isTTY) {
  const program = new Command();
  register(program);
  const was = process.stdout.isTTY;
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  process.stdout.isTTY = isTTY;
  try {
    await program.parseAsync(['scan', ...args], { from: 'user' });
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
    process.stdout.isTTY = was;
  }
}

test.each([
  [[], false],
  [['--json'], true],
])('scan prints JSON to a pipe, or when asked (%#)', async (flags, isTTY) => {
  expect(JSON.parse(await scan([tempFolder(APP), ...flags], isTTY))).toMatchObject({
    icons: [
      { id: 'old', files: ['res/old.png'], dark: [], uses: [] },
      {
        id: 'open',
        files: ['res/open.png', 'res/open@2x.png'],
        dark: [],
        uses: [{ file: 'src/main.cpp', line: 1 }],
      },
    ],
    missing: [{ id: 'gone', file: 'src/main.cpp', line: 2 }],
    unused: ['old'],
    layout: { groups: [{ loader: 'bitmaps' }] },
    passedOver: [{ path: 'build', reason: 'build' }],
    problems: [],
  });
});

test('scan prints a summary to a terminal', async () => {
  const text = await scan([tempFolder(APP)], true);
  expect(text).toContain('2 icons in 3 files; 1 named in 1 file of code.');
  expect(text).toContain('Missing:\n  src/main.cpp:2  gone');
  expect(text).toContain('Not named in the code:\n  old');
  expect(text).toContain('Passed over:\n  build output: build');
});
