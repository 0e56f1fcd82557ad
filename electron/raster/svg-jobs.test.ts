import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  BLUE,
  CLEAR,
  centre,
  pixel,
  pngOf,
  readImage,
  svgOf,
  worstDifference,
} from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import { inkBounds } from '../../shared/pixels/ink';
import { runRasterJob } from './pool';

const SIZE = { width: 96, height: 96 };
const file = (body) => Buffer.from(svgOf(body, 'viewBox="0 0 24 24"'));
const draw = async (body, recolor?) =>
  (await runRasterJob('drawSvg', { bytes: file(body), sizes: [SIZE], recolor }))[0];
const notes = (body) => runRasterJob('svgNotes', file(body));
const dataUri = (bytes) => `data:image/svg+xml;base64,${Buffer.from(bytes).toString('base64')}`;
const image = (bytes, more = '') =>
  `<image width="24" height="24" ${more} href="${dataUri(bytes)}"/>`;
const DISC = '<circle cx="12" cy="12" r="9" fill="#27c"/>';
const BOX = 'x="3" y="3" width="18" height="18"';
const DARK = { colors: {}, roles: {}, symbolic: false, darkScheme: true };

async function expectSame(body, plain, recolor?) {
  const [drawn, wanted] = [await draw(body, recolor), await draw(plain)];
  expect(inkBounds(wanted, 8)).toBeTruthy();
  expect(worstDifference(drawn, wanted)).toBeLessThan(20);
}

describe('as designed', () => {
  const orange = `<rect ${BOX} fill="#e67e22"/>`;
  test.each([
    [
      'an escaped class',
      `<style>.\\37 a1-b2{fill:#e67e22}</style><rect class="7a1-b2" ${BOX}/>`,
      orange,
    ],
    ['an escaped id', `<style>#a\\.b{f\\69ll:#e67e22}</style><rect id="a.b" ${BOX}/>`, orange],
    [
      'an escaped link',
      `<linearGradient id="1g"><stop stop-color="#e67e22"/></linearGradient><rect ${BOX} style="fill:url(#\\31 g)"/>`,
      orange,
    ],
    [
      ':nth-of-type and :is',
      `<style>:is(rect,path):nth-of-type(2n){fill:#e67e22}</style><rect/><rect ${BOX}/>`,
      orange,
    ],
    [
      '@media screen',
      `<style>@media screen{rect{fill:#e67e22}}@media print{rect{fill:red}}</style><rect ${BOX}/>`,
      orange,
    ],
    [
      'a variable inside a variable',
      `<style>svg{--a:var(--b,#e67e22)}</style><rect ${BOX} fill="var(--a)"/>`,
      orange,
    ],
    ['another namespace', `${orange}<rect xmlns="urn:other" ${BOX}/>`, orange],
    [
      'pt',
      '<path d="M3 12h18" stroke="#27c" stroke-width="3pt"/>',
      '<path d="M3 12h18" stroke="#27c" stroke-width="4"/>',
    ],
    [
      'mm, cm, in and pc',
      '<rect x="2.54mm" y=".127cm" width=".125in" height="1pc"/>',
      '<rect x="9.6" y="4.8" width="12" height="16"/>',
    ],
    [
      'em',
      '<g font-size="3pt"><rect width="2em" height="3em" font-size="150%"/></g>',
      '<rect width="12" height="18"/>',
    ],
    [
      'em through a <use>',
      '<defs><rect id="r" width="1em" height="1em"/></defs><use href="#r" font-size="20"/>',
      '<rect width="20" height="20"/>',
    ],
    ['CSS geometry', '<circle r="1" style="cx:12px;cy:50%;r:9px;fill:#27c"/>', DISC],
    ['a CSS path', '<style>path{d:path("M3 3h18v18z")}</style><path/>', '<path d="M3 3h18v18z"/>'],
    [
      'a CSS transform',
      '<rect width="9" height="4" style="transform:translateX(9pt) rotate(.25turn)"/>',
      '<rect x="8" width="4" height="9"/>',
    ],
    ['an embedded SVG', image(file(DISC)), DISC],
    ['an embedded SVGZ inside another', image(file(image(gzipSync(file(DISC))))), DISC],
    [
      'a percent-encoded SVG',
      `<image href="data:image/svg+xml,${encodeURIComponent(String(file(DISC)))}"/>`,
      DISC,
    ],
    [
      'an embedded SVG, which shares neither style nor ids with its host',
      `<clipPath id="c"><rect width="1" height="1"/></clipPath><g fill="red" stroke="red">${image(file(`<clipPath id="c"><rect ${BOX}/></clipPath><rect width="24" height="24" clip-path="url(#c)"/>`))}</g>`,
      `<rect ${BOX}/>`,
    ],
  ])('reads %s', async (_, body, plain) => {
    await expectSame(body, plain);
    expect((await notes(body)).dropped).toEqual([]);
  });

  test('an embedded SVG reaches no file, however deep it lies', async () => {
    const path = join(tempFolder({ 'private.png': pngOf(8, BLUE) }), 'private.png');
    const body = image(file(image(file(`<image width="24" height="24" href="${path}"/>`))));
    expect(centre(await draw(body))).toEqual(CLEAR);
    expect((await notes(body)).external).toMatchObject([{ element: '<image>' }]);
    const deep = [1, 2, 3, 4, 5].reduce((inner) => image(file(inner)), DISC);
    await expect(draw(deep)).rejects.toMatchObject({ code: 'limit' });
  });

  const byMedia = `<style>@media (prefers-color-scheme:light){rect{fill:#c33}}@media screen and (prefers-color-scheme: dark){rect{fill:#fcc}}</style><rect ${BOX}/>`;
  test.each([
    ['@media', byMedia],
    [
      'a nested @media',
      `<style>rect{fill:#c33;@media not (prefers-color-scheme:light){fill:#fcc}}</style><rect ${BOX}/>`,
    ],
    [
      'a sheet’s media',
      `<style media="(prefers-color-scheme: dark)">rect{fill:#fcc}</style><rect ${BOX} fill="#c33"/>`,
    ],
    [
      'light-dark()',
      `<rect ${BOX} style="color-scheme:light dark;fill:light-dark(rgb(204,51,51),#fcc)"/>`,
    ],
    ['an embedded SVG', image(file(byMedia))],
  ])('follows the colour scheme in %s', async (_, body) => {
    await expectSame(body, `<rect ${BOX} fill="#c33"/>`);
    await expectSame(body, `<rect ${BOX} fill="#fcc"/>`, DARK);
  });
});

