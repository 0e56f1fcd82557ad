import { execFileSync } from 'node:child_process';
import { lstatSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, GREEN, pngOf, RED, themeWith } from '../../e2e/support/art';
import { exportTheme, fresh } from '../../e2e/support/exports';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { forgetIconThemes } from '../providers/icon-theme-layer';

const ART = { 'a/16.png': pngOf(16, RED), 'b/16.png': pngOf(16, GREEN) };
const small = (art = ART, document = {}) => themeWith(art, { scales: [1], ...document });
const withoutManifest = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('.')));

async function freshly(theme, options = {}) {
  const out = fresh();
  await exportTheme(theme, out, options);
  return snapshot(out);
}

test('a zip is replaced only if it holds this export and nothing else', async () => {
  const [theme, folder] = [small(), tempFolder({ 'app.exe': 'mine' })];
  const zipOf = (name, cwd, ...members) => {
    execFileSync('zip', ['-qr', join(folder, name), ...members], { cwd: join(folder, cwd) });
    return join(folder, name);
  };
  await exportTheme(theme, join(folder, 'icons'));
  const [ours, release, added] = [
    zipOf('ours.zip', 'icons', '.'),
    zipOf('release.zip', '.', 'app.exe', 'icons'),
    zipOf('added.zip', 'icons', '.'),
  ];
  zipOf('added.zip', '.', 'app.exe');
  writeFiles(folder, { 'icons/16x16/a.png': pngOf(16, BLUE), 'notes.zip': '.artstack-png-Test' });
  const edited = zipOf('edited.zip', 'icons', '.');

  const before = snapshot(folder);
  for (const out of [release, added, edited, join(folder, 'notes.zip')])
    await expect(exportTheme(theme, out, { zip: true })).rejects.toThrow(/not this export’s zip/);
  expect(snapshot(folder)).toEqual(before);
  await exportTheme(theme, ours, { zip: true });
  await exportTheme(theme, release, { zip: true }, {}, true);
  expect(snapshot(folder)['release.zip']).toBe(snapshot(folder)['ours.zip']);
});

test.each([
  ['png', false],
  ['png', true],
  ['ico', false],
  ['freedesktop', false],
])('%s (zip: %s): a broken icon and its alias keep their last good files', async (format, zip) => {
  const theme = small(
    { ...ART, 'a/48.png': pngOf(48, RED), 'gone/16.png': pngOf(16, RED) },
    { aliases: { twin: 'a' } },
  );
  const out = fresh();
  const filesOf = (pattern) =>
    Object.entries(
      zip ? unzipSync(Buffer.from(snapshot(join(out, '..')).out, 'latin1')) : snapshot(out),
    ).filter(([path]) => pattern.test(path));
  await exportTheme(theme, out, { format, zip });
  const [good, old] = [filesOf(/\b(a|twin)\./), filesOf(/\bb\./)];

  writeFiles(theme, {
    'art/a/16.png': pngOf(16, BLUE).slice(0, 50),
    'art/b/16.png': pngOf(16, BLUE),
  });
  rmSync(join(theme, 'art/gone'), { recursive: true });
  expect((await exportTheme(theme, out, { format, zip })).problems).toHaveLength(1);
  expect(filesOf(/\b(a|twin)\./)).toEqual(good);
  expect(filesOf(/\bb\./)).not.toEqual(old);

  writeFiles(theme, { 'art/a/16.png': pngOf(16, BLUE) });
  await exportTheme(theme, out, { format, zip });
  expect(filesOf(/\bgone\./)).toEqual([]);
  if (!zip) expect(snapshot(out)).toEqual(await freshly(theme, { format }));
});

