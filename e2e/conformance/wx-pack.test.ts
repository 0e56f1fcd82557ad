import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pixelsOf } from '../../electron/pictures/pixel-cache';
import { isSamePicture, pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import { softnessOfColors, softShare } from '../../shared/pixels/softness';
import { DEFAULT_SCALES } from '../../shared/wx/request';
import {
  BLUE,
  blockSvg,
  centre,
  GREEN,
  pixel,
  pngOf,
  RED,
  svgOf,
  themeWith,
  worstDifference,
} from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { askPeer, askProgram, peerBitmap, peerPath } from '../support/peers';
import { seeded } from '../support/random';
import { LANGUAGES, wxConfig } from '../support/real-wx';
import { resolverFor } from '../support/themes';

const AWKWARD = 'q"uo\\te */ ??/ {{provider}}\nÜ😀';
const CLIENTS = { wxART_TOOLBAR_C: 24, wxART_MENU_C: 18, wxART_MESSAGE_BOX_C: 32 };
const folder = tempFolder();
const theme = join(folder, 'theme');
const run = (...args) => expect(artstack(args)).toMatchObject({ status: 0 });
const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));

beforeAll(() => {
  run('new', theme, '--from', 'breeze');
  writeFiles(theme, {
    'art/rocket/16.png': pngOf(16, RED),
    'art/rocket/dark/16.png': pngOf(16, GREEN),
    'art/wxART_COPY/toolbar/any.svg': blockSvg('#285ae6'),
    'art/masked/any.svg': svgOf(
      '<radialGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></radialGradient><mask id="m"><circle cx="8" cy="8" r="6" fill="url(#g)"/></mask><rect width="16" height="16" fill="#c00" mask="url(#m)"/>',
    ),
    [`art/${encodeURIComponent(AWKWARD).replace('*', '%2A')}/any.svg`]: blockSvg(),
    'art/banner/any.svg': svgOf(
      '<rect width="100" height="20" fill="#dc1e1e"/>',
      'width="100" height="20"',
    ),
    'loose/pair.png': pngOf(16, BLUE),
    'loose/pair@2x.png': pngOf(32, GREEN),
    'loose/raw.svg': blockSvg('currentColor'),
  });
  const document = JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const layers = [
    { kind: 'folder', path: 'loose' },
    { kind: 'icon-theme', name: 'Tango' },
    { kind: 'builtin' },
  ];
  const changes = {
    name: AWKWARD,
    layers,
    sizeHints: { wxART_MENU_C: 18 },
    aliases: { launch: 'rocket' },
  };
  writeFileSync(join(theme, 'theme.json'), JSON.stringify({ ...document, ...changes }));
  // Leaves this ID to Tango, whose bundle keeps to whole scales.
  execFileSync('rm', ['-r', join(theme, 'art/wxART_PRINT')]);
  run('export', theme, '--format', 'wx-python', '--name', 'Demo', '--out', join(folder, 'python'));
});