describe('text', () => {
  test.each([
    ['kerned', '<text x="1" y="16" font-family="DejaVu Sans" font-size="11">AVT</text>'],
    [
      'bold and centred',
      '<text x="12" y="18" font-family="DejaVu Sans" font-size="16" font-weight="bold" text-anchor="middle">B</text>',
    ],
    [
      'in spans, ending at its anchor',
      '<text x="23" y="12" font-family="DejaVu Serif" font-size="8" text-anchor="end">\n a <tspan fill="red" dy="4">b</tspan>  c </text>',
    ],
    [
      'spaced',
      '<text x="1" y="16" style="font:10px DejaVu Sans Mono;letter-spacing:3px">il1</text>',
    ],
    [
      'as a clip',
      '<clipPath id="c"><text x="2" y="19" font-family="DejaVu Sans" font-size="22">Q</text></clipPath><rect width="24" height="12" clip-path="url(#c)"/>',
    ],
    [
      'in the font of its <use>',
      '<defs><text id="t" y="20">u</text></defs><use href="#t" font-family="DejaVu Serif" font-size="24"/>',
    ],
    [
      'under one gradient',
      '<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><text y="16" font-family="DejaVu Sans" font-size="13" fill="url(#g)"><tspan>M</tspan><tspan>M</tspan></text>',
    ],
  ])('%s is drawn as librsvg draws it', async (_, body) => {
    const folder = tempFolder({ 'a.svg': file(body) });
    execFileSync('rsvg-convert', ['-w', '384', '-o', 'a.png', 'a.svg'], { cwd: folder });
    const theirs = readImage(join(folder, 'a.png'));
    const [ours] = await runRasterJob('drawSvg', {
      bytes: file(body),
      sizes: [{ width: 384, height: 384 }],
    });
    expect(inkBounds(theirs, 8)).toBeTruthy();
    expect(pictureDistance(ours, theirs)).toBeLessThan(SAME_PICTURE);
  });

  const at = (x, y, text, more = '') => `<text x="${x}" y="${y}" ${more}>${text}</text>`;
  test.each([
    ['a position for each letter', at('1 14', '10 20', 'ab'), at(1, 10, 'a') + at(14, 20, 'b')],
    ['a turned letter', at(6, 6, 'a', 'rotate="90"'), at(6, 6, 'a', 'transform="rotate(90 6 6)"')],
    ['a shifted baseline', at(2, 20, '<tspan baseline-shift="50%">a</tspan>'), at(2, 14, 'a')],
    ['a central baseline', at(2, 10, 'a', 'dominant-baseline="central"'), at(2, 14.152, 'a')],
    [
      'Inkscape’s lines',
      at(
        2,
        9,
        '<tspan sodipodi:role="line">a</tspan><tspan sodipodi:role="line">b</tspan>',
        'style="line-height:1"',
      ),
      at(2, 9, 'a') + at(2, 21, 'b'),
    ],
    [
      'Inkscape’s flowed text',
      '<flowRoot style="font-size:10px;line-height:1"><flowRegion><rect x="2" width="16" height="24"/></flowRegion><flowPara>ab cd</flowPara></flowRoot>',
      `<g font-size="10">${at(2, 8, 'ab')}${at(2, 18, 'cd')}</g>`,
    ],
    [
      'a path',
      '<defs><path id="p" d="M8 0V24"/></defs><text><textPath href="#p" startOffset="4">ab</textPath></text>',
      at(4, -8, 'ab', 'transform="rotate(90)"'),
    ],
    [
      'the markers of shapes',
      `<marker id="m"><rect width="3" height="3"/></marker><g marker-mid="url(#m)">${at(2, 20, 'a')}</g>`,
      at(2, 20, 'a'),
    ],
  ])('is laid out rightly with %s', (_, body, plain) => expectSame(body, plain));

  test('takes the palette’s colours, and is in the repair', async () => {
    const body = at(0, 24, '█', 'font-size="32" fill="#cc3333"');
    const recolor = { colors: { '#cc3333': '#0000ff' }, roles: {}, symbolic: false };
    expect(pixel(await draw(body, recolor), 40, 40)).toEqual([0, 0, 255, 255]);
    const input = { bytes: file(body), version: '3.2' };
    expect(await runRasterJob('svgDamage', input)).toMatchObject({ isDamaged: true });
    expect(await runRasterJob('svgRepair', input)).toMatchObject({ isRepairable: true });
  });

  test.each([
    ['sans-serif', undefined],
    ["'DejaVu Serif', Futura", undefined],
    ['Futura, sans-serif', 'DejaVu Sans stands in for the font "Futura"'],
    ['Times New Roman', 'DejaVu Serif stands in for the font "Times New Roman"'],
    ['Menlo', 'DejaVu Sans Mono stands in for the font "Menlo"'],
  ])('in %s says whether a font stands in', async (family, cause) => {
    const { standIns } = await notes(at(2, 20, 'a', `font-family="${family}"`));
    expect(standIns[0]?.cause).toBe(cause);
  });

  test('without end is refused', async () => {
    await expect(draw(at(0, 9, 'a'.repeat(20_001)))).rejects.toMatchObject({ code: 'limit' });
  });
});

