import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { decodeRaster } from '../../electron/raster/decode';
import { isSamePicture } from '../../shared/pixels/compare';
import { centre, svgOf, worstDifference } from '../support/art';
import { tempFolder } from '../support/files';
import { themeFiles } from '../support/peers';
import { seeded } from '../support/random';
import { convertSvgs, drawWithRealWx, judgeSvgs, readPngs } from '../support/svg-rates';

const sampleOf = (theme, count) =>
  seeded(32).sample(
    themeFiles(theme).filter((file) => file.endsWith('.svg')),
    count,
  );

test.each(['Papirus', 'breeze', 'Adwaita', 'Tango'])(
  'real wx draws 150 SVGs of %s as modelled, and their repairs as designed',
  async (theme) => {
    const judged = await judgeSvgs(sampleOf(theme, 150));
    const share = (key) => judged.filter((one) => one[key]).length / judged.length;
    expect(share('isModelled')).toBeGreaterThanOrEqual(0.97);
    expect(share('isRepaired')).toBeGreaterThanOrEqual(0.97);
    expect(judged.filter(({ wasRight, isRepaired }) => wasRight && !isRepaired)).toEqual([]);
    expect(judged.filter(({ shipsAsSvg, isRepaired }) => shipsAsSvg && !isRepaired)).toEqual([]);
  },
);

test('the reference picture is the one that librsvg draws', async () => {
  const files = ['Papirus', 'breeze', 'Adwaita', 'Tango'].flatMap((theme) => sampleOf(theme, 25));
  const ours = await readPngs(convertSvgs(files, 'reference'));
  let agreeing = 0;
  for (const [at, file] of files.entries()) {
    const [theirs] = await decodeRaster(
      execFileSync('rsvg-convert', ['-w', '32', '-h', '32', file]),
      true,
    );
    agreeing += Number(isSamePicture(ours[at], theirs));
  }
  expect(agreeing).toBeGreaterThanOrEqual(95);
});

const BOX = 'x="2" y="2" width="12" height="12"';
const RAMP = '<stop offset="0" stop-color="red"/><stop offset="1" stop-color="blue"/>';
const ACROSS = 'gradientUnits="userSpaceOnUse" x1="2" x2="14"';

/** Each feature with the words that should name its fault. */
const REPAIRABLE = {
  currentColor: [svgOf(`<rect ${BOX} color="red" fill="currentColor"/>`), /currentColor/],
  'a style sheet': [
    svgOf(`<style>g > .a { fill: red } #b { fill: lime }</style><g><rect class="a" ${BOX}/></g>`),
    /style sheets/,
  ],
  'a CSS variable': [svgOf(`<rect ${BOX} style="--c: red; fill: var(--c)"/>`), /not a colour/],
  'hsl()': [svgOf(`<rect ${BOX} fill="hsl(0, 100%, 50%)"/>`), /not a colour/],
  'rgba()': [svgOf(`<rect ${BOX} fill="rgba(255, 0, 0, 0.5)"/>`), /not a colour/],
  'hex alpha': [svgOf(`<rect ${BOX} fill="#ff000040"/>`), /alpha/],
  'a capitalised name': [svgOf(`<rect ${BOX} fill="Red"/>`), /not a colour/],
  'decimal percentages': [svgOf(`<rect ${BOX} fill="rgb(99.5%, 0%, 0%)"/>`), /not a colour/],
  use: [
    svgOf(
      `<defs><rect id="r" width="6" height="6"/></defs><use xlink:href="#r" x="2" y="2" fill="red"/><use href="#r" x="8" y="8"/>`,
    ),
    /<use>/,
  ],
  symbol: [
    svgOf(
      '<symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol><use href="#s" x="4" y="4" width="10" height="10"/>',
    ),
    /<use>/,
  ],
  'nested opacity': [svgOf(`<g opacity=".3"><rect ${BOX} opacity=".9"/></g>`), /replaces/],
  'a late gradient': [
    svgOf(
      `<rect ${BOX} fill="url(#g)"/><defs><linearGradient id="g" ${ACROSS}>${RAMP}</linearGradient></defs>`,
    ),
    /earlier/,
  ],
  'a linked gradient': [
    svgOf(
      `<linearGradient id="a" ${ACROSS}>${RAMP}</linearGradient><linearGradient id="g" href="#a"/><rect ${BOX} fill="url(#g)"/>`,
    ),
    /earlier/,
  ],
  'a gradient in fractions': [
    svgOf(
      `<linearGradient id="g" x1="0" x2="1">${RAMP}</linearGradient><rect ${BOX} fill="url(#g)"/>`,
    ),
    /share of the shape/,
  ],
  'a faded gradient': [
    svgOf(
      `<linearGradient id="g" ${ACROSS}>${RAMP}</linearGradient><rect ${BOX} fill="url(#g)" fill-opacity=".3"/>`,
    ),
    /do not apply/,
  ],
  'packed arc flags': [svgOf('<path d="M8 1a7 7 0 100 14A7 7 0 008 1z"/>'), /arc flags/],
  'a viewBox of another shape': [
    svgOf('<rect width="8" height="16"/>', 'width="16" height="16" viewBox="0 0 8 16"'),
    /stretched/,
  ],
  'wide art': [svgOf('<rect width="16" height="8"/>', 'viewBox="0 0 16 8"'), /top left/],
  visibility: [
    svgOf(`<rect ${BOX} fill="red"/><rect width="16" height="16" visibility="hidden"/>`),
    /visibility/,
  ],
  'a clip that cuts nothing': [
    svgOf(
      `<g clip-path="url(#c)"><rect ${BOX} fill="red"/></g><clipPath id="c"><rect width="16" height="16"/></clipPath>`,
    ),
    /ordinary shapes/,
  ],
  'commented-out shapes': [
    svgOf(`<rect ${BOX} fill="red"/><!-- <g> <rect width="16" height="16"/> </g> -->`),
    /comment/,
  ],
  'a nested svg': [
    svgOf('<svg x="8" width="8" height="8" viewBox="0 0 2 2"><rect width="2" height="2"/></svg>'),
    /nested/,
  ],
  'paint order': [
    svgOf(
      '<rect x="4" y="4" width="8" height="8" fill="red" stroke="blue" stroke-width="4" paint-order="stroke"/>',
    ),
    /paint-order/,
  ],
};

