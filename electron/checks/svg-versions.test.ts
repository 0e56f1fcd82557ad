import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { centre, readImage, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { RECORDED } from '../../e2e/support/recordings';
import { requestFor, resolverFor } from '../../e2e/support/themes';
import { itemsOf } from '../../shared/checks/finding';
import { BitmapBundle } from '../library';
import { artFileOf } from '../pictures/art-file';
import { auditSvg } from '../pictures/audit';
import { describeCell } from '../studio/detail';
import { checkTheme } from './check-theme';

const ARCS = join(RECORDED, 'svg/arc-flags.svg');
const arcs = readFileSync(ARCS);

test.each([
  ['a theme', () => themeWith({ 'disc/any.svg': arcs }, { layers: [] })],
  [
    'a folder layer',
    () =>
      tempFolder({
        'theme.json': JSON.stringify({
          formatVersion: 1,
          name: 'T',
          layers: [{ kind: 'folder', path: 'loose' }],
        }),
        'loose/disc.svg': arcs,
      }),
  ],
  [
    'an app',
    () =>
      tempFolder({
        'res/disc.svg': arcs,
        'main.cpp': 'wxBitmapBundle::FromSVGFile("res/disc.svg", size);',
      }),
  ],
])('in %s, packed arc flags are damage for 3.2 alone', async (_, make) => {
  const folder = make();
  for (const [wx, isDamaged] of [
    ['3.2', true],
    ['3.3', false],
  ]) {
    const resolver = await resolverFor(folder, { wx });
    const { findings } = await checkTheme(resolver.theme, resolver);
    expect(
      itemsOf(findings).some(({ rule }) => rule === 'nanosvg-damage'),
      wx,
    ).toBe(isDamaged);
    const { svg } = await describeCell(resolver, requestFor('disc'));
    expect([svg.isDamaged, centre(svg.asWx)[3]]).toEqual([isDamaged, isDamaged ? 0 : 255]);
  }
});

test('the svg command draws and judges for the version given', () => {
  const out = tempFolder();
  artstack(['svg', ARCS, '--as', 'wx', '--wx', '3.3', '--out', out]);
  expect(centre(readImage(join(out, 'arc-flags.png')))).toEqual([204, 0, 0, 255]);
  const { files } = artstack([
    'svg',
    ARCS,
    '--as',
    'repaired',
    '--wx',
    '3.3',
    '--out',
    out,
    '--json',
  ]).json();
  expect(files).toMatchObject([{ damaged: false, faults: [], repairable: true }]);
});

test('a repair is safe for both versions, whichever is the target', async () => {
  const file = artFileOf(ARCS, arcs);
  expect((await auditSvg(file, '3.3')).repaired).toBe((await auditSvg(file)).repaired);
  // wx 3.3 would make an invalid bundle of it, so it must ship as PNG.
  const blank = artFileOf('blank.svg', Buffer.from(svgOf('')));
  expect(await auditSvg(blank)).toMatchObject({ isDamaged: false, isRepairable: false });
});

test('under 3.3, FromSVG cuts the own size to whole pixels, and needs a shape', () => {
  const sized = (body) => svgOf(body, 'width="20.7" height="20.7"');
  const bundle = BitmapBundle.fromSVG(sized('<circle r="9"/>'), undefined, { wx: '3.3' });
  expect(bundle.getDefaultSize()).toEqual({ width: 20, height: 20 });
  const size = { width: 16, height: 16 };
  expect(BitmapBundle.fromSVG(sized(''), size, { wx: '3.3' })).toBeNull();
  expect(BitmapBundle.fromSVG(sized(''), size, { wx: '3.2' })).not.toBeNull();
});
