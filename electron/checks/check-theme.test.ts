import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, CLEAR, GREEN, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { perform, resolverFor } from '../../e2e/support/themes';
import { checkTheme } from './check-theme';

async function findings(theme, rule, id = 'x') {
  const resolver = await resolverFor(theme);
  return (await checkTheme(resolver.theme, resolver)).findings.filter(
    (finding) => finding.rule === rule && (finding.id ?? id) === id,
  );
}

function withChunk(png, type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  return Buffer.concat([
    png.subarray(0, 33),
    word(data.length),
    body,
    word(crc32(body)),
    png.subarray(33),
  ]);
}

/** A disc whose edge pixels have the colour `rim(coverage)`. */
const disc = (body, rim) =>
  pngOf(32, (x, y) => {
    const coverage = Math.min(1, Math.max(0, (13 - Math.hypot(x - 15.5, y - 15.5)) / 1.5));
    return coverage === 1 ? body : [...rim(coverage), Math.round(coverage * 255)];
  });
const WHITE = [255, 255, 255, 255];
const svg = (body) => ({ 'x/any.svg': svgOf(body) });
const square = (fill = '#dc1e1e') => `<rect x="2" y="2" width="12" height="12" fill="${fill}"/>`;
const ring = (side, color) =>
  pngOf(side, (x, y) =>
    Math.abs(Math.hypot(x + 0.5 - side / 2, y + 0.5 - side / 2) / side - 0.38) < 0.08
      ? color
      : CLEAR,
  );
const paired = { 'y/any.svg': blockSvg(), 'y/dark/any.svg': blockSvg('#ff8888') };

/** Rule, severity, a planted fault, and a near miss. */
test.each([
  [
    'broken-file',
    'error',
    { 'x/16.png': pngOf(16, RED).slice(0, 50) },
    { 'x/16.png': pngOf(16, RED) },
  ],
  [
    'unused-file',
    'warning',
    { 'x/big.svg': blockSvg() },
    { 'x/any.svg': blockSvg(), 'x/notes.txt': '' },
  ],
  ['missing-id', 'warning', { 'x/dark/any.svg': blockSvg() }, svg(square())],
  [
    'missing-dark',
    'warning',
    { ...paired, ...svg(square()) },
    { ...paired, ...svg(square('currentColor')) },
  ],
  ['enlarged', 'warning', { 'x/32.png': pngOf(32, RED) }, { 'x/96.png': pngOf(96, RED) }],
  [
    'padded',
    'warning',
    { 'x/72.png': pngOf(72, RED) },
    { 'x/16.png': pngOf(16, RED), ...svg(square()) },
  ],
  [
    'off-grid',
    'warning',
    svg('<rect x="2.5" y="2.5" width="11" height="11" fill="red"/>'),
    svg('<rect x="2.5" y="2.5" width="11" height="11" fill="none" stroke="red"/>'),
  ],
  [
    'off-grid',
    'warning',
    {
      'x/16.png': pngOf(16, (x, y) => [
        200,
        0,
        0,
        [0, 0, 128, 255][Math.min(3, x, y, 15 - x, 15 - y)],
      ]),
    },
    { 'x/32.png': disc(RED, () => RED.slice(0, 3)) },
  ],
  [
    'low-contrast',
    'error',
    svg(square('#ffffff')),
    svg('<rect x="2.5" y="2.5" width="11" height="11" fill="#fff" stroke="#777"/>'),
  ],
  ['low-contrast', 'warning', svg(square('#222222')), svg(square('#ffcc00'))],
  ['empty-art', 'error', svg(square('none')), svg('<rect width="1" height="1" fill="red"/>')],
  [
    'empty-art',
    'error',
    { 'x/16.png': pngOf(16, CLEAR) },
    { 'x/16.png': pngOf(16, (x) => (x ? CLEAR : RED)) },
  ],
  [
    'clipped-art',
    'warning',
    svg('<circle cx="13" cy="8" r="6" fill="red"/>'),
    svg('<circle cx="8" cy="8" r="8" fill="red"/><rect x="40" width="9" height="9"/>'),
  ],
  [
    'edge-halo',
    'warning',
    { 'x/32.png': disc(BLUE, () => [255, 255, 255]) },
    { 'x/32.png': disc(BLUE, () => BLUE.slice(0, 3)) },
  ],
  [
    'edge-halo',
    'warning',
    { 'x/32.png': disc(WHITE, (coverage) => Array(3).fill(255 * coverage)) },
    { 'x/32.png': disc(WHITE, () => [0, 0, 0]) },
  ],
  [
    'sizes-differ',
    'warning',
    { 'x/16.png': ring(16, RED), 'x/32.png': ring(32, GREEN) },
    { 'x/16.png': ring(16, RED), 'x/32.png': ring(32, [200, 50, 40, 255]) },
  ],
  [
    'sizes-differ',
    'warning',
    {
      'x/16.png': ring(16, RED),
      'x/32.svg': svgOf('<rect x="7" width="2" height="16" fill="#dc1e1e"/>'),
    },
    { 'x/16.png': ring(16, RED), 'x/dark/32.png': ring(32, GREEN) },
  ],
  [
    'nanosvg-damage',
    'info',
    svg(square('hsl(0,80%,50%)')),
    svg(`<style>.unused{fill:red}</style>${square()}`),
  ],
  [
    'nanosvg-damage',
    'warning',
    svg(
      `<defs><filter id="f"><feGaussianBlur stdDeviation="2"/></filter></defs><g filter="url(#f)">${square()}</g>`,
    ),
    svg(
      `<defs><clipPath id="c"><rect width="16" height="16"/></clipPath></defs><g clip-path="url(#c)">${square()}</g>`,
    ),
  ],
  [
    'svg-text',
    'info',
    svg(`${square()}<text><tspan>A</tspan></text>`),
    svg(`<title>A</title>${square()}<text> </text>`),
  ],
  [
    'svg-text',
    'warning',
    svg(`${square()}<text font-family="Futura">A</text>`),
    svg(`${square()}<g display="none"><text font-family="Futura">A</text></g>`),
  ],
  [
    'svg-not-drawn',
    'warning',
    svg(`${square()}<foreignObject width="9" height="9"/>`),
    svg(`<switch><foreignObject width="9" height="9"/>${square()}</switch>`),
  ],
  ['svg-not-drawn', 'error', svg('<image href="photo.png"/>'), svg('<metadata>x</metadata>')],
  [
    'svg-external-reference',
    'warning',
    svg(`${square()}<image href="photo.png"/>`),
    svg(`<a href="https://example.org">${square()}</a>`),
  ],
  [
    'color-profile',
    'warning',
    {
      'x/16.png': withChunk(
        pngOf(16, RED),
        'iCCP',
        Buffer.concat([Buffer.from('p\0\0'), deflateSync('x')]),
      ),
    },
    { 'x/16.png': withChunk(pngOf(16, RED), 'sRGB', Buffer.from([0])) },
  ],
  ['wrong-size', 'warning', { 'x/16.png': pngOf(24, RED) }, { 'x/16.png': pngOf(16, RED, 15) }],
])(
  '%s (%s) is found where planted, not in a near miss, and is cleared by its fix (%#)',
  async (rule, severity, planted, nearMiss) => {
    const theme = themeWith(planted);
    const found = await findings(theme, rule);
    expect(found).toMatchObject([{ severity }]);
    expect(await findings(themeWith(nearMiss), rule)).toEqual([]);
    if (!found[0].fix) return;
    await perform(theme, found[0].fix.operation);
    expect(await findings(theme, rule)).toEqual([]);
  },
);

