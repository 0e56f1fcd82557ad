import { crc32, deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, CLEAR, GREEN, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { findingsOf } from '../../e2e/support/findings';
import { perform, resolverFor } from '../../e2e/support/themes';
import { itemsOf } from '../../shared/checks/finding';
import { checkTheme } from './check-theme';

/** An app's files, with a layout that says how they are loaded. */
const app = (files, loader = 'bitmaps', document = {}) =>
  tempFolder({
    'theme.json': JSON.stringify({
      formatVersion: 2,
      name: 'App',
      layout: {
        groups: [
          {
            loader,
            patterns: ['{id}{dark:_dark}.svg', '{id}{dark:_dark}{size:_24}{scale:@2x}.png'],
          },
        ],
      },
      ...document,
    }),
    ...files,
  });

const coverage = (side, x, y) =>
  Math.min(1, Math.max(0, side * 0.4 - Math.hypot(x + 0.5 - side / 2, y + 0.5 - side / 2) + 0.5));
const disc = (side, [r, g, b] = RED) =>
  pngOf(side, (x, y) => [r, g, b, Math.round(coverage(side, x, y) * 255)]);
const discSvg = (more = '') => svgOf(`<circle cx="8" cy="8" r="6.4" fill="#dc1e1e"/>${more}`);
const blocky = pngOf(32, (x, y) => [220, 30, 30, Math.round(coverage(16, x >> 1, y >> 1) * 255)]);
const blurred = pngOf(32, (x, y) => {
  const mix = (at, of) => 0.75 * of(at >> 1) + 0.25 * of((at >> 1) + (at % 2 ? 1 : -1));
  return [220, 30, 30, Math.round(mix(x, (u) => mix(y, (v) => coverage(16, u, v))) * 255)];
});
/** A square with a ring of one pixel round it. */
const framed = (side, inside, ring) =>
  pngOf(
    side,
    (x, y) => [CLEAR, CLEAR, ring, inside][Math.min(3, x, y, side - 1 - x, side - 1 - y)],
  );
const box = (side) =>
  pngOf(side, (x, y) => (Math.min(x, y, side - 1 - x, side - 1 - y) < side / 8 ? CLEAR : RED));
const WHITE = [255, 255, 255, 255];
const GREY_IN_WX = blockSvg('hsl(0,80%,50%)');

function withProfile(space) {
  const profile = Buffer.alloc(132);
  profile.writeUInt32BE(132);
  profile.write(space, 16);
  const body = Buffer.concat([Buffer.from('iCCPp\0\0'), deflateSync(profile)]);
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const png = Buffer.from(disc(16));
  return Buffer.concat([
    png.subarray(0, 33),
    word(body.length - 4),
    body,
    word(crc32(body)),
    png.subarray(33),
  ]);
}

const many = (count, filesOf) =>
  Object.assign({}, ...Array.from({ length: count }, (_, at) => filesOf(`i${at}`)));
const twins = many(2, (id) => ({ [`${id}.png`]: disc(16), [`${id}_dark.png`]: disc(16, WHITE) }));
const sized = many(3, (id) =>
  Object.fromEntries([16, 24, 32].map((side) => [`${id}_${side}.png`, disc(side)])),
);
const badge = '<rect x="10" y="10" width="6" height="6" fill="#1e3cdc"/>';

/** Rule, severity, the fix's operation, a planted fault, and a near miss. */
test.each([
  [
    'nanosvg-damage',
    'error',
    'mend-svgs',
    [{ 'x.svg': GREY_IN_WX }, 'svg'],
    [{ 'x.svg': GREY_IN_WX }, 'sources'],
  ],
  [
    'nanosvg-damage',
    'error',
    'mend-svgs',
    [{ 'x.svg': GREY_IN_WX }],
    [{ 'x.svg': GREY_IN_WX, 'x.png': box(16) }],
  ],
  [
    'nanosvg-damage',
    'error',
    'mend-svgs',
    [{ 'x.svg': svgOf('<text y="12">Ab</text>') }, 'svg'],
    [{ 'x.svg': blockSvg() }, 'svg'],
  ],
  [
    'stale-bitmap',
    'warning',
    'redraw-bitmaps',
    [{ 'x.svg': discSvg(), 'x.png': disc(16, BLUE) }, 'sources'],
    [{ 'x.svg': discSvg(), 'x.png': disc(16) }, 'sources'],
  ],
  [
    'stale-bitmap',
    'warning',
    'redraw-bitmaps',
    [{ 'x.svg': discSvg(badge), 'x.png': disc(16) }, 'sources'],
    [many(6, (id) => ({ [`${id}.svg`]: discSvg(badge), [`${id}.png`]: disc(16) })), 'sources'],
  ],
  [
    'scale-mismatch',
    'warning',
    undefined,
    [{ 'x.png': disc(16), 'x@2x.png': disc(30) }],
    [{ 'x.png': disc(15), 'x@1.5x.png': disc(23) }],
  ],
  [
    'upscaled-bitmap',
    'warning',
    undefined,
    [{ 'x.png': disc(16), 'x@2x.png': blocky }],
    [{ 'x.png': box(16), 'x@2x.png': box(32) }],
  ],
  [
    'upscaled-bitmap',
    'warning',
    'redraw-bitmaps',
    [{ 'x.svg': discSvg(), 'x.png': disc(16), 'x@2x.png': blurred }],
    [{ 'x.png': disc(16), 'x@2x.png': disc(32) }],
  ],
  [
    'wrong-size',
    'warning',
    undefined,
    [{ 'x_16.png': disc(18) }],
    [{ 'x_16.png': pngOf(64, RED, 16) }],
  ],
  [
    'enlarged',
    'warning',
    undefined,
    [{ 'x.png': disc(24) }],
    [{ 'x.png': disc(24) }, 'bitmaps', { scales: [1] }],
  ],
  [
    'enlarged',
    'warning',
    'write-sizes',
    [{ 'x.png': disc(24), 'x.svg': discSvg() }, 'sources'],
    [{ 'x.png': disc(24), 'x.svg': discSvg() }, 'svg'],
  ],
  [
    'undersized',
    'warning',
    'write-sizes',
    [{ ...sized, 'x_16.png': disc(16), 'x_32.png': disc(32) }],
    [{ 'x_16.png': disc(16), 'x_32.png': disc(32) }],
  ],
  ['missing-dark', 'warning', 'write-dark-twins', [{ ...twins, 'x.png': disc(16) }], [twins]],
  [
    'low-contrast',
    'warning',
    undefined,
    [{ 'x.png': disc(16, [20, 20, 20]) }],
    [{ 'x-disabled.png': disc(16, [20, 20, 20]) }],
  ],
  [
    'low-contrast',
    'error',
    undefined,
    [{ 'x.png': disc(16, WHITE) }],
    [{ 'x.png': framed(48, WHITE, [205, 205, 205, 255]) }],
  ],
  [
    'off-grid',
    'warning',
    undefined,
    [{ 'x.png': framed(16, RED, [220, 30, 30, 128]) }],
    [{ 'x.png': framed(16, RED, [0, 0, 0, 128]) }],
  ],
  [
    'sizes-differ',
    'warning',
    undefined,
    [{ 'x_16.png': disc(16), 'x_32.png': disc(32, GREEN) }],
    [{ 'x_16.png': disc(16), 'x_32.png': disc(32) }],
  ],
  [
    'empty-art',
    'error',
    undefined,
    [{ 'x.png': pngOf(16, CLEAR) }],
    [{ 'blank.png': pngOf(16, CLEAR) }],
  ],
  [
    'color-profile',
    'warning',
    'mend',
    [{ 'x.png': withProfile('GRAY') }],
    [{ 'x.png': withProfile('RGB ') }],
  ],
  [
    'broken-file',
    'error',
    undefined,
    [{ 'x.png': disc(16).subarray(0, 60) }],
    [{ 'x.png': disc(16) }],
  ],
  [
    'not-checked',
    'error',
    undefined,
    [{ 'x.png': disc(16), 'x.svg': 'no art' }, 'sources'],
    [{ 'x.png': disc(16), 'x.svg': discSvg() }, 'sources'],
  ],
])(
  'in an app, %s (%s) is found where planted, not in a near miss, and is cleared by its fix (%#)',
  async (rule, severity, fix, planted, nearMiss) => {
    const folder = app(...planted);
    const found = await findingsOf(folder, rule);
    expect(found.map((one) => [one.severity, one.id, one.fix?.operation.type])).toEqual([
      [severity, 'x', fix],
    ]);
    expect(await findingsOf(app(...nearMiss), rule)).toEqual([]);
    if (!fix) return;
    await perform(folder, found[0].fix.operation);
    expect(await findingsOf(folder, rule)).toEqual([]);
  },
);

test('a theme’s @2x drawings are judged against their scale', async () => {
  const theme = themeWith(
    {
      'a/16.png': disc(16),
      'a/16@2x.png': disc(32),
      'b/16@2x.png': disc(16),
      'c/16.png': disc(16),
      'c/16@2x.png': blocky,
    },
    { formatVersion: 2 },
  );
  expect(await findingsOf(theme, 'wrong-size', 'scale-mismatch', 'upscaled-bitmap')).toMatchObject([
    { rule: 'scale-mismatch', file: 'art/b/16@2x.png' },
    { rule: 'upscaled-bitmap', file: 'art/c/16@2x.png' },
  ]);
});

test('one cause is one finding, and a waiver takes one icon or file out of it', async () => {
  const folder = app(many(4, (id) => ({ [`${id}.png`]: disc(24) })));
  const check = async () => {
    const resolver = await resolverFor(folder);
    const { findings, waived } = await checkTheme(resolver.theme, resolver);
    return { findings: findings.filter(({ rule }) => rule !== 'duplicate-art'), waived };
  };
  expect((await check()).findings).toMatchObject([
    {
      message: '4 icons have only a 24 px drawing, so they are too small or enlarged above 100%.',
      ids: ['i0', 'i1', 'i2', 'i3'],
      files: ['i0.png', 'i1.png', 'i2.png', 'i3.png'],
    },
  ]);
  for (const subject of [{ file: 'i0.png' }, { id: 'i2' }])
    await perform(folder, {
      type: 'waive',
      waiver: { rule: 'enlarged', reason: 'Old', ...subject },
    });
  expect(await check()).toMatchObject({
    findings: [{ ids: ['i1', 'i3'] }],
    waived: [{ id: 'i0' }, { id: 'i2' }],
  });
});

test('the code’s missing icons are errors with their lines, and its unused ones one note', async () => {
  const names = ['kettle', 'teapot', 'saucer', 'spare_one', 'spare_two'];
  const folder = tempFolder({
    ...Object.fromEntries(names.map((name) => [`res/${name}.svg`, blockSvg()])),
    'main.cpp': ['kettle', 'teapot', 'saucer', 'ketle']
      .map((name) => `bar->Add(LoadIcon("${name}"));\n`)
      .join(''),
  });
  expect(await findingsOf(folder, 'missing-icon', 'unused-icon', 'missing-id')).toMatchObject([
    {
      severity: 'error',
      id: 'ketle',
      file: 'main.cpp',
      line: 4,
      message: expect.stringContaining('Did you mean "kettle"'),
    },
    { severity: 'info', ids: ['spare_one', 'spare_two'] },
  ]);
});

test('art in a zip is checked, but has no fix', async () => {
  const bytes = Buffer.from(GREY_IN_WX);
  const folder = tempFolder({ 'res.zip': zipSync({ 'a.svg': bytes }), 'b.svg': bytes });
  const found = await findingsOf(folder, 'nanosvg-damage');
  expect(
    itemsOf(found)
      .map(({ file }) => file)
      .sort(),
  ).toEqual(['b.svg', 'res.zip/a.svg']);
  expect(found[0].fix.operation).toEqual({ type: 'mend-svgs', paths: ['b.svg'] });
});
