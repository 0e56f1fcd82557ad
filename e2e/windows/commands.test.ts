import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED } from '../support/art';
import { choicesOf, commandNames, listedInHelp } from './help';
import { DRIVES, folderOn, onWindows, windowsPath, wine } from './machines';
import { APP, CURVY, filesOf, ICON_THEMES, LETTERED, THEME, within, zipOf } from './samples';
import { absolute, local, twins } from './twins';

const [theme, app, bases] = [local('my thème'), local('my äpp'), absolute('icon sets')];

/** `run` holds each command to what it does on Linux. What is expected besides shows that it did something. */
const SCENARIOS = {
  async help() {
    expect((await twins().run(['help', 'export'])).stdout).toContain('--format');
  },

  // There is no Electron for Windows here. Node stands in, to show which file is started.
  async studio() {
    const folder = folderOn('D:');
    const options = { env: { ELECTRON_OVERRIDE_DIST_PATH: windowsPath(folder) } };
    expect(await onWindows(['studio'], options)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${windowsPath(folder)}\\electron.exe`),
    });
    copyFileSync(join(DRIVES['C:'], 'node.exe'), join(folder, 'electron.exe'));
    expect(await onWindows(['studio', '--', '--version'], options)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^v20\./),
    });
  },

  async lookup() {
    const { run, root } = twins(ICON_THEMES);
    const found = await run(['lookup', local('icon sets/Child'), 'wxART_PASTE', '--json']);
    expect(found.json().path).toBe(`${root}\\icon sets\\Élder\\16x16\\actions\\edit-paste.png`);
    // As PowerShell writes it.
    const input = Buffer.from('\ufeff[["edit-copy", 16], ["EDIT-COPY", 16]]\r\n', 'utf16le');
    const batch = await run(['lookup', 'Child', '--batch', '--base', bases], { input });
    expect(batch.json()).toEqual([
      `${root}\\icon sets\\Child\\16x16\\actions\\edit-copy.svg`,
      null,
    ]);
  },

  async new() {
    const { run, files } = twins(ICON_THEMES);
    await run(['new', local('a/b/thème'), '--from', local('icon sets/Child'), '--json']);
    expect(files()).toContain('a/b/thème/art/wxART_COPY/16.svg');
    for (const set of await listedInHelp('new', /bundled set \((.*?)\)/))
      expect((await run(['new', absolute(set), '--from', set, '--json'])).json().ids).toContain(
        'wxART_COPY',
      );
  },

  async import() {
    const { run, files } = twins({
      'new art/dark/24x24/copy.svg': CURVY,
      'new art/24x24/größe.png': pngOf(24, RED),
      'new art/Thumbs.db': 'x',
      'more/set.zip': zipOf({ 'set/16x16/aux.png': pngOf(16, RED) }),
      ...THEME,
    });
    await run(['import', theme, local('new art/'), absolute('more/set.zip'), '--json']);
    expect(files()).toEqual(
      expect.arrayContaining(
        ['wxART_COPY/dark/24.svg', 'gr%C3%B6ße/24.png', '%61ux/16.png'].map(
          (path) => `my thème/art/${path}`,
        ),
      ),
    );
  },

  async search() {
    expect((await twins().run(['search', 'anchor', '--json'])).stdout).toContain('lucide');
  },

  async render() {
    const { run } = twins(THEME);
    const out = ['--out', local('shots/a b.png'), '--json'];
    for (const id of ['图标', 'con'])
      expect(
        (await run(['render', theme, id, '--size', '24', '--scale', '150%', ...out])).json().width,
      ).toBe(36);
    await run(['render', theme, 'absent', ...out], { status: 1 });
  },

  async svg() {
    const { run, files } = twins({ 'in/cürvy.svg': CURVY, 'in/text.svg': LETTERED });
    const kinds = await choicesOf('svg', '--as');
    for (const kind of kinds)
      await run([
        'svg',
        local('in/cürvy.svg'),
        absolute('in/text.svg'),
        '--as',
        kind,
        '--out',
        local(`out/${kind}`),
        '--json',
      ]);
    expect(files()).toHaveLength(2 + 2 * kinds.length);
  },

  // exports.test.ts has every format.
  async export() {
    const { run, write } = twins(THEME);
    const command = [
      'export',
      theme,
      '--format',
      'png',
      '--theme-only',
      '--out',
      local('out/art'),
      '--json',
    ];
    await run([...command, '--check'], { status: 1 });
    await run(command);
    await run([...command, '--check']);
    write({ 'my thème/art/图标/any.svg': blockSvg() });
    await run([...command, '--check'], { status: 1 });
    await run(command);
  },

  async cmake() {
    const { run, windows } = twins();
    await run(['cmake', '--out', local('c make/Artstack.cmake')]);
    expect(readFileSync(join(windows, 'c make/Artstack.cmake'), 'utf8')).toContain('function(');
  },

  async check() {
    const { run } = twins({ ...APP, ...THEME, ...ICON_THEMES });
    for (const format of await choicesOf('check', '--format'))
      expect((await run(['check', app, '--format', format], { status: 1 })).stdout).toContain(
        'gone',
      );
    await run(['check', app, '--accept', '--report', local('reports/check.html')]);
    await run(['check', theme, '--json', '--fail-on', 'never']);
    const icons = await run(['check', local('icon sets/Child'), '--json', '--fail-on', 'never']);
    expect(icons.stdout).toContain('16x16/actions/edit-cut.png');
  },

  async fix() {
    const { run } = twins(APP);
    expect(
      (await run(['fix', app, '--json', '--report', local('reports/fix.html')])).stdout,
    ).toContain('res/tool bar/öffnen.svg');
    expect((await run(['fix', app, '--undo', '--json'])).json().undone).not.toEqual([]);
  },

  async scan() {
    const { icons } = (await twins(APP).run(['scan', absolute('my äpp')])).json();
    expect(icons.map(({ id }) => id)).toEqual(['packed', 'pin', 'save', 'öffnen']);
    expect(icons[3].uses).toEqual([{ file: 'src/main frame.cpp', line: 2 }]);
  },

  async adopt() {
    const { run } = twins(APP);
    const flags = ['--include', local('./vendor/lib/'), '--exclude', local('res/png'), '--json'];
    expect((await run(['adopt', app, ...flags])).json().layout).toMatchObject({
      include: ['vendor/lib'],
      exclude: ['res/png'],
    });
  },

  async upgrade() {
    const { run } = twins(within('old', filesOf('electron/storage/fixtures/theme-v1')));
    expect((await run(['upgrade', local('./old'), '--json'])).json()).toMatchObject({
      from: 1,
      to: 2,
    });
    await run(['upgrade', absolute('old'), '--undo']);
  },

  async diff() {
    const { run, write } = twins({ ...THEME, ...ICON_THEMES });
    await run(['diff', theme, '--approve', '--json']);
    write({ 'my thème/art/图标/any.svg': blockSvg() });
    const changed = await run(['diff', theme, '--json', '--report', local('r/diff.html')], {
      status: 1,
    });
    expect([...new Set(changed.json().changes.map(({ id }) => id))]).toEqual(['图标']);
    await run(['diff', local('icon sets/Élder'), local('icon sets/Child'), '--json'], {
      status: 1,
    });
    expect((await run(['diff', theme, '--against', 'main'], { status: 2 })).stderr).toContain(
      'git is not installed',
    );
  },
};

test('it is Node for Windows that runs, on what calls itself Windows 10', async () => {
  const { stdout } = await wine(['C:\\node.exe', '-p', 'process.platform + " " + os.release()']);
  expect(stdout).toMatch(/^win32 10\./);
});

test.each(await commandNames())('%s does on Windows what it does on Linux', async (name) => {
  expect(SCENARIOS, 'A new command needs a scenario here').toHaveProperty(name);
  await SCENARIOS[name]();
});
