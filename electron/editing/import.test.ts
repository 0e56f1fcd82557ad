import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  BLUE,
  bitmapOf,
  blockSvg,
  CLEAR,
  centre,
  GREEN,
  pixel,
  pngOf,
  RED,
  svgOf,
  themeWith,
  worstDifference,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { drawn, snapshot } from '../../e2e/support/themes';
import { encodeIcns } from '../formats/icns';
import { encodePng } from '../formats/png';
import { saveEdit } from '../storage/edit';
import { openTheme } from '../storage/theme';
import { importEdit, readImport } from './import';

async function importAs(name, bytes) {
  const theme = themeWith();
  const { items, problems } = await readImport(
    [{ name, bytes: Uint8Array.from(Buffer.from(bytes)) }],
    { id: 'x' },
  );
  expect(problems).toEqual([]);
  await saveEdit(theme, importEdit(await openTheme(theme), items).edit);
  return {
    theme,
    sizes: items.map(({ variant }) => variant.size),
    bitmap: (await drawn(theme, 'x')).bitmap,
  };
}

const flag = bitmapOf(16, (x, y) => (x < 3 ? CLEAR : y < 5 ? RED : y < 11 ? GREEN : BLUE));
const opaque = bitmapOf(16, (x, y) => (x < 3 || y < 5 ? RED : BLUE));
const grey = bitmapOf(16, (x, y) => [x * 17, x * 17, x * 17, y < 4 ? 0 : 255]);
const flat = bitmapOf(16, RED);
const convert = (bitmap, flags) =>
  execFileSync('convert', ['png:-', ...flags.split(' ')], { input: encodePng(bitmap) });

test.each([
  ['palette PNG', flag, 'png8:-'],
  ['grey PNG', grey, '-define png:color-type=4 png:-'],
  ['16-bit grey PNG', grey, '-depth 16 -define png:bit-depth=16 -define png:color-type=4 png:-'],
  ['16-bit PNG', flag, 'png64:-'],
  ['interlaced PNG', flag, '-interlace PNG png32:-'],
  ['GIF', flag, 'gif:-'],
  ['lossless WebP', flag, '-define webp:lossless=true webp:-'],
  ['JPEG', flat, '-quality 100 jpg:-', 2],
  ['BMP with alpha', flag, 'bmp:-'],
  ['24-bit BMP', opaque, '-type TrueColor bmp3:-'],
  ['OS/2 BMP', opaque, 'bmp2:-'],
  ['run-length BMP', opaque, '-type Palette -compress RLE bmp3:-'],
  ['XPM', flag, 'xpm:-'],
  ['ICO', flag, 'ico:-'],
])(
  'a %s gives the clean file’s pixels, under a wrong extension too',
  async (_, clean, flags, tolerance = 0) => {
    expect(
      worstDifference((await importAs('a.svg', convert(clean, flags))).bitmap, clean),
    ).toBeLessThanOrEqual(tolerance);
  },
);

test.each([
  ['srgb', 0],
  ['p3', 2],
])(
  'a PNG tagged with the %s profile gives the colours that it means',
  async (profile, tolerance) => {
    const script = `require('sharp')(fs.readFileSync(0)).withIccProfile('${profile}').png().pipe(process.stdout)`;
    const tagged = execFileSync(process.execPath, ['-e', script], { input: encodePng(flag) });
    expect(tagged.includes('iCCP')).toBe(true);
    expect(worstDifference((await importAs('a.png', tagged)).bitmap, flag)).toBeLessThanOrEqual(
      tolerance,
    );
  },
);

test('an ICO gives all its sizes, from masks and embedded PNGs alike', async () => {
  const folder = tempFolder({
    'a.png': encodePng(flag),
    'b.png': pngOf(32, RED),
    'c.png': pngOf(256, BLUE),
  });
  const ico = execFileSync('icotool', ['-c', '-b', '4', 'a.png', 'b.png', '-r', 'c.png'], {
    cwd: folder,
  });
  const { sizes, bitmap } = await importAs('a.ico', ico);
  expect([sizes, worstDifference(bitmap, flag)]).toEqual([[16, 32, 256], 0]);
});

test('an ICNS gives all its sizes, whether png2icns or Artstack wrote it', async () => {
  const folder = tempFolder({
    'a.png': encodePng(flag),
    'b.png': pngOf(128, RED),
    'c.png': pngOf(256, BLUE),
  });
  execFileSync('png2icns', ['x.icns', 'a.png', 'b.png', 'c.png'], { cwd: folder });
  for (const icns of [
    readFileSync(join(folder, 'x.icns')),
    encodeIcns([flag, bitmapOf(128, RED), bitmapOf(256, BLUE)]),
  ]) {
    const { theme, sizes, bitmap } = await importAs('a.icns', icns);
    expect(centre((await drawn(theme, 'x', { size: 256 })).bitmap)).toEqual(BLUE);
    expect([sizes, worstDifference(bitmap, flag)]).toEqual([[16, 128, 256], 0]);
  }
});