const BEYOND_REPAIR = {
  'a real clip': svgOf(
    `<defs><clipPath id="c"><circle cx="8" cy="8" r="4"/></clipPath></defs><rect ${BOX} clip-path="url(#c)"/>`,
  ),
  'a mask': svgOf(
    `<defs><mask id="m"><rect width="8" height="16" fill="white"/></mask></defs><rect ${BOX} mask="url(#m)"/>`,
  ),
  'a blur': svgOf(
    `<defs><filter id="f"><feGaussianBlur stdDeviation="2"/></filter></defs><rect ${BOX} filter="url(#f)"/>`,
  ),
};

const ALREADY_RIGHT = {
  'round strokes': svgOf(
    '<path d="M3 13 8 3l5 10" fill="none" stroke="#06c" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>',
  ),
  dashes: svgOf(
    '<path d="M1 8h14" stroke="#000" stroke-width="4" stroke-dasharray="3 1" stroke-dashoffset="1"/>',
  ),
  transforms: svgOf(
    '<g transform="translate(8 8) rotate(30)"><ellipse rx="7" ry="3" transform="skewX(10)"/></g>',
  ),
  'even-odd holes': svgOf('<path fill-rule="evenodd" d="M1 1h14v14H1zM4 4h8v8H4z"/>'),
  millimetres: svgOf(
    '<rect x="4" y="4" width="30" height="30" rx="6"/>',
    'width="10mm" height="10mm"',
  ),
};

describe('each NanoSVG trap, planted alone', () => {
  const sources = {
    ...Object.fromEntries(Object.entries(REPAIRABLE).map(([name, [svg]]) => [name, svg])),
    ...BEYOND_REPAIR,
    ...ALREADY_RIGHT,
  };
  const names = Object.keys(sources);
  let judged = [];
  beforeAll(async () => {
    const folder = tempFolder(
      Object.fromEntries(names.map((name, at) => [`${at}.svg`, sources[name]])),
    );
    judged = await judgeSvgs(names.map((_, at) => join(folder, `${at}.svg`)));
  });

  test.each(Object.keys(REPAIRABLE))('%s is modelled, named and repaired', (name) => {
    const verdict = judged[names.indexOf(name)];
    expect(verdict).toMatchObject({
      isModelled: true,
      wasRight: false,
      isRepaired: true,
      shipsAsSvg: true,
    });
    expect(verdict.faults.map(({ cause }) => cause).join('\n')).toMatch(REPAIRABLE[name][1]);
  });

  test.each(Object.keys(BEYOND_REPAIR))('%s is modelled, and kept from shipping as SVG', (name) => {
    expect(judged[names.indexOf(name)]).toMatchObject({
      isModelled: true,
      wasRight: false,
      shipsAsSvg: false,
    });
  });

  test.each(Object.keys(ALREADY_RIGHT))('%s stays right', (name) => {
    expect(judged[names.indexOf(name)]).toMatchObject({
      isModelled: true,
      wasRight: true,
      isRepaired: true,
      faults: [],
    });
  });
});

test('the extra darkening of wxGTK 3.2.2 appears only for that target', async () => {
  const files = [
    join(
      tempFolder({ 'a.svg': svgOf('<rect width="16" height="16" fill="#fff" opacity=".5"/>') }),
      'a.svg',
    ),
  ];
  const [darkened] = await readPngs(convertSvgs(files, 'wx', '--platform', 'gtk', '--wx', '3.2.2'));
  expect(worstDifference(darkened, drawWithRealWx(files)[0])).toBeLessThanOrEqual(2);
  for (const flags of [[], ['--platform', 'gtk'], ['--wx', '3.2.2']]) {
    expect(centre((await readPngs(convertSvgs(files, 'wx', ...flags)))[0])).toEqual([
      255, 255, 255, 128,
    ]);
  }
});
