import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLUE, CLEAR, pixel, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { findingsOf } from '../../e2e/support/findings';
import { drawn, perform } from '../../e2e/support/themes';

const MAGENTA = [255, 0, 255, 255];
const discOn = (background, body = BLUE) =>
  pngOf(32, (x, y) => (Math.hypot(x - 15.5, y - 15.5) < 12 ? body : background));

test('a BMP’s colour key is found, and once cleared it tints no edge at another size', async () => {
  const folder = tempFolder({ 'x.png': discOn(MAGENTA) });
  execFileSync('convert', ['x.png', '-type', 'Palette', 'BMP3:x.bmp'], { cwd: folder });
  const theme = themeWith();
  expect(artstack(['import', theme, join(folder, 'x.bmp')]).status).toBe(0);
  const found = await findingsOf(theme, 'color-key');
  expect(found).toMatchObject([
    { file: 'art/x/32.png', message: expect.stringMatching(/#ff00ff/) },
  ]);

  await perform(theme, found[0].fix.operation);
  expect(await findingsOf(theme, 'color-key')).toEqual([]);
  const { bitmap } = await drawn(theme, 'x', { size: 24 });
  expect(pixel(bitmap, 0, 0)).toEqual(CLEAR);
  const inked = Array.from({ length: 24 * 24 }, (_, at) =>
    pixel(bitmap, at % 24, Math.floor(at / 24)),
  ).filter(([, , , alpha]) => alpha > 32);
  expect(inked.some(([, , , alpha]) => alpha < 255)).toBe(true);
  expect(Math.max(...inked.map(([red]) => Math.abs(red - BLUE[0])))).toBeLessThan(8);
});

test('only a key colour behind opaque art is taken for a key', async () => {
  const theme = themeWith({
    'silver/32.png': discOn([192, 192, 192, 255]),
    'sixteen-bit/32.png': discOn([248, 0, 248, 255]),
    'tile/32.png': discOn(RED),
    'magenta-art/32.png': discOn(CLEAR, MAGENTA),
    'magenta-frame/32.png': discOn(MAGENTA, CLEAR),
    'swatch/32.png': pngOf(32, MAGENTA),
    'flag/32.png': pngOf(32, (x) => (x < 16 ? [0, 255, 0, 255] : RED)),
  });
  expect((await findingsOf(theme, 'color-key')).map(({ id }) => id)).toEqual([
    'silver',
    'sixteen-bit',
  ]);
});

test('a symbolic icon is reported if GTK would fill it in or leave its strokes', async () => {
  const ring = svgOf('<path d="M3 3h10v10H3z" fill="none" stroke="#bebebe" stroke-width="2"/>');
  const theme = themeWith({
    'ring/any.symbolic.svg': ring,
    'stroke/any.symbolic.svg': svgOf('<path d="M2 8h12" stroke="#bebebe" stroke-width="2"/>'),
    'plain/any.svg': ring,
    'outlined/any.symbolic.svg': svgOf(
      '<g fill="none"><path class="error" d="M2 2h12v12H2zM4 4v8h8V4z" style="fill:#bebebe;stroke:#000;stroke-width:0"/><path d="M20 0h9v9z"/></g>',
    ),
  });
  expect(await findingsOf(theme, 'symbolic-stroke')).toMatchObject([
    { id: 'ring', severity: 'warning', message: expect.stringMatching(/^GTK fills.*strokes keep/) },
    { id: 'stroke', message: expect.stringMatching(/^GTK recolours only/) },
  ]);
});