test('an XPM reads None, X11 names and every length of hex', async () => {
  const colors = [
    '   c None',
    '.. s edge c light steel blue',
    'aa m white c gray50',
    'bb c #f00',
    'cc c #00000000FFFF',
    'dd c green',
    'ee c Red3',
  ];
  const xpm = `/* XPM */\r\nstatic char *x[] = {\r\n/* "size" */\r\n"7 1 7 2",\r\n${colors.map((line) => `"${line}",\r\n`).join('')}"  ..aabbccddee"};`;
  const [{ bytes }] = (await readImport([{ name: 'a.xpm', bytes: Buffer.from(xpm) }])).items;
  expect([...execFileSync('convert', ['png:-', 'rgba:-'], { input: bytes })]).toEqual(
    [
      CLEAR,
      [176, 196, 222, 255],
      [127, 127, 127, 255],
      [255, 0, 0, 255],
      [0, 0, 255, 255],
      [0, 255, 0, 255],
      [205, 0, 0, 255],
    ].flat(),
  );
});

const RECT = '<rect x="2" y="2" width="12" height="12" fill="#dc1e1e"/>';
const plain = svgOf(`<title>Café</title>${RECT}`);

test.each([
  ['a BOM', `\ufeff${plain}`],
  ['UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${plain}`, 'latin1')],
  ['a blank line before the declaration', `\n<?xml version="1.0"?>\n${plain}`],
  ['gzip', gzipSync(plain)],
  [
    'Illustrator’s entities and switch',
    `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_svg "http://www.w3.org/2000/svg"><!ENTITY st0 "fill:#DC1E1E;">]><svg xmlns="&ns_svg;" xmlns:i="a" viewBox="0 0 16 16"><switch><foreignObject requiredExtensions="a"><i:pgf/></foreignObject><g i:extraneous="self"><rect x="2" y="2" width="12" height="12" style="&st0;"/></g></switch></svg>`,
  ],
  [
    'a style sheet',
    svgOf(
      '<style><![CDATA[.st0{fill:#dc1e1e !important}]]></style><rect class="st0" style="fill:blue" x="2" y="2" width="12" height="12"/>',
    ),
  ],
  [
    'Figma’s frame',
    svgOf(
      `<g clip-path="url(#c)">${RECT}</g><defs><clipPath id="c"><rect width="16" height="16" fill="white"/></clipPath></defs>`,
      'width="16" height="16" viewBox="0 0 16 16" fill="none"',
    ),
  ],
  [
    'Inkscape’s prefixes',
    `<svg:svg xmlns:svg="http://www.w3.org/2000/svg" width="16" height="16"><sodipodi:namedview inkscape:zoom="1"/>${RECT.replace('<rect', '<svg:rect')}</svg:svg>`,
  ],
  ['millimetres', svgOf(RECT, 'width="4.2333mm" height="4.2333mm" viewBox="0 0 16 16"')],
  ['percentages', svgOf(RECT, 'width="100%" height="100%" viewBox="0,0,16,16"')],
  ['no viewBox', svgOf(RECT, 'width="16px" height="16px"')],
  ['no xmlns', `<svg viewBox="0 0 16 16">${RECT}</svg>`],
])('an SVG with %s gives the clean file’s pixels', async (_, bytes) => {
  const clean = bitmapOf(16, (x, y) => (Math.min(x, y) >= 2 && Math.max(x, y) < 14 ? RED : CLEAR));
  expect(worstDifference((await importAs('a.png', bytes)).bitmap, clean)).toBe(0);
});

test('the command imports folders and zips, names what is broken, and passes over litter', async () => {
  const zip = zipSync({
    'set/24x24/cut.png': pngOf(24, GREEN),
    '__MACOSX/set/._cut.png': Buffer.from('x'),
    '../../escape.svg': Buffer.from(blockSvg()),
  });
  const source = tempFolder({
    'Copy@2x.PNG': pngOf(32, RED),
    'dark/copy.svg': blockSvg('#285ae6'),
    'pack.zip': zip,
    'cut-short.png': pngOf(16, RED).slice(0, 45),
    'open.svg': '<svg>\n<g>\n</svg>',
    'empty.png': '',
    'scan.tiff': 'II*\0',
    '.DS_Store': 'x',
    'Thumbs.db': 'x',
    'README.txt': 'hello',
  });
  symlinkSync(
    join(tempFolder({ 'private.png': pngOf(16, BLUE) }), 'private.png'),
    join(source, 'linked.png'),
  );
  const theme = themeWith();
  const run = artstack(['import', theme, source, '--json']);
  expect(run.status).toBe(2);
  expect(Object.keys(snapshot(theme))).toEqual([
    'art/escape/any.svg',
    'art/wxART_COPY/32.png',
    'art/wxART_COPY/dark/any.svg',
    'art/wxART_CUT/24.png',
    'theme.json',
  ]);
  expect(run.json().problems).toHaveLength(5);
  for (const message of [
    /scan\.tiff: .*SVG/,
    /linked\.png: it is a link to a file outside/,
    /cut-short\.png: the PNG data is damaged/,
    /open\.svg: line 3/,
    /empty\.png: the file is empty/,
  ])
    expect(run.stderr).toMatch(message);
});

test('the command never replaces a drawing silently, and keeps the one that it replaces', async () => {
  const theme = themeWith({ 'wxART_COPY/16.png': pngOf(16, RED) });
  const file = join(tempFolder({ 'copy.png': pngOf(16, GREEN) }), 'copy.png');
  for (const flag of ['--keep-existing', '--dry-run'])
    expect(artstack(['import', theme, file, flag]).status).toBe(0);
  expect(centre((await drawn(theme, 'wxART_COPY')).bitmap)).toEqual(RED);
  expect(artstack(['import', theme, file]).stderr).toMatch(
    /replaced art\/wxART_COPY\/16\.png.*\.artstack\/trash/,
  );
  expect(centre((await drawn(theme, 'wxART_COPY')).bitmap)).toEqual(GREEN);
});

test('awkward IDs are stored inside the theme, apart from each other on any disk', async () => {
  const theme = themeWith();
  const ids = [
    '../x',
    'CON',
    'a/b',
    'Logo',
    'logo',
    'LOGO',
    'wxart_copy',
    'wxART_COPY',
    'constructor',
    '__proto__',
    '.',
    'a\nb',
  ];
  for (const [at, id] of ids.entries()) {
    const { items } = await readImport([{ name: 'a.png', bytes: pngOf(16, [at, 0, 0, 255]) }], {
      id,
    });
    await saveEdit(theme, importEdit(await openTheme(theme), items).edit);
  }
  const paths = Object.keys(snapshot(join(theme, '..'))).filter((path) => path.endsWith('.png'));
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(ids.length);
  expect(paths.filter((path) => !/^theme\/art\/(?!CON\/)[\w%.]+\/16\.png$/.test(path))).toEqual([]);
  for (const [at, id] of ids.entries())
    expect(pixel((await drawn(theme, id)).bitmap, 0, 0)[0]).toBe(at);
});

test('new --from keeps each size’s own drawing, and records the licence', async () => {
  const theme = join(tempFolder(), 'mine');
  expect(artstack(['new', theme, '--from', 'Tango', '--json']).json().sources).toContainEqual({
    name: 'Tango',
    license: 'licenses/Tango.txt',
  });
  const files = snapshot(theme);
  expect(Object.keys(files).filter((path) => path.includes('wxART_COPY'))).toEqual(
    ['16.png', '22.png', '24.png', '32.png', 'any.svg'].map((name) => `art/wxART_COPY/${name}`),
  );
  expect(files['licenses/Tango.txt']).toMatch(/public domain/i);
  expect(artstack(['new', theme])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is a theme already/),
  });
  expect(artstack(['new', `${theme}2`, '--from', 'Nonesuch'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Nonesuch: no icon theme/),
  });
});

