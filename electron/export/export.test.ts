import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, GREEN, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { fresh, exportTheme as write } from '../../e2e/support/exports';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { EXPORT_FORMATS } from '../../shared/export/options';

const small = () =>
  themeWith({ 'a/16.png': pngOf(16, RED), 'b/any.svg': blockSvg() }, { scales: [1] });

test.each(EXPORT_FORMATS)(
  '%s: the same theme gives the same bytes, anywhere and at any time',
  async (format) => {
    const [first, second] = [`${fresh()}.zip`, `${fresh()}.zip`];
    await write(small(), first, { format, zip: true });
    expect(
      artstack(['export', small(), '--format', format, '--out', second], {
        env: { TZ: 'Asia/Tokyo', LANG: 'tr_TR.UTF-8' },
      }).status,
    ).toBe(0);
    expect(snapshot(join(second, '..'))).toEqual(snapshot(join(first, '..')));
  },
);

test('a zip holds the same files as a folder, with the licences of borrowed art', async () => {
  const theme = themeWith(
    {},
    { scales: [1], layers: [{ kind: 'icon-theme', name: 'gnome' }, { kind: 'builtin' }] },
  );
  const [folder, zip, unzipped] = [fresh(), `${fresh()}.zip`, tempFolder()];
  expect((await write(theme, folder)).borrowed).toEqual(
    expect.arrayContaining(['gnome', 'Fluent UI System Icons']),
  );
  await write(theme, zip, { zip: true });
  execFileSync('unzip', ['-q', zip, '-d', unzipped]);
  expect(snapshot(unzipped)).toEqual(snapshot(folder));
  expect(snapshot(unzipped)['licenses/Fluent-UI-System-Icons.txt']).toContain('MIT');
  await expect(write(theme, fresh(), { themeOnly: true })).rejects.toThrow(/no icons to export/);
});

test('a second export rewrites what changed, removes only its own stale files, and ends as a fresh one would', async () => {
  const [theme, out, clean] = [small(), fresh(), fresh()];
  writeFiles(theme, { 'art/gone/16.png': pngOf(16, RED), 'art/touched/16.png': pngOf(16, RED) });
  await write(theme, out);
  const untouched = statSync(join(out, '16x16/b.png')).ino;
  const theirs = {
    'notes.txt': 'mine',
    '16x16/mine.png': 'mine',
    '16x16/touched.png': 'edited by hand',
  };
  writeFiles(out, theirs);
  for (const id of ['gone', 'touched']) rmSync(join(theme, 'art', id), { recursive: true });
  writeFiles(theme, { 'art/a/16.png': pngOf(16, GREEN) });
  await write(theme, out);
  await write(theme, clean);
  expect(snapshot(out)).toEqual({ ...snapshot(clean), ...theirs });
  expect(statSync(join(out, '16x16/b.png')).ino).toBe(untouched);
});

test('a file that Artstack did not write stops the export before anything changes, unless forced', async () => {
  const out = tempFolder({ '16x16/b.png': 'mine', 'pack.zip': 'mine' });
  await expect(write(small(), out)).rejects.toThrow(
    /b\.png would be replaced, but Artstack did not write/,
  );
  await expect(write(small(), join(out, 'pack.zip'), { zip: true })).rejects.toThrow(
    /not this export’s zip/,
  );
  expect(snapshot(out)).toEqual({ '16x16/b.png': 'mine', 'pack.zip': 'mine' });
  await write(small(), out, {}, {}, true);
  expect(snapshot(out)['16x16/b.png']).toContain('PNG');
});