test.each(['wx-python', 'sprite'])(
  '%s: a pack stays whole rather than lose an icon, but a broken newcomer does not hold it back',
  async (format) => {
    const [theme, out] = [small(), fresh()];
    await exportTheme(theme, out, { format });
    const first = snapshot(out);
    writeFiles(theme, { 'art/new/16.png': 'x', 'art/b/16.png': pngOf(16, BLUE) });
    await exportTheme(theme, out, { format });
    const second = snapshot(out);
    expect(withoutManifest(second)).not.toEqual(withoutManifest(first));

    writeFiles(theme, { 'art/a/16.png': 'x' });
    expect(await exportTheme(theme, out, { format }, {}, true)).toMatchObject({
      files: [],
      warnings: [expect.stringMatching(/the earlier pack has the last good copy of a\./)],
    });
    expect(snapshot(out)).toEqual(second);
  },
);

test('two icons that are broken in the same way both keep their files', async () => {
  const [theme, out] = [small({ 'a/any.svg': blockSvg(), 'b/any.svg': blockSvg() }), fresh()];
  await exportTheme(theme, out);
  const before = snapshot(out);
  for (const broken of ['<svg', blockSvg().slice(0, -8)]) {
    writeFiles(theme, { 'art/a/any.svg': broken, 'art/b/any.svg': broken });
    expect((await exportTheme(theme, out)).problems).not.toEqual([]);
    expect(snapshot(out)).toEqual(before);
  }
});

test('an icon theme’s folder that cannot be listed does not count as emptied', async () => {
  const [theme, out] = [
    small(ART, { layers: [{ kind: 'icon-theme-folder', path: 'Lent' }] }),
    fresh(),
  ];
  writeFiles(join(theme, 'Lent'), {
    'index.theme': '[Icon Theme]\nName=Lent\nDirectories=16\n[16]\nSize=16\n',
    '16/edit-copy.png': pngOf(16, BLUE),
  });
  await exportTheme(theme, out);
  const before = withoutManifest(snapshot(out));
  rmSync(join(theme, 'Lent/16'), { recursive: true });
  symlinkSync('16', join(theme, 'Lent/16'));
  forgetIconThemes();
  expect((await exportTheme(theme, out)).problems[0].message).toMatch(/Lent.16: .*circle/);
  expect(snapshot(out)).toMatchObject(before);
});

test('art that is out of reach is neither removed nor replaced by what lies beneath', async () => {
  const layers = ['upper', 'lower'].map((path) => ({ kind: 'folder', path }));
  const [theme, out] = [small(ART, { layers }), fresh()];
  const [red, blue] = [pngOf(16, RED), pngOf(16, BLUE)];
  writeFiles(theme, {
    'upper/c.png': red,
    'upper/d.png': red,
    'lower/a.png': blue,
    'lower/c.png': blue,
  });
  await exportTheme(theme, out);
  const before = withoutManifest(snapshot(out));

  renameSync(join(theme, 'upper'), join(theme, 'away'));
  rmSync(join(theme, 'art/a'), { recursive: true });
  symlinkSync('unmounted', join(theme, 'art/a'));
  writeFiles(theme, { 'art/b/16.png': red });
  const { problems } = await exportTheme(theme, out);
  expect(problems.map(({ file }) => file)).toEqual([join(theme, 'art/a'), 'upper']);
  expect(withoutManifest(snapshot(out))).toEqual({
    ...before,
    '16x16/b.png': before['16x16/a.png'],
  });
});

test('a licence stays while any export in the folder needs it, or while it cannot be read', async () => {
  const sources = [{ name: 'Lent', license: 'licenses/Lent.txt' }];
  const [borrower, plain, out] = [small(ART, { sources }), small(), fresh()];
  writeFiles(borrower, { 'licenses/Lent.txt': 'terms' });
  const licenceAfter = async (theme, format) => {
    await exportTheme(theme, out, { format });
    return snapshot(out)['licenses/Lent.txt'];
  };
  await licenceAfter(borrower, 'png');
  await licenceAfter(borrower, 'sprite');
  expect(await licenceAfter(plain, 'png')).toBe('terms');
  rmSync(join(borrower, 'licenses/Lent.txt'));
  expect(await licenceAfter(borrower, 'sprite')).toBe('terms');
  expect(await licenceAfter(plain, 'sprite')).toBeUndefined();
});

