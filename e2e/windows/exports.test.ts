import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isWxFormat } from '../../shared/export/options';
import { choicesOf } from './help';
import { onWindows } from './machines';
import { APP, THEME } from './samples';
import { local, twins } from './twins';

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

test('a depfile names files as make reads them', async () => {
  const { windows } = twins(THEME);
  const args = [
    'export',
    'my thème',
    '--format',
    'wx-cpp',
    '--out',
    'b\\art',
    '--depfile',
    'b\\art.d',
  ];
  expect(await onWindows(args, { cwd: windows })).toMatchObject({ status: 0 });
  expect(readFileSync(join(windows, 'b/art.d'), 'utf8')).toMatch(
    /D:\/t-\w+\/Zo.*\/my\\ thème\/art\/图标\/any\.svg/,
  );
});