function buildCpp(from = theme, folder = tempFolder(), adapt = (source) => source) {
  run('export', from, '--format', 'wx-cpp', '--name', 'Demo', '--out', join(folder, 'cpp'));
  rewrite(join(folder, 'cpp/DemoArtProvider.cpp'), adapt);
  writeFiles(folder, {
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
      project(peer CXX)
      set(CMAKE_CXX_STANDARD 11)
      find_package(wxWidgets 3.2 REQUIRED COMPONENTS core base)
      include(\${wxWidgets_USE_FILE})
      include(cpp/DemoArtProvider.cmake)
      add_executable(peer "${peerPath('wx-pack.cpp')}")
      target_compile_options(peer PRIVATE -Wall -Wextra -Wpedantic -Werror)
      target_link_libraries(peer PRIVATE DemoArtProvider \${wxWidgets_LIBRARIES})`,
  });
  execFileSync('cmake', ['-S', folder, '-B', join(folder, 'build')]);
  execFileSync('cmake', ['--build', join(folder, 'build'), '-j2']);
  return (shade, requests, env = {}) => {
    const lines = requests.map(([method, id, ...rest]) =>
      [method, Buffer.from(id).toString('base64'), ...rest].join(' '),
    );
    return askProgram(join(folder, 'build/peer'), [shade], lines, env);
  };
}

const PYTHON_MODULE = join(folder, 'python/demo_art_provider.py');

function loadPython() {
  return (shade, requests, env) =>
    askPeer('wx-art.py', [PYTHON_MODULE, 'install', shade], requests, env);
}

describe.each(LANGUAGES)('the %s pack in real wx', (language) => {
  let ask = null;
  let windows = null;
  beforeAll(async () => {
    ask = language === 'C++' ? buildCpp() : loadPython();
    windows = await resolverFor(theme);
  });

  test.each(['light', 'dark'])(
    'gives the previewed pixels for every ID, client and scale on %s',
    async (appearance) => {
      const gtk = await resolverFor(theme, { platform: 'gtk' });
      // wx runs on GTK here, so Windows's sizes are asked for by name; GTK's own come by default.
      const cells = windows.ids().flatMap((id) =>
        Object.entries(CLIENTS).flatMap(([client, side]) => [
          ...DEFAULT_SCALES.map((scale) => ({
            resolver: windows,
            side,
            request: { id, client, scale, appearance },
          })),
          ...[1, 2, 3, 4].map((scale) => ({
            resolver: gtk,
            side: 0,
            request: { id, client, scale, appearance },
          })),
        ]),
      );
      expect(windows.ids()).toEqual(expect.arrayContaining([AWKWARD, 'launch', 'pair', 'raw']));
      const real = ask(
        appearance,
        cells.map(({ side, request: { id, client, scale } }) => [
          side ? 'bundle' : 'control',
          id,
          client,
          side,
          scale,
        ]),
      );

      const previews = await Promise.all(
        cells.map(async ({ resolver, request }) =>
          pixelsOf((await resolver.resolve(request)).display.returned),
        ),
      );
      const wrong = cells.filter(
        // wxMSW rounds what it rescales, and wxGTK does not.
        ({ side, request: { id } }, at) =>
          !real[at] ||
          worstDifference(peerBitmap(real[at]), previews[at]) >
            (side && id === 'wxART_PRINT' ? 2 : 1),
      );
      expect(wrong.slice(0, 5).map(({ side, request }) => ({ side, ...request }))).toEqual([]);
    },
  );

  test('draws other sizes from the repaired SVG, or from PNG where there is no repair', async () => {
    const ids = ['wxART_FILE_SAVE', 'wxART_GO_HOME', 'masked'];
    const real = ask(
      'dark',
      ids.map((id) => ['bundle', id, 'wxART_OTHER_C', 77, 1]),
    );
    for (const [at, id] of ids.entries()) {
      const { bitmap } = await windows.withTheme({ ...windows.theme, forcedFit: false }).draw({
        id,
        client: 'wxART_OTHER_C',
        size: 77,
        scale: 1,
        appearance: 'dark',
      });
      expect(isSamePicture(peerBitmap(real[at]), bitmap), id).toBe(true);
    }
  });

  test('draws breeze’s previewed design at 22 DIPs and at seeded sizes and scales', async () => {
    const random = seeded(12);
    const ids = [...windows.theme.drawings.keys()].filter((id) => id.startsWith('wxART_'));
    const requests = ids.flatMap((id) =>
      [
        [22, 2],
        [12 + random.below(53), 1 + random.below(13) / 4],
      ].map(([size, scale]) => ({ id, client: 'wxART_OTHER_C', size, scale, appearance: 'light' })),
    );
    const real = ask(
      'light',
      requests.map(({ id, client, size, scale }) => ['bundle', id, client, size, scale]),
    );
    const unfitted = windows.withTheme({ ...windows.theme, forcedFit: false });
    // A size that the pack happens to hold is fitted, and any other is not.
    const distances = await Promise.all(
      requests.map(async (request, at) => {
        const previews = await Promise.all([windows, unfitted].map((one) => one.draw(request)));
        return Math.min(
          ...previews.map(({ bitmap }) => pictureDistance(peerBitmap(real[at]), bitmap)),
        );
      }),
    );
    expect(requests.filter((_, at) => distances[at] > SAME_PICTURE)).toEqual([]);
  });

  test.each(['wxART_TOOLBAR_C', 'wxART_BUTTON_C'])(
    'keeps each of breeze’s designs for %s at all eight scales, and under 2 per cent soft',
    async (client) => {
      const own = [...windows.theme.drawings].filter(
        ([id, drawings]) => id.startsWith('wxART_') && drawings.every((drawing) => !drawing.client),
      );
      const ids = own.map(([id]) => id);
      expect(ids.length).toBeGreaterThan(45);
      for (const id of ids) {
        const recipes = await Promise.all(
          DEFAULT_SCALES.map((scale) =>
            windows.resolve({ id, client, scale, appearance: 'light' }),
          ),
        );
        const designs = recipes.map(({ recipe }) =>
          Number.parseInt(recipe.source.name.split('/').at(-1), 10),
        );
        expect(new Set(designs).size, id).toBe(1);
      }
      const side = windows.sizeHint(client).width;
      const real = ask(
        'light',
        DEFAULT_SCALES.flatMap((scale) => ids.map((id) => ['bundle', id, client, side, scale])),
      );
      for (const scale of DEFAULT_SCALES) {
        const bitmaps = real.splice(0, ids.length).map(peerBitmap);
        expect(bitmaps[0].width).toBe(Math.round(side * scale));
        expect(softShare(...bitmaps.map(softnessOfColors)), `at ${scale}`).toBeLessThan(0.02);
      }
    },
  );

  test('keeps the shape and size of art that is not square, at any scale', () => {
    const real = ask(
      'light',
      [1, 1.5, 2.2].map((scale) => ['bundle', 'banner', 'wxART_OTHER_C', 0, scale]),
    ).map(peerBitmap);
    expect(real.map(({ width, height }) => [width, height])).toEqual([
      [100, 20],
      [150, 30],
      [220, 44],
    ]);
    for (const bitmap of real)
      expect([pixel(bitmap, 1, 1), pixel(bitmap, bitmap.width - 2, bitmap.height - 2)]).toEqual([
        RED,
        RED,
      ]);
  });

  test('answers GetBitmap, GetIconBundle and the size hints', () => {
    const [bitmap, sized, icon, hint, native] = ask('light', [
      ['bitmap', 'wxART_COPY', 'wxART_TOOLBAR_C', 0, 1],
      ['bitmap', 'launch', 'wxART_OTHER_C', 32, 1],
      ['icon', 'rocket', 'wxART_FRAME_ICON_C', 48, 1],
      ['hint', 'x', 'wxART_MENU_C', 0, 1],
      ['hint', 'x', 'wxART_MESSAGE_BOX_C', 0, 1],
    ]);
    expect([bitmap, sized, icon].map((one) => [one[0], centre(peerBitmap(one))])).toEqual([
      [24, BLUE],
      [32, RED],
      [48, RED],
    ]);
    expect([hint[0], native[0]]).toEqual([18, 48]);
    // GTK scales bitmaps itself.
    const [scaled] = ask('light', [['bitmap', 'wxART_COPY', 'wxART_TOOLBAR_C', 0, 1]], {
      GDK_SCALE: '2',
    });
    expect(scaled[0]).toBe(24);
  });

  test.each([
    ['Adwaita', RED],
    ['Adwaita:dark', GREEN],
  ])('follows the system appearance under %s', (GTK_THEME, color) => {
    const [answer] = ask('system', [['bundle', 'rocket', 'wxART_OTHER_C', 0, 1]], { GTK_THEME });
    expect(centre(peerBitmap(answer))).toEqual(color);
  });
});

// wxMSW cannot run here. So the pack's Windows branch is switched on under wxGTK, and IsDark() is made
// to answer as it does in a light app on a Windows that is set to dark.
const AS_ON_WINDOWS = {
  'C++': (from) =>
    buildCpp(
      from,
      tempFolder(),
      (source) =>
        `${source.replaceAll('__WXMSW__', '__WXGTK__')}\nbool wxSystemAppearance::IsDark() const { return true; }\n`,
    ),
  Python: (from) => {
    const out = join(tempFolder(), 'out');
    run('export', from, '--format', 'wx-python', '--name', 'wx', '--out', out);
    const module = join(out, 'wx_art_provider.py');
    rewrite(
      module,
      (source) =>
        `${source.replaceAll('"wxMSW"', '"wxGTK"')}\nwx.SystemAppearance.IsDark = lambda self: True\n`,
    );
    return (shade, requests, env) =>
      askPeer('wx-art.py', [module, 'install', shade], requests, env);
  },
};

describe.each(LANGUAGES)('the %s pack as on Windows', (language) => {
  let ask = null;
  beforeAll(() => {
    ask = AS_ON_WINDOWS[language](
      themeWith({ 'rocket/any.svg': blockSvg(), 'rocket/dark/any.svg': blockSvg('#148c3c') }),
    );
  });

  test('gives light art to an app that stays light', () => {
    const [answer] = ask('system', [['bundle', 'rocket', 'wxART_OTHER_C', 0, 1]], {
      GTK_THEME: 'Adwaita',
    });
    expect(centre(peerBitmap(answer))).toEqual(RED);
  });

  test.each([1, 2])(
    'sizes a default GetBitmap for a display at scale %i, and leaves a given size',
    (scale) => {
      const requests = [0, 20].map((side) => ['bitmap', 'rocket', 'wxART_TOOLBAR_C', side, 1]);
      const answers = ask('light', requests, { GDK_SCALE: String(scale) });
      expect(answers.map(([width]) => width)).toEqual([24 * scale, 20]);
    },
  );
});

test('a pack named after one of wx’s own classes gets another name, and compiles', () => {
  const small = themeWith({ 'x/any.svg': blockSvg() });
  const exportAs = (name) =>
    artstack([
      'export',
      small,
      '--format',
      'wx-cpp',
      '--name',
      name,
      '--out',
      join(folder, name),
      '--json',
    ]).json();
  expect(exportAs('wxMaxima').files).toContain('wxMaximaArtProvider.h');
  expect(exportAs('wxRibbon').files).toContain('wxRibbonThemeArtProvider.h');
  expect(exportAs('wx').warnings).toEqual([expect.stringMatching(/called wxThemeArtProvider/)]);
  const flags = wxConfig('--cxxflags');
  execFileSync('c++', [...flags, '-fsyntax-only', join(folder, 'wx/wxThemeArtProvider.cpp')]);
});

if (LANGUAGES.includes('Python'))
  test('a plain Push of the Python provider gives the previewed pixels at the size asked for', async () => {
    const [answer] = askPeer(
      'wx-art.py',
      [PYTHON_MODULE, 'push', 'light'],
      [['bundle', 'wxART_CUT', 'wxART_TOOLBAR_C', 0, 2]],
    );
    const { bitmap } = await (await resolverFor(theme)).draw({
      id: 'wxART_CUT',
      client: 'wxART_TOOLBAR_C',
      scale: 2,
      appearance: 'light',
    });
    expect(worstDifference(peerBitmap(answer), bitmap)).toBeLessThanOrEqual(1);
  });

test('the C++ source is ASCII with no literal too long for MSVC, whatever the theme is called', () => {
  const noise = seeded(1);
  const small = themeWith(
    { 'x/96.png': pngOf(96, () => [0, 0, 0, 0].map(() => noise.below(256))) },
    { name: AWKWARD },
  );
  run('export', small, '--format', 'wx-cpp', '--out', join(folder, 'named'));
  const source = readFileSync(join(folder, 'named', 'QUoTeProviderUArtProvider.cpp'), 'utf8');
  expect(source).toMatch(/^[\n -~]*$/);
  expect(Math.max(...source.split('\n').map((line) => line.length))).toBeLessThan(4096);
});
