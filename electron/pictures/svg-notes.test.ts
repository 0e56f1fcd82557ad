import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { blockSvg, centre, readImage, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { resolverFor } from '../../e2e/support/themes';
import { checkTheme } from '../checks/check-theme';
import { planExport } from '../export/export';
import { artFileOf } from './art-file';

const SQUARE = '<rect x="2" y="2" width="12" height="12" fill="hsl(0,80%,50%)"/>';
const WHEEL = svgOf(
  `${SQUARE}\n<foreignObject width="9" height="9"/>\n<text y="9" font-family="Futura">a</text>`,
);
const SAID =
  'Line 2, <foreignObject>: HTML inside an SVG is not drawn. Line 3, <text>: DejaVu Sans stands in for the font "Futura".';
const TWO_SCHEMES = svgOf(
  '<style>rect{fill:#123}@media (prefers-color-scheme: dark){rect{fill:#fff}}</style><rect x="2" y="2" width="12" height="12"/>',
);

async function plan(theme, format) {
  const resolver = await resolverFor(theme);
  return planExport(resolver.theme, resolver, { format });
}

async function findingsOf(theme) {
  const resolver = await resolverFor(theme);
  return (await checkTheme(resolver.theme, resolver)).findings.filter(({ id }) => id === 'x');
}

test('import and render name what is left out and what stands in, and succeed', () => {
  const [theme, folder] = [
    themeWith(),
    tempFolder({ 'wheel.svg': WHEEL, 'plain.svg': blockSvg() }),
  ];
  const imported = artstack(['import', theme, folder, '--json']);
  const warning = `${join(folder, 'wheel.svg')}: ${SAID}`;
  expect([imported.status, imported.json()]).toMatchObject([
    0,
    { problems: [], warnings: [warning] },
  ]);
  expect(imported.stderr).toContain(warning);
  const rendered = artstack(['render', theme, 'wheel', '--out', join(folder, 'out.png')]);
  expect([rendered.status, rendered.stderr]).toEqual([0, expect.stringContaining(SAID)]);
});

test.each(['wx-cpp', 'wx-python', 'freedesktop', 'png', 'ico', 'icns', 'sprite'])(
  'a %s export names them once, before it writes',
  async (format) => {
    const theme = themeWith({ 'x/any.svg': WHEEL, 'y/any.svg': blockSvg() });
    expect((await plan(theme, format)).summary.warnings).toEqual([
      `${join('art', 'x', 'any.svg')}: ${SAID}`,
    ]);
  },
);

test('text in a folder layer, which wx reads for itself, is named as not drawn', async () => {
  const theme = themeWith({}, { layers: [{ kind: 'folder', path: 'loose' }] });
  writeFiles(theme, { 'loose/x.svg': WHEEL });
  expect((await plan(theme, 'png')).summary.warnings[0]).toMatch(
    /Line 3, <text>: wx draws no text/,
  );
});

test('dark rules are checked and exported, and art without any has no dark copy', async () => {
  const theme = themeWith({ 'x/any.svg': TWO_SCHEMES, 'y/any.svg': blockSvg() });
  const out = join(tempFolder(), 'out');
  await (await plan(theme, 'png')).write(out);
  const [size] = readdirSync(join(out, 'dark'));
  expect(readdirSync(join(out, 'dark', size))).toEqual(['x.png']);
  expect(centre(readImage(join(out, size, 'x.png')))).toEqual([17, 34, 51, 255]);
  expect(centre(readImage(join(out, 'dark', size, 'x.png')))).toEqual([255, 255, 255, 255]);
  expect((await findingsOf(theme)).map(({ rule }) => rule)).not.toContain('low-contrast');
});

test('dark rules are found however the file is packed, and only if it has some', () => {
  const packings = [
    (svg) => gzipSync(svg),
    (svg) => Buffer.from(`\ufeff${svg}`, 'utf16le'),
    (svg) => Buffer.from(svgOf(`<image href="data:image/svg+xml;base64,${btoa(svg)}"/>`)),
  ];
  for (const pack of packings) {
    const follows = (svg) => artFileOf('a.svg', pack(svg)).mayFollowScheme;
    expect([follows(TWO_SCHEMES), follows(blockSvg())]).toEqual([true, false]);
  }
});

test.each([
  ['holds only HTML', svgOf('<foreignObject width="9" height="9"/>')],
  ['holds only a linked image', svgOf('<image href="photo.png"/>')],
  ['lies outside its frame', svgOf('<rect x="40" width="9" height="9"/>')],
  ['wx misreads and that has HTML', svgOf(`${SQUARE}<foreignObject width="9" height="9"/>`)],
  ['wx misreads and that has a link', svgOf(`${SQUARE}<image href="photo.png"/>`)],
  ['has text', svgOf(`${SQUARE}<text y="12">a</text>`)],
  ['has dark rules', TWO_SCHEMES.replace('#123', 'hsl(0,80%,50%)')],
])('a drawing that %s is reported, but offered neither deletion nor rewriting', async (_, svg) => {
  const found = (await findingsOf(themeWith({ 'x/any.svg': svg }))).filter(({ rule }) =>
    /svg|empty/.test(rule),
  );
  expect(found).not.toEqual([]);
  expect(found.filter(({ fix }) => fix)).toEqual([]);
});

test('deleting is offered for a drawing that holds nothing, and rewriting where nothing is lost', async () => {
  const fixes = async (svg) =>
    (await findingsOf(themeWith({ 'x/any.svg': svg }))).map(({ fix }) => fix?.label);
  expect(await fixes(svgOf('<g/>'))).toContain('Delete the drawing');
  expect(await fixes(svgOf(SQUARE))).toContain('Rewrite the file for wx');
});
