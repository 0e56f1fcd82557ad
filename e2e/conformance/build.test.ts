// A pack in an app's build: CMake exports it, and XRC names its IDs.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, GREEN, pngOf, RED } from '../support/art';
import { artstack, CLI } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { askPeer, peerPath } from '../support/peers';

const THEME = 'my art #1';
const SPELLING = ['--name', 'Demo', '--id-prefix', 'amule:', '--id-case', 'snake'];
const XRC = `<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://www.wxwidgets.org/wxxrc" version="2.5.3.0">
  <object class="wxFrame" name="main">
    <object class="wxMenuBar"><object class="wxMenu"><label>File</label>
      <object class="wxMenuItem" name="item"><label>Zoom</label><bitmap stock_id="amule:zoom_in"/></object>
    </object></object>
    <object class="wxToolBar">
      <object class="tool" name="tool"><bitmap stock_id="amule:zoom_in"/></object>
    </object>
    <object class="wxStaticBitmap" name="picture">
      <bitmap stock_id="amule:größe" stock_client="wxART_MESSAGE_BOX"/>
    </object>
  </object>
</resource>`;
const shown = (side, color) => [side, ...color.slice(0, 3)];

function project(lists) {
  const folder = tempFolder({
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.19)\n${lists}`,
    'main.xrc': XRC,
    [`${THEME}/theme.json`]: JSON.stringify({
      formatVersion: 2,
      name: 'Test',
      scales: [1],
      sizeHints: { wxART_TOOLBAR_C: 24, wxART_MENU_C: 16, wxART_MESSAGE_BOX_C: 32 },
    }),
    [`${THEME}/art/zoomIn/any.svg`]: blockSvg(),
    [`${THEME}/art/zoomIn/toolbar/24.png`]: pngOf(24, GREEN),
    [`${THEME}/art/${encodeURIComponent('Größe')}/32.png`]: pngOf(32, BLUE),
  });
  expect(artstack(['cmake', '--out', join(folder, 'cmake/Artstack.cmake')]).status).toBe(0);
  const cmake = (...args) => spawnSync('cmake', args, { cwd: folder, encoding: 'utf8' });
  const configure = (generator) =>
    cmake('-G', generator, '-B', 'build', `-DARTSTACK_COMMAND=${process.execPath};${CLI}`);
  const build = () => {
    const { status, stdout, stderr } = cmake('--build', 'build', '-j2');
    expect({ status, stderr }).toMatchObject({ status: 0 });
    return stdout;
  };
  return { folder, theme: join(folder, THEME), configure, build };
}

test('CMake builds a pack into an app whose XRC names custom IDs, and again after an edit', {
  timeout: 240_000,
}, () => {
  const { folder, theme, configure, build } = project(`project(peer CXX)
    find_package(wxWidgets 3.2 REQUIRED COMPONENTS xrc core base)
    include(\${wxWidgets_USE_FILE})
    include(cmake/Artstack.cmake)
    artstack_add_art(DemoArt THEME "${THEME}" OPTIONS ${SPELLING.join(' ')})
    add_executable(peer "${peerPath('wx-xrc.cpp')}")
    target_link_libraries(peer PRIVATE DemoArt \${wxWidgets_LIBRARIES})`);
  const run = () =>
    execFileSync(join(folder, 'build/peer'), [join(folder, 'main.xrc')], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => line.split(' ').map(Number));
  expect(configure('Unix Makefiles')).toMatchObject({ status: 0 });
  build();
  expect(run()).toEqual([shown(24, GREEN), shown(16, RED), shown(32, BLUE)]);
  expect(build()).not.toMatch(/Exporting|Building/);
  writeFiles(theme, { 'art/zoomIn/toolbar/24.png': pngOf(24, BLUE) });
  build();
  expect(run()[0]).toEqual(shown(24, BLUE));
});

test('wxPython’s XRC finds the same IDs', () => {
  const { folder, theme } = project('');
  const flags = ['--format', 'wx-python', '--out', join(folder, 'python'), ...SPELLING];
  expect(artstack(['export', theme, ...flags]).status).toBe(0);
  expect(askPeer('wx-xrc.py', [join(folder, 'python'), join(folder, 'main.xrc')])).toEqual([
    shown(24, GREEN),
    shown(16, RED),
    shown(32, BLUE),
  ]);
});

test.each(['Unix Makefiles', 'Ninja'])(
  '%s exports when a drawing is added or removed, and at no other time',
  (generator) => {
    const { folder, theme, configure, build } = project(`project(art NONE)
      include(cmake/Artstack.cmake)
      artstack_add_art(Pictures THEME "${THEME}" FORMAT png)`);
    const isFresh = () =>
      artstack([
        'export',
        theme,
        '--format',
        'png',
        '--out',
        join(folder, 'build/Pictures'),
        '--check',
      ]).status === 0;
    mkdirSync(join(theme, 'art/zoomIn/dark'));
    expect(configure(generator)).toMatchObject({ status: 0 });
    writeFiles(folder, { 'main.cpp': '' });
    expect(build()).not.toContain('Exporting');
    writeFiles(theme, { 'art/zoomIn/dark/16.png': pngOf(16, GREEN) });
    expect(isFresh()).toBe(false);
    build();
    expect(isFresh()).toBe(true);
    rmSync(join(theme, 'art/zoomIn'), { recursive: true });
    build();
    expect(isFresh()).toBe(true);
    expect(build()).not.toContain('Exporting');
  },
);

test('a theme that cannot be exported stops CMake with the cause', () => {
  const { theme, configure } = project(`project(art NONE)
    include(cmake/Artstack.cmake)
    artstack_add_art(DemoArt THEME "${THEME}")`);
  writeFiles(theme, { 'theme.json': '{' });
  const { status, stderr } = configure('Unix Makefiles');
  expect([status, stderr]).toEqual([1, expect.stringContaining('theme.json')]);
});
