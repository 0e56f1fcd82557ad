import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { BLUE, blockSvg, GREEN, pngOf, RED, svgOf } from '../support/art';

/** Curves, a gradient and a stroke that is off the grid: what would show another rounding. */
export const CURVY = svgOf(
  `<linearGradient id="g"><stop stop-color="#e63"/><stop offset="1" stop-color="#27c" stop-opacity=".4"/></linearGradient>
<circle cx="8.2" cy="7.7" r="6.1" fill="url(#g)"/><path d="M2.3 4.4h11.2v7.3Q8 15 2.3 11z" fill="none" stroke="currentColor" stroke-width="1.1"/>`,
);
/** wx ignores the clip, so this one needs its repair. */
export const CLIPPED = svgOf(
  '<clipPath id="c"><circle cx="8" cy="8" r="5"/></clipPath><rect width="16" height="16" fill="#2a7" clip-path="url(#c)"/>',
);
/** It is drawn with a font that ships with Artstack. */
export const LETTERED = svgOf('<text x="2" y="13" font-size="13" fill="#27c">Ä</text>');

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`${folder}/${path}`, bytes]));

export function filesOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1), readFileSync(path)]),
  );
}

export const zipOf = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes)])),
    { mtime: new Date(2026, 0, 1) },
  );

/** A theme with line ends as git gives them on Windows, and IDs that Windows could not name as they are. */
export const THEME = within('my thème', {
  'theme.json': JSON.stringify(
    {
      formatVersion: 2,
      name: 'Démo',
      scales: [1, 1.5, 2],
      aliases: { wxART_PASTE: 'wxART_COPY' },
      layers: [{ kind: 'folder', path: 'lent art/set one', enabled: true }],
    },
    null,
    2,
  ).replaceAll('\n', '\r\n'),
  'art/wxART_COPY/any.svg': CURVY.replaceAll('\n', '\r\n'),
  'art/wxART_COPY/16.png': pngOf(16, GREEN),
  'art/wxART_COPY/dark/any.svg': blockSvg('#eee'),
  'art/图标/any.svg': CLIPPED,
  'art/%63on/any.svg': LETTERED,
  'art/anchor/24.png': pngOf(24, RED),
  'lent art/set one/wxART_CUT.svg': blockSvg(),
  'lent art/set one/LICENSE': 'Free to use.\n',
});

export const APP = within('my äpp', {
  '.gitignore': 'build/\r\n',
  'build/res/stale.png': pngOf(16, RED),
  'res/tool bar/öffnen.svg': CLIPPED,
  'res/tool bar/save.svg': CURVY,
  'res/png/pin_16.png': pngOf(16, RED),
  'res/png/pin_16@2x.png': pngOf(31, RED),
  'res/png/pin_dark_16.png': pngOf(16, BLUE),
  'res/more.zip': zipOf({ 'images/packed.png': pngOf(16, GREEN) }),
  'vendor/lib/icons/theirs.png': pngOf(16, GREEN),
  'src/main frame.cpp': [
    '#include <wx/wx.h>',
    'auto a = wxBitmapBundle::FromSVGFile("res/tool bar/öffnen.svg", wxSize(16, 16));',
    'auto b = wxBitmap("res/png/pin_16.png");',
    'auto c = wxBitmap("res/png/gone_16.png");',
  ].join('\r\n'),
});

const index = (name, more) =>
  `[Icon Theme]\nName=${name}\nComment=A test\n${more}Directories=16x16/actions\n\n[16x16/actions]\nSize=16\nType=Fixed\n`;

export const ICON_THEMES = within('icon sets', {
  'Child/index.theme': index('Child', 'Inherits=Élder\n'),
  'Child/16x16/actions/edit-copy.svg': CURVY,
  'Child/16x16/actions/edit-cut.png': pngOf(20, RED),
  'Child/unlisted/edit-undo.png': pngOf(16, RED),
  'Élder/index.theme': index('Élder', ''),
  'Élder/16x16/actions/edit-paste.png': pngOf(16, BLUE),
});