const square = (side, fill) =>
  svgOf(
    `<rect x="2" y="2" width="12" height="12" fill="${fill}"/>`,
    `width="${side}" height="${side}" viewBox="0 0 16 16"`,
  );
const [INK, PALE] = [
  [30, 30, 30, 255],
  [230, 230, 230, 255],
];

test.each([
  [
    {
      'gear16.png': pngOf(16, RED),
      'gear24.png': pngOf(24, RED),
      'lamp.png': pngOf(16, INK),
      'lampDark.png': pngOf(16, PALE),
    },
    'gear/16.png gear/24.png lamp/16.png lamp/dark/16.png',
  ],
  [
    {
      'a/dial.svg': square(24, 'red'),
      'a/dial-11.svg': square(24, 'green'),
      'a/dial-12.svg': square(24, 'blue'),
      'a/404.svg': square(16, 'red'),
    },
    '404/any.svg dial-11/any.svg dial-12/any.svg dial/any.svg',
  ],
  [
    {
      'signal.svg': square(16, '#c03030'),
      'signal-light.svg': square(16, '#20a020'),
      'moon-dark.svg': square(16, '#eee'),
    },
    'moon/dark/any.svg signal-light/any.svg signal/any.svg',
  ],
  [
    { 'toolbar/leaf.svg': square(16, 'green'), 'stickers/leaf.png': pngOf(48, RED) },
    'stickers%2Fleaf/48.png toolbar%2Fleaf/any.svg',
  ],
  [
    { 'rocket-16.svg': square(512, 'red'), 'rocket-24.svg': square(512, 'blue') },
    'rocket/16.svg rocket/24.svg',
  ],
])('an import reads names by what the whole batch bears out (%#)', (files, paths) => {
  const theme = themeWith();
  expect(artstack(['import', theme, tempFolder(files)]).status).toBe(0);
  expect(Object.keys(snapshot(join(theme, 'art'))).join(' ')).toBe(paths);
});

