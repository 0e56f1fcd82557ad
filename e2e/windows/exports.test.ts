import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isWxFormat } from '../../shared/export/options';
import { choicesOf } from './help';
import { DRIVES, onWindows } from './machines';
import { APP, THEME } from './samples';
import { hashes, local, twins } from './twins';

const [formats, embeds] = await Promise.all(
  ['--format', '--embed'].map((flag) => choicesOf('export', flag)),
);
const exportOf = (format, out, ...more) => [
  'export',
  local('my thème'),
  '--format',
  format,
  '--out',
  local(out),
  '--json',
  ...more,
];

test.each(
  formats.flatMap((format) =>
    isWxFormat(format) ? embeds.map((embed) => [format, ['--embed', embed]]) : [[format, []]],
  ),
)('%s %j has the same bytes as on Linux', async (format, flags) => {
  const { run, files } = twins(THEME);
  const summary = (await run(exportOf(format, 'büild/art', ...flags))).json();
  expect(summary).toMatchObject({ icons: 6, problems: [] });
  expect(files()).toEqual(expect.arrayContaining(summary.files.map((file) => `büild/art/${file}`)));
});

test('so has a zip, in any time zone', async () => {
  const { run, files } = twins(THEME);
  await run(exportOf('freedesktop', 'out/Démo.zip'), { env: { TZ: 'Pacific/Auckland' } });
  expect(files()).toContain('out/Démo.zip');
});

test('pictures are cached in the user’s own folder, and the bytes are the same without', async () => {
  const { run, windows } = twins(THEME);
  await run(exportOf('ico', 'cached'));
  await run(exportOf('ico', 'afresh', '--no-cache', '--jobs', '2'));
  expect(hashes(join(windows, 'afresh'))).toEqual(hashes(join(windows, 'cached')));
  expect(readdirSync(join(DRIVES['C:'], 'users'), { recursive: true })).toContainEqual(
    expect.stringMatching(/AppData\/Local\/Artstack\/Cache\/.*\.segment$/),
  );
});

test('a pattern may be typed with backslashes', async () => {
  const { run, files } = twins(APP);
  await run([
    'export',
    local('my äpp'),
    '--format',
    'files',
    '--out',
    'out',
    '--sizes',
    '16',
    '--pattern',
    local('res/{size}/{id}.png'),
    '--json',
  ]);
  expect(files()).toContain('out/res/16/pin.png');
});

test('a build system is told the inputs by their Windows paths', async () => {
  const { windows, root } = twins(THEME);
  const args = [
    'export',
    'my thème',
    '--format',
    'wx-cpp',
    '--out',
    'b\\art',
    '--list-inputs',
    'b\\in.txt',
  ];
  expect(await onWindows(args, { cwd: windows })).toMatchObject({ status: 0 });
  expect(readFileSync(join(windows, 'b/in.txt'), 'utf8').split('\n')).toContain(
    `${root}\\my thème\\art\\图标\\any.svg`,
  );
});