test('a layer’s art is judged too: too small at some scales, damaged by wx, or missing', async () => {
  const theme = themeWith(
    {},
    {
      scales: [1, 1.5, 2],
      sizeHints: { wxART_TOOLBAR_C: 16 },
      layers: [
        { kind: 'folder', path: 'loose' },
        { kind: 'icon-theme', name: 'Nonesuch' },
      ],
    },
  );
  writeFiles(theme, {
    'loose/x.png': pngOf(16, RED),
    'loose/x@2x.png': pngOf(32, RED),
    'loose/y.svg': blockSvg('hsl(0,80%,50%)'),
  });
  expect(await findings(theme, 'undersized')).toMatchObject([
    { scales: [1.5], file: 'loose/x.png' },
  ]);
  expect(await findings(theme, 'undersized', 'y')).toEqual([]);
  expect(await findings(theme, 'nanosvg-damage', 'y')).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/Line 1, <rect>/) },
  ]);
  expect(await findings(theme, 'missing-layer')).toHaveLength(1);
  const [{ fix }] = await findings(theme, 'missing-id', 'wxART_COPY');
  await perform(theme, fix.operation);
  expect(await findings(theme, 'missing-id', 'wxART_COPY')).toEqual([]);
});

test('a finding about a drawing lists the scales at which that drawing is used', async () => {
  const theme = themeWith({
    'x/48.svg': svgOf(`${square()}<text>A</text>`),
    'x/any.svg': blockSvg(),
  });
  expect(await findings(theme, 'svg-text')).toMatchObject([
    { file: 'art/x/48.svg', scales: [2, 3] },
  ]);
});

test.each(['dist/builtin-theme', 'resources/example-theme'])(
  '%s has no errors or warnings',
  (theme) => {
    const run = artstack(['check', theme, '--fail-on', 'warning', '--json']);
    expect([run.status, run.json().findings.filter(({ severity }) => severity !== 'info')]).toEqual(
      [0, []],
    );
  },
);

test('the command fails by severity, honours waivers, and writes JUnit', async () => {
  const theme = themeWith({ 'a%3C%26b/any.svg': svgOf('') });
  const statusAt = (level) => artstack(['check', theme, '--fail-on', level]).status;
  expect([statusAt('error'), statusAt('never'), artstack(['check', tempFolder()]).status]).toEqual([
    1, 0, 2,
  ]);
  const junit = artstack(['check', theme, '--format', 'junit']).stdout;
  expect(junit).toMatch(/failures="1"[\s\S]*classname="empty-art" name="a&#60;&#38;b /);
  await perform(theme, {
    type: 'waive',
    waiver: { rule: 'empty-art', id: 'a<&b', reason: 'A spacer' },
  });
  expect([statusAt('error'), statusAt('warning')]).toEqual([0, 1]);
  expect(artstack(['check', theme, '--json']).json().waived).toMatchObject([
    { rule: 'empty-art', waiver: { reason: 'A spacer' } },
  ]);
});