test('dark ink is imported for the light appearance', async () => {
  const theme = themeWith();
  artstack([
    'import',
    theme,
    tempFolder({ 'plug_dark_16.png': pngOf(16, INK), 'plug_light_16.png': pngOf(16, PALE) }),
  ]);
  expect(centre((await drawn(theme, 'plug')).bitmap)).toEqual(INK);
  expect(centre((await drawn(theme, 'plug', { appearance: 'dark' })).bitmap)).toEqual(PALE);
});

test('an import says when it renames, and --keep-names stops it', () => {
  const files = tempFolder({
    'copy.svg': square(16, 'red'),
    'kettle.svg': square(16, 'red'),
    'wxART_CUT.svg': square(16, 'red'),
  });
  const run = (...flags) => artstack(['import', themeWith(), files, '--json', ...flags]);
  const [mapped, kept] = [run(), run('--keep-names')];
  expect(mapped.stderr).toMatch(/renamed copy to wxART_COPY; --keep-names/);
  expect(mapped.json().renamed).toEqual([
    { source: join(files, 'copy.svg'), name: 'copy', id: 'wxART_COPY' },
  ]);
  expect(kept.json().imported.map(({ id }) => id)).toEqual(['copy', 'kettle', 'wxART_CUT']);
  expect(kept.stderr).not.toMatch(/renamed/);
});

test('@2x art stays so in a format 2 theme, and is its pixel size in format 1', () => {
  const files = tempFolder({
    'pin.png': pngOf(16, RED),
    'pin@2x.png': pngOf(32, RED),
    '16x16@2x/up.svg': square(16, 'red'),
  });
  const pathsIn = (formatVersion) =>
    artstack(['import', themeWith({}, { formatVersion }), files, '--json'])
      .json()
      .imported.map(({ path }) => path);
  expect(pathsIn(1)).toEqual(['art/up/32.svg', 'art/pin/16.png', 'art/pin/32.png']);
  expect(pathsIn(2)).toEqual(['art/up/16@2x.svg', 'art/pin/16.png', 'art/pin/16@2x.png']);
});

test('a folder of images is not imported into', () => {
  const folder = tempFolder({ 'a.svg': square(16, 'red') });
  expect(artstack(['import', folder, join(folder, 'a.svg')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no theme\.json/),
  });
});

test('adopt warns of a path to include or exclude that is not there', () => {
  const app = tempFolder({ 'res/a.png': pngOf(16, RED), 'docs/b.png': pngOf(16, RED) });
  const { status, stderr } = artstack(['adopt', app, '--include', 'vendr', '--exclude', 'docs']);
  expect([status, stderr.match(/^warning: .*?:/gm)]).toEqual([0, ['warning: --include vendr:']]);
});

test('an adopted app takes an import in its own file and format', async () => {
  const app = tempFolder({
    'res/copy.xpm':
      '/* XPM */\nstatic char *copy_xpm[] = {\n"2 2 1 1",\n". c #285ae6",\n"..",\n".."};\n',
  });
  expect(artstack(['adopt', app]).stdout).toMatch(/res\/\{id\}\.xpm +\(1 file\)/);
  expect(artstack(['adopt', app])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is there already/),
  });
  const run = artstack([
    'import',
    app,
    join(tempFolder({ 'copy.png': pngOf(2, RED) }), 'copy.png'),
    '--json',
  ]);
  expect(run.json().imported).toMatchObject([
    { id: 'copy', path: 'res/copy.xpm', replaces: 'res/copy.xpm' },
  ]);
  expect(Object.keys(snapshot(app))).toEqual(['res/copy.xpm', 'theme.json']);
  expect(centre((await drawn(app, 'copy')).bitmap)).toEqual(RED);
});
