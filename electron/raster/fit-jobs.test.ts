import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { centre, pixel, pngOf, RED, svgOf } from '../../e2e/support/art';
import { fitted, unfitted } from '../../e2e/support/fit';
import { softnessOf, topologyOf } from '../../e2e/support/fit-measures';
import { pictureDistance } from '../../shared/pixels/compare';
import { alphaOf, inkBounds } from '../../shared/pixels/ink';
import { softnessOfColors } from '../../shared/pixels/softness';
import { square } from '../../shared/wx/size';
import { runRasterJob } from './pool';

const SIDES = [14, 20, 28, 30, 33, 36, 42, 54];
/** Not whole multiples of 24, where curves are left as designed. */
const side = fc.integer({ min: 14, max: 70 }).filter((size) => size % 24 !== 0);
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 7, numRuns: 60 });

const stroked = (data, width = 2) =>
  `<path d="${data}" fill="none" stroke="#000" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
const filled = (data) => `<path fill-rule="evenodd" d="${data}"/>`;
const RINGS = {
  stroked: (x, y, r) => stroked(circle(x, y, r)),
  filled: (x, y, r) => filled(`${circle(x, y, r + 1)}z${circle(x, y, r - 1)}z`),
};
const BARS = {
  stroked: (x) => stroked(`M${x} 4v16`),
  filled: (x) => filled(`M${x - 1} 3h2v18h-2z`),
};

const rowOf = (bitmap, y) => Array.from({ length: bitmap.width }, (_, x) => alphaOf(bitmap, x, y));
const inkOf = ({ data }) =>
  data.reduce((sum, level, at) => sum + (at % 4 === 3 ? level / 255 : 0), 0);
/** The widths of the stretches of ink in a row, which must all be solid. */
function stemsOf(row) {
  expect(row.filter((alpha) => alpha % 255 !== 0)).toEqual([]);
  return row
    .map((alpha) => (alpha ? '#' : ' '))
    .join('')
    .trim()
    .split(/ +/)
    .map(({ length }) => length);
}
/** The most that the ink differs from its mirror image, or with `isDiagonal` from its transpose. */
function asymmetryOf(bitmap, isDiagonal = false) {
  const { x: left, y: top, width, height } = inkBounds(bitmap, 8);
  let worst = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [imageX, imageY] = isDiagonal ? [y, x] : [width - 1 - x, y];
      const image = alphaOf(bitmap, left + imageX, top + imageY);
      worst = Math.max(worst, Math.abs(alphaOf(bitmap, left + x, top + y) - image));
    }
  }
  return worst;
}

describe.each(['stroked', 'filled'])('%s art', (kind) => {
  test('equal stems stay equal, within an icon and between icons', () =>
    holds(side, fc.nat(8), fc.nat(8), async (size, first, second) => {
      const places = [2 + first / 4, 9 + second / 4, 20];
      const three = await fitted(places.map(BARS[kind]).join(''), size);
      const one = await fitted(BARS.stroked(12), size);
      const [width] = stemsOf(rowOf(one.bitmap, size >> 1));
      expect(Math.abs(width - size / 12)).toBeLessThan(0.57);
      expect(stemsOf(rowOf(three.bitmap, size >> 1))).toEqual([width, width, width]);
    }));

  test('a circle stays round, beside a line that pulls at it', () =>
    holds(side, fc.integer({ min: 3, max: 7 }), fc.nat(6), async (size, radius, shift) => {
      const body = RINGS[kind](9 + shift / 4, 10, radius) + BARS[kind](22);
      const { bitmap } = await fitted(body, size);
      const edge = Math.floor((size * 20) / 24);
      const ring = {
        ...bitmap,
        data: bitmap.data.map((level, at) => ((at >> 2) % size < edge ? level : 0)),
      };
      const { width, height } = inkBounds(ring, 8);
      expect(width).toBe(height);
      expect(asymmetryOf(ring, true)).toBeLessThan(24);
    }));

  test.each(SIDES)('a ring has the weight of a straight stem at %i px', async (size) => {
    const [stem] = stemsOf(rowOf((await fitted(BARS[kind](12), size)).bitmap, size >> 1));
    const { bitmap } = await fitted(RINGS[kind](12, 12, 9), size);
    const length = Math.PI * (inkBounds(bitmap, 8).width - stem);
    expect(Math.abs(inkOf(bitmap) / length / stem - 1)).toBeLessThan(0.04);
  });

  test('symmetric art stays symmetric', () =>
    holds(side, fc.nat(8), async (size, step) => {
      const away = 4 + step / 4;
      const head = stroked(`M${12 - away} 9L12 5L${12 + away} 9`);
      const body = RINGS[kind](12, 12, 10) + BARS[kind](12) + head;
      const { bitmap, fit } = await fitted(body, size);
      expect(asymmetryOf(bitmap)).toBeLessThan(fit.status === 'fitted' ? 8 : 40);
    }));

  test.each(SIDES)('art that touches the border is not clipped at %i px', async (size) => {
    const { bitmap } = await fitted(BARS[kind](1) + BARS[kind](12) + BARS[kind](23), size);
    const [left, ...others] = stemsOf(rowOf(bitmap, size >> 1));
    expect(others).toEqual([left, left]);
  });
});

test.each(SIDES)('a filled diagonal takes the weight of a stem at %i px', async (size) => {
  const [stem] = stemsOf(rowOf((await fitted(BARS.filled(12), size)).bitmap, size >> 1));
  const { bitmap } = await fitted(filled('M3 4.414L4.414 3L21 19.586L19.586 21z'), size);
  const across = rowOf(bitmap, size >> 1).reduce((sum, alpha) => sum + alpha / 255, 0);
  expect(across / Math.SQRT2).toBeCloseTo(stem, 1);
});

test('a thickened tip is held inside the picture', async () => {
  const { bitmap } = await fitted(stroked('M1 1L12 12'), 20);
  const { bitmap: inside } = await fitted(stroked('M7 7L18 18'), 20);
  // A tip that was cut off would leave a solid corner.
  expect(alphaOf(bitmap, 0, 0)).toBeLessThan(215);
  expect(inkOf(bitmap) / inkOf(inside)).toBeGreaterThan(0.97);
});

test.each([20, 28, 30, 42])(
  'an arrowhead stays even beside other things at %i px',
  async (size) => {
    const { bitmap } = await fitted(stroked('M7 4v16M3 16l4 4l4-4M16 5h5M15 10h6v9'), size);
    const edge = Math.ceil((size * 12.6) / 24);
    const data = bitmap.data.map((level, at) => ((at >> 2) % size < edge ? level : 0));
    expect(asymmetryOf({ ...bitmap, data })).toBeLessThan(4);
  },
);

test.each(SIDES)('narrow gaps and holes stay open at %i px', async (size) => {
  const body = filled('M3 3h8v18H3zM5 5h4v1H5zM12 3h9v8h-9zM12 12h9v9h-9z');
  expect(topologyOf((await fitted(body, size)).bitmap)).toEqual({ pieces: 3, holes: 1 });
});

test.each([20, 28, 30, 42])(
  'edges between colours are sharp, and leave no seam, at %i px',
  async (size) => {
    const body =
      '<path fill="#c22" d="M0 0h11v24H0z"/><path fill="#22c" d="M11 0h13v24H11z"/><path fill="#fff" d="M5 5h14v7H5z"/>';
    const { bitmap } = await fitted(body, size);
    expect(softnessOfColors(await unfitted(body, size)).soft).toBeGreaterThan(10);
    const colors = new Set(new Uint32Array(bitmap.data.slice().buffer));
    expect(colors.size).toBe(3);
    expect(inkOf(bitmap)).toBe(size * size);
  },
);

test('wide art is fitted in a picture of any shape, and keeps to its frame', async () => {
  const body = `${filled('M1 1h38v14H1zM3 3h34v10H3z')}<path d="M18 -9h3v40h-3z"/>`;
  const wide = await fitted(body, { width: 50, height: 20 }, '40 16');
  expect(wide.bitmap).toMatchObject({ width: 50, height: 20 });
  expect(softnessOf(wide.bitmap).soft).toBe(0);
  const { bitmap } = await fitted(body, 50, '40 16');
  expect(softnessOf(bitmap).soft).toBe(0);
  expect(inkBounds(bitmap, 0)).toMatchObject({ y: 15, height: 20 });
});

describe('art on the grid comes out byte for byte as unfitted', () => {
  test('at any whole multiple of its size', () => {
    const box = fc.tuple(
      fc.nat(15),
      fc.nat(15),
      fc.integer({ min: 1, max: 8 }),
      fc.integer({ min: 1, max: 8 }),
    );
    return holds(fc.array(box, { minLength: 1, maxLength: 5 }), fc.nat(3), async (boxes, more) => {
      const rects = boxes.map(
        ([x, y, w, h]) => `<rect x="${x}" y="${y}" width="${w}" height="${h}"/>`,
      );
      const body = `${rects.join('')}<circle cx="7.3" cy="9.6" r="3.2" fill="#27c"/>`;
      const { bitmap, fit } = await fitted(body, 24 * (more + 1));
      expect(fit).toEqual({ status: 'on-grid' });
      expect(bitmap).toEqual(await unfitted(body, 24 * (more + 1)));
    });
  });

  test.each([
    ['at a scale that happens to suit it', filled('M4 4h16v16H4zM6 6h12v12H6z'), 36],
    [
      'with a covered edge off the grid',
      '<path d="M4.5 6.5h9v9h-9z"/><path d="M2 2h20v20H2z"/>',
      24,
    ],
  ])('%s', async (_, body, size) => {
    expect(await fitted(body, size)).toEqual({
      bitmap: await unfitted(body, size),
      fit: { status: 'on-grid' },
    });
  });

  test('but a line between pixels is fitted at its own size too', async () => {
    const { bitmap, fit } = await fitted(
      `<path fill="#27c" d="M0 0h24v24H0z"/>${stroked('M4 12h16', 1)}`,
      24,
    );
    expect(fit.status).toBe('fitted');
    expect([11, 12].map((y) => pixel(bitmap, 12, y)[2]).sort()).toEqual([0, 204]);
  });
});

const BOX = 'x="3" y="3" width="17" height="17"';
const stripes = Array.from({ length: 300 }, (_, at) => `M${at * 0.08} 2h.03v20h-.03z`).join('');

test.each([
  [
    'it uses a filter',
    `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><rect ${BOX} filter="url(#f)"/>`,
    30,
  ],
  [
    'it uses a mask',
    `<mask id="m"><circle r="15" fill="#fff"/></mask><rect ${BOX} mask="url(#m)"/>`,
    30,
  ],
  [
    'it holds a raster image',
    `<image ${BOX} href="data:image/png;base64,${Buffer.from(pngOf(4, RED)).toString('base64')}"/>`,
    30,
  ],
  [
    'it is painted with a pattern',
    `<pattern id="p" width=".5" height=".5"><circle r="4"/></pattern><rect ${BOX} fill="url(#p)"/>`,
    30,
  ],
  ['it uses a blend mode', `<rect ${BOX} style="mix-blend-mode:multiply"/>`, 30],
  ['it asks to be drawn without smoothing', `<rect ${BOX} shape-rendering="crispEdges"/>`, 30],
  ['a part of it lies far outside its frame', `<rect ${BOX}/><path d="M0 0L1e9 5v3z"/>`, 30],
  ['it has too many parts', filled(stripes.repeat(3)), 30],
  ['its details are too close together for this size', filled(stripes), 30],
  ['it has no straight edges or even lines to fit', filled('M12 2L22 13L7 21z'), 30],
  ['above 256 px the difference is too small to see', `<rect ${BOX}/>`, 300],
])('art is left alone because %s', async (reason, body, size) => {
  const bitmap = await unfitted(body, size);
  expect(await fitted(body, size)).toEqual({ bitmap, fit: { status: 'left-alone', reason } });
});

const STOPS =
  '<stop stop-color="#f00"/><stop offset=".6" stop-color="#0c0" stop-opacity=".4"/><stop offset="1" stop-color="#00f"/>';
const ZIGZAG = 'd="M4 19L9 6l5 12l6-9" fill="none" stroke="#27c" stroke-width="3"';

test.each([
  [
    'a linear gradient',
    `<linearGradient id="g" x2=".6" y2="1" spreadMethod="reflect">${STOPS}</linearGradient><rect ${BOX} fill="url(#g)"/>`,
  ],
  [
    'a radial gradient with a focus',
    `<radialGradient id="g" fx=".3" fy=".3">${STOPS}</radialGradient><rect ${BOX} fill="url(#g)"/>`,
  ],
  [
    'a faded group',
    `<g opacity=".5"><rect ${BOX} fill="#f00"/><circle cx="14" cy="14" r="8" fill="#00f" stroke="#0f0" stroke-width="3"/></g>`,
  ],
  [
    'a clip',
    `<clipPath id="c"><circle cx="8" cy="8" r="9"/></clipPath><rect ${BOX} clip-path="url(#c)"/>`,
  ],
  ['mitres and square ends', `<path ${ZIGZAG} stroke-linecap="square"/>`],
  ['bevels', `<path ${ZIGZAG} stroke-linejoin="bevel"/>`],
  ['dashes', `<path ${ZIGZAG} stroke-dasharray="4 2"/>`],
  ['dots and a tight curve', stroked(`M5 5h.01M12 5v0${circle(12, 15, 1)}`, 5)],
  [
    'a stretched pen',
    `<rect x="1" y="1" width="3" height="3"/><circle cx="6" cy="12" r="4" transform="scale(2 1)" fill="none" stroke="#000" stroke-width="2"/>`,
  ],
  ['a shape that crosses itself', '<path d="M12 2L18 21L2 9h20L6 21z"/>'],
])('the painter agrees with the renderer on %s', async (_, body) => {
  const { bitmap, fit } = await fitted(body, 250);
  expect(fit.status).toBe('fitted');
  expect(pictureDistance(bitmap, await unfitted(body, 250))).toBeLessThan(12);
});

test('a size comes out the same whatever is drawn with it', async () => {
  const bytes = Buffer.from(
    svgOf(RINGS.filled(10, 11, 7) + stroked('M15 16l6 5M3 21h9'), 'viewBox="0 0 24 24"'),
  );
  const sizes = [42, 24, 20, 300, 30].map(square);
  const together = await runRasterJob('drawSvgFitted', { bytes, sizes });
  expect(new Set(together.map(({ fit }) => fit.status)).size).toBe(3);
  for (const [at, size] of sizes.entries())
    expect(await runRasterJob('drawSvgFitted', { bytes, sizes: [size] })).toEqual([together[at]]);
});

test('recoloured art is fitted to the same shape', async () => {
  const bytes = Buffer.from(svgOf(`<rect ${BOX} fill="#222222"/>`, 'viewBox="0 0 24 24"'));
  const draw = async (recolor) =>
    (await runRasterJob('drawSvgFitted', { bytes, recolor, sizes: [square(30)] }))[0].bitmap;
  const dark = await draw({ colors: { '#222222': '#eeeeee' }, roles: {}, symbolic: false });
  expect(centre(dark)).toEqual([238, 238, 238, 255]);
  expect(rowOf(dark, 15)).toEqual(rowOf(await draw(undefined), 15));
});

test('an empty drawing stays empty', async () => {
  expect(inkOf((await fitted('', 30)).bitmap)).toBe(0);
});

test('a curve drawn a little thinner than its stem is rounded the same way', async () => {
  // At 1.5 px the stem rounds up, and at 1.4 px the arch alone would round down.
  const { bitmap } = await fitted(
    filled('M2 14V8a6 6 0 0 1 12 0v6h-1V8a5 5.07 0 0 0-10 0v6z'),
    24,
    '16 16',
  );
  const top = Array.from({ length: 12 }, (_, y) => alphaOf(bitmap, 12, y) / 255);
  expect(stemsOf(rowOf(bitmap, 18))).toEqual([2, 2]);
  expect(top.reduce((sum, share) => sum + share)).toBeCloseTo(2, 1);
});