test('a cancelled or failed export leaves nothing behind', async () => {
  const [parent, controller] = [tempFolder(), new AbortController()];
  const work = {
    signal: controller.signal,
    onProgress: ({ label }) => label === 'Exporting' && controller.abort(),
  };
  await expect(write(small(), join(parent, 'out'), {}, work)).rejects.toMatchObject({
    code: 'cancelled',
  });
  expect(readdirSync(parent)).toEqual([]);

  const [theme, elsewhere] = [small(), tempFolder()];
  writeFiles(theme, { 'art/z/24.png': pngOf(24, RED) });
  symlinkSync(elsewhere, join(parent, '24x24'));
  await expect(write(theme, parent)).rejects.toThrow(/does not write through links/);
  expect([readdirSync(parent), readdirSync(elsewhere)]).toEqual([['24x24'], []]);
});

test('names that collide or are unsafe are reported first, and each icon keeps a file of its own', () => {
  const theme = themeWith(
    {
      'Logo/16.png': pngOf(16, RED),
      '%6Cogo/16.png': pngOf(16, GREEN),
      '%2E.%2Fx/16.png': pngOf(16, RED),
      '%43ON/16.png': pngOf(16, RED),
    },
    { scales: [1] },
  );
  const out = fresh();
  const run = artstack(['export', theme, '--format', 'png', '--out', out, '--dry-run']);
  expect(run.stderr).toMatch(/"logo" would collide with "Logo" on a case-insensitive disk/);
  expect(run.stdout.trim().split('\n')).toEqual([
    '16x16/CON_.png',
    '16x16/Logo.png',
    expect.stringMatching(/^16x16\/logo_\w{6}\.png$/),
    '16x16/x.png',
  ]);
  expect(readdirSync(join(out, '..'))).toEqual([]);
});

test.each(['png', 'wx-python', 'sprite'])(
  '%s: a broken icon is named, and the rest are exported',
  (format) => {
    const theme = small();
    writeFiles(theme, { 'art/bad/any.svg': '<svg', 'art/worse/16.png': 'x' });
    const run = artstack(['export', theme, '--format', format, '--out', fresh(), '--json']);
    expect([
      run.status,
      run
        .json()
        .problems.map(({ file }) => file)
        .sort(),
    ]).toEqual([2, ['bad', 'worse']]);
    expect(run.json().files.length).toBeGreaterThan(0);
  },
);

test('an SVG that wx cannot be made to draw rightly is exported as PNG only', async () => {
  const blurred = svgOf(
    '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><rect x="2" y="2" width="12" height="12" filter="url(#f)"/>',
  );
  const { files } = await write(
    themeWith({ 'blurred/any.svg': blurred, 'plain/any.svg': blockSvg() }, { scales: [1] }),
    fresh(),
    { format: 'freedesktop' },
  );
  expect(files.filter((file) => /^Test\/(scalable|16x16)\//.test(file))).toEqual([
    'Test/16x16/actions/blurred.png',
    'Test/16x16/actions/plain.png',
    'Test/scalable/actions/plain.svg',
  ]);
});

test('a saved preset drives the command, and flags override it', () => {
  const theme = themeWith(
    { 'a/16.png': pngOf(16, RED) },
    { exportPresets: [{ title: 'Web', format: 'png', layout: '2x' }] },
  );
  const filesWith = (...flags) =>
    artstack([
      'export',
      theme,
      '--preset',
      'Web',
      '--out',
      fresh(),
      '--json',
      '--dry-run',
      ...flags,
    ]).json().files;
  expect([filesWith(), filesWith('--format', 'ico')]).toEqual([['a.png', 'a@2x.png'], ['a.ico']]);
});

test('an export stays out of the folders that the theme reads, but may sit beside them', async () => {
  const theme = small();
  const link = join(tempFolder(), 'link');
  symlinkSync(join(theme, 'art'), link);
  const before = snapshot(theme);
  for (const out of [join(theme, 'art'), join(theme, 'baseline/new'), join(link, 'new/deeper')])
    await expect(write(theme, out)).rejects.toThrow(/keeps its own files in (art|baseline)/);
  expect(snapshot(theme)).toEqual(before);
  expect((await write(theme, join(theme, 'artwork'))).files).toContain('16x16/a.png');
});