test('a clone made with core.autocrlf exports again, and only real changes show', async () => {
  const [theme, origin, clone] = [small(), fresh(), fresh()];
  const git = (cwd, ...args) =>
    execFileSync(
      'git',
      [
        '-c',
        'core.autocrlf=true',
        '-c',
        'core.safecrlf=false',
        '-c',
        'user.name=T',
        '-c',
        'user.email=t@example.com',
        ...args,
      ],
      { cwd, encoding: 'utf8' },
    );
  const format = 'wx-cpp';
  await exportTheme(theme, origin, { format });
  git(origin, 'init', '-q');
  git(origin, 'add', '.');
  git(origin, 'commit', '-qm', 'Pack');
  git(origin, 'clone', '-q', '.', clone);
  expect(snapshot(clone)['TestArtProvider.cpp']).toContain('\r\n');
  await exportTheme(theme, clone, { format });
  expect(git(clone, 'status', '--porcelain')).toBe('');

  writeFiles(theme, { 'art/a/16.png': pngOf(16, BLUE) });
  await exportTheme(theme, clone, { format });
  expect(git(clone, 'status', '--porcelain')).toBe(
    ' M .artstack-wx-cpp-Test\n M TestArtProvider.cpp\n',
  );
});

test('exports that race for one folder, new or not, leave one of them whole', async () => {
  const themes = [RED, GREEN, BLUE].map((colour, at) =>
    small({ 'a/16.png': pngOf(16, colour), [`only${at}/16.png`]: pngOf(16, colour) }),
  );
  const [wholes, out] = [await Promise.all(themes.map((theme) => freshly(theme))), fresh()];
  for (let round = 0; round < 3; round++) {
    await Promise.all(themes.map((theme) => exportTheme(theme, out)));
    expect(wholes).toContainEqual(snapshot(out));
    expect([readdirSync(join(out, '..')), readdirSync(out).sort()]).toEqual([
      ['out'],
      ['.artstack-png-Test', '16x16'],
    ]);
  }
});

test('a link given as the output is followed, and one inside the folder is never replaced', async () => {
  const [theme, folder] = [small(), tempFolder({ mine: 'mine' })];
  for (const zip of [true, false]) {
    symlinkSync(`real-${zip}`, join(folder, `link-${zip}`));
    await exportTheme(theme, join(folder, `link-${zip}`), { zip });
    expect(lstatSync(join(folder, `real-${zip}`)).isFile()).toBe(zip);
  }
  const file = join(folder, 'real-false/16x16/a.png');
  rmSync(file);
  symlinkSync(join(folder, 'mine'), file);
  await expect(exportTheme(theme, join(folder, 'link-false'), {}, {}, true)).rejects.toThrow(
    /a\.png: it is a link/,
  );
  expect([lstatSync(file).isSymbolicLink(), snapshot(folder).mine]).toEqual([true, 'mine']);
});

test('a manifest of version 0.1.0 still says which files may go, and a damaged one is named', async () => {
  const manifest = `{"about": "The files that Artstack wrote here, and may replace.", "files": {
"16x16/a.png": ["cba06b5736faf67e54b07b561eae9439",3,"0123456789abcdef"],
"16x16/gone.png": ["cba06b5736faf67e54b07b561eae9439",3,""]
}}\n`;
  const files = { '16x16/a.png': 'old', '16x16/gone.png': 'old' };
  const [theme, out] = [small(), tempFolder({ ...files, '.artstack-png-Test': manifest })];
  await exportTheme(theme, out);
  expect(snapshot(out)).toEqual(await freshly(theme));
  const merged = tempFolder({ ...files, '.artstack-png-Test': `<<<<<<< HEAD\n${manifest}` });
  await expect(exportTheme(theme, merged)).rejects.toThrow(/\.artstack-png-Test is damaged/);
});