describe('what is left out', () => {
  const cutPng = Buffer.from(pngOf(16, BLUE).slice(0, 45)).toString('base64');
  test.each([
    ['<foreignObject width="9" height="9"/>', /HTML/],
    ['<rect><animate attributeName="x"/></rect>', /animation/],
    ['<script>draw()</script>', /scripts/],
    ['<video src="a.mp4"/>', /kind of element/],
    ['<meshgradient id="m"/><rect fill="url(#m)"/>', /meshgradient/],
    ['<use href="other.svg#a"/>', /"other.svg#a" lies outside/],
    ['<rect filter="url(other.svg#f)"/>', /lies outside/],
    ['<style>@import "a.css";</style>', /imports/],
    ['<style>@media (max-width: 16px){rect{fill:red}}</style>', /max-width/],
    ['<style>g:has(rect){fill:red}</style>', /:has/],
    ['<path stroke="red" vector-effect="non-scaling-stroke"/>', /non-scaling-stroke/],
    ['<rect style="clip-path:circle(40%)"/>', /circle/],
    ['<circle style="r:calc(1px + 2px)"/>', /calc/],
    ['<image href="data:image/bmp;base64,Qk0="/>', /embedded data/],
    [`<image href="data:image/png;base64,${cutPng}"/>`, /cut short/],
    [image('<svg><g></svg>'), /not well-formed/],
    [image(file('<foreignObject width="9"/>')), /<foreignObject> of its SVG/],
    ['<text>a中</text>', /no glyph for U\+4E2D/],
    ['<text>שלום</text>', /right-to-left/],
    ['<text writing-mode="tb">a</text>', /vertical/],
    [
      '<style>rect{display:none}@media (prefers-color-scheme:dark){rect{display:inline}}</style><rect><set to="1"/></rect>',
      /animation/,
    ],
  ])('is named (%#)', async (body, cause) => {
    expect((await notes(body)).dropped).toMatchObject([{ cause: expect.stringMatching(cause) }]);
  });

  test('includes what the prolog asks for', async () => {
    const prolog = '<?xml-stylesheet href="a.css"?>\n<!DOCTYPE svg [<!ENTITY e SYSTEM "b.txt">]>';
    const { dropped } = await runRasterJob(
      'svgNotes',
      Buffer.from(prolog + svgOf('<text>&e;</text>')),
    );
    expect(dropped.map(({ element }) => element)).toEqual(['<?xml-stylesheet?>', '<!DOCTYPE>']);
  });

  test('is not what no viewer shows', async () => {
    const body = `<title>a</title><metadata><rdf:RDF/></metadata><sodipodi:namedview id="n"/><script/><path vector-effect="non-scaling-stroke"/><style>a:hover{fill:red}</style><g display="none"><foreignObject width="9"/></g><switch><foreignObject requiredExtensions="x"/>${DISC}</switch><flowRoot><flowRegion><rect ${BOX}/></flowRegion><flowPara/></flowRoot>`;
    expect(await notes(body)).toEqual({ text: [], standIns: [], external: [], dropped: [] });
    await expectSame(body, DISC);
  });
});
