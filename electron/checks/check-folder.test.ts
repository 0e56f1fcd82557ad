import { execFileSync } from 'node:child_process';
import { symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED, svgOf } from '../../e2e/support/art';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { checkIconTheme } from './check-folder';

const INDEX = '[Icon Theme]\nName=T\nInherits=Parent\nDirectories=16\n[16]\nSize=16\nType=Fixed\n';
const FOLLOWING = '[Icon Theme]\nDirectories=\nFollowsColorScheme=true\n';
const png = pngOf(16, RED);
const ring = svgOf('<path d="M3 3h10v10H3z" fill="none" stroke="#bebebe"/>');
const files = (more) => (theme) => writeFiles(theme, more);
const index = (from, to) => files({ 'index.theme': INDEX.replace(from, to) });
const cached = (then) => (theme) => {
  execFileSync('gtk-update-icon-cache', ['-q', theme]);
  then?.(theme);
};

async function check(change) {
  const [earlier, base] = [
    tempFolder(),
    tempFolder({
      'T/index.theme': INDEX,
      'T/16/a.png': png,
      'Parent/index.theme': '[Icon Theme]\nDirectories=\n',
    }),
  ];
  change(join(base, 'T'), earlier);
  return (await checkIconTheme(join(base, 'T'), [earlier, base])).findings;
}

/** Rule, severity, words of its message, a planted fault, and a near miss. */
test.each([
  [
    'index-syntax',
    'error',
    /Line 2: a comment must start/,
    index('Name', '; note\nName'),
    index('Name', '# note\r\nName'),
  ],
  ['index-value', 'warning', /found "fixed"/, index('Fixed', 'fixed'), index('=Fixed', ' = Fixed')],
  [
    'folder-without-section',
    'warning',
    /"32" has no section/,
    index('=16', '=16,32'),
    index('=16', '=16,'),
  ],
  [
    'folder-without-section',
    'error',
    /loses its 1 image/,
    index('[16]', '[17]'),
    index('[16]', '[17]\nSize=17\n[16]'),
  ],
  [
    'unlisted-folder',
    'warning',
    /32 holds 2 images/,
    files({ '32/a.png': png, '32/b.png': png }),
    files({ 'docs/a.txt': '', 'preview.png': png }),
  ],
  [
    'wrong-size',
    'warning',
    /for 16 px, but this image is 24×24/,
    files({ '16/b.png': pngOf(24, RED) }),
    files({ '16/b.png': pngOf(16, RED, 12) }),
  ],
  [
    'broken-file',
    'error',
    /cannot be read/,
    files({ '16/b.png': 'x' }),
    files({ '16/b.icon': 'x' }),
  ],
  [
    'broken-file',
    'error',
    /cut short/,
    files({ '16/b.png': png.slice(0, -24) }),
    files({ '16/b.png': png.slice(0, -12) }),
  ],
  [
    'broken-file',
    'error',
    /the file is empty/,
    (theme, earlier) => {
      writeFiles(earlier, { 'empty.svg': '' });
      symlinkSync(join(earlier, 'empty.svg'), join(theme, '16/b.svg'));
    },
    files({ 'draft.svg': '' }),
  ],
  [
    'not-checked',
    'error',
    /larger than the limit/,
    files({ '16/b.svg': blockSvg().padEnd(17 * 2 ** 20) }),
    files({ '16/b.svg': blockSvg().padEnd(2 ** 20) }),
  ],
  [
    'not-checked',
    'error',
    /round in a circle/,
    (_, earlier) => symlinkSync('Parent', join(earlier, 'Parent')),
    (_, earlier) => symlinkSync('gone', join(earlier, 'Parent')),
  ],
  [
    'symbolic-stroke',
    'warning',
    /GTK fills/,
    files({ '16/b-symbolic.svg': ring }),
    files({ '16/b.svg': ring }),
  ],
  [
    'svg-text',
    'info',
    /has text/,
    files({ '16/b.svg': svgOf('<text>B</text>') }),
    files({ '16/b.svg': svgOf('<title>B</title>') }),
  ],
  [
    'index-repeat',
    'warning',
    /lists 16 more than once/,
    index('=16', '=16,16'),
    index('=16', '=16,,'),
  ],
  [
    'index-repeat',
    'warning',
    /\[16\] on line 7/,
    index('Type', '[16]\nType'),
    index('Type', '#[16]\nType'),
  ],
  [
    'follows-color-scheme',
    'warning',
    /inherits from Parent/,
    files({ '../Parent/index.theme': FOLLOWING }),
    files({
      '../Parent/index.theme': FOLLOWING,
      'index.theme': INDEX.replace('Name', 'FollowsColorScheme=true\nName'),
    }),
  ],
  [
    'inherit-cycle',
    'warning',
    /T → Parent → T/,
    files({ '../Parent/index.theme': '[Icon Theme]\nDirectories=\nInherits=T\n' }),
    index('Parent', 'Parent,Parent'),
  ],
  [
    'missing-parent',
    'warning',
    /Did you mean "Parent"/,
    index('Parent', 'parnet'),
    index('Parent', 'hicolor'),
  ],
  [
    'dangling-link',
    'error',
    /1 link leads nowhere/,
    (theme) => symlinkSync('gone.png', join(theme, '16/b.png')),
    (theme) => symlinkSync('a.png', join(theme, '16/b.png')),
  ],
  [
    'case-collision',
    'warning',
    /16\/A\.png and 16\/a\.png/,
    files({ '16/A.png': png }),
    files({ '16/A.svg': blockSvg() }),
  ],
  [
    'uncacheable-name',
    'warning',
    /2 names have/,
    files({ '16/a b.png': png, '16/é.png': png }),
    files({ '16/a+b.c.png': png }),
  ],
  [
    'stale-cache',
    'error',
    /1 added image cannot be found/,
    cached(files({ '16/b.png': png })),
    cached(),
  ],
  [
    'stale-cache',
    'warning',
    /GTK ignores the cache/,
    cached((theme) => utimesSync(join(theme, 'icon-theme.cache'), 9, 9)),
    cached(files({ '16/a.png': png })),
  ],
  [
    'hidden-copy',
    'warning',
    /comes first in the search path/,
    (_, earlier) => writeFiles(earlier, { 'T/16/a.png': png }),
    (_, earlier) => writeFiles(earlier, { 'T/16/b.png': png }),
  ],
])(
  '%s (%s) is found where planted, and not in a near miss',
  async (rule, severity, words, plant, nearMiss) => {
    expect(await check(plant)).toMatchObject([
      { rule, severity, message: expect.stringMatching(words) },
    ]);
    expect(await check(nearMiss)).toEqual([]);
  },
);

test.each([
  ['Papirus', ['case-collision']],
  ['breeze', ['unlisted-folder', 'svg-text']],
  ['Adwaita', []],
  ['Tango', ['unlisted-folder', 'missing-parent', 'svg-text']],
])('the installed %s has just its known faults', async (name, rules) => {
  expect([...new Set((await checkIconTheme(name)).findings.map(({ rule }) => rule))]).toEqual(
    rules,
  );
});
