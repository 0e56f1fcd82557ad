// What Artstack writes into an app, as real wx reads it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeIco } from '../../electron/formats/ico';
import { encodeBitmapFor } from '../../electron/formats/own-format';
import { runRasterJob } from '../../electron/raster/pool';
import { isSamePicture } from '../../shared/pixels/compare';
import { encodeText } from '../../shared/text';
import { square } from '../../shared/wx/size';
import { BLUE, bitmapOf, CLEAR, RED, worstDifference } from '../support/art';
import { tempFolder } from '../support/files';
import { askPeer, peerBitmap } from '../support/peers';
import { drawWithRealWx, undarken } from '../support/svg-rates';
import { REPAIRABLE } from '../support/svg-traps';
import { editFor, perform } from '../support/themes';

const noise = (x, y) => [(x * 37 + y * 11) % 250, ((x * 37 + y * 11) % 250) ^ 85, 40, 255];
const HARD = bitmapOf(131, (x, y) => ((x + y) % 7 === 0 ? CLEAR : noise(x * y, y)), 77);
const SOFT = bitmapOf(19, (x, y) => [200, y * 20, 40, x * 14], 11);
const SOLID = bitmapOf(13, noise, 5);

test('real wx and Artstack both read back each format that a bitmap is written in', async () => {
  const cases = Object.entries({
    'hard.xpm': HARD,
    'hard.gif': HARD,
    'hard.bmp': HARD,
    'plain.gif': bitmapOf(3, RED),
    'solid.bmp': SOLID,
    'soft.bmp': SOFT,
    'soft.ico': SOFT,
  });
  const folder = tempFolder(
    Object.fromEntries(cases.map(([path, bitmap]) => [path, encodeBitmapFor(bitmap, { path })])),
  );
  const read = askPeer(
    'wx-image.py',
    [],
    cases.map(([path]) => [join(folder, path), -1]),
  );
  for (const [at, [path, bitmap]] of cases.entries()) {
    const own = await runRasterJob('drawRaster', {
      bytes: readFileSync(join(folder, path)),
      asWx: true,
    });
    expect.soft(worstDifference(own, bitmap), path).toBe(0);
    expect
      .soft(worstDifference(peerBitmap(read[at]), bitmap), `${path} in wx`)
      .toBeLessThanOrEqual(1);
  }
});

test('real wx finds an ICO’s other sizes unchanged when one is replaced', () => {
  const old = encodeIco([16, 32, 48].map((side) => bitmapOf(side, RED)));
  const folder = tempFolder({
    'a.ico': encodeBitmapFor(bitmapOf(32, BLUE), { path: 'a.ico', old }),
  });
  const read = askPeer(
    'wx-image.py',
    [],
    [0, 1, 2].map((index) => [join(folder, 'a.ico'), index]),
  );
  expect(read.map(peerBitmap)).toEqual([bitmapOf(16, RED), bitmapOf(32, BLUE), bitmapOf(48, RED)]);
});

test('real wx draws each kind of damaged SVG as designed once it is mended, and few need flattening', async () => {
  const traps = Object.entries(REPAIRABLE).map(([name, [svg]], at) => ({
    name,
    svg,
    path: `t${at}x.svg`,
  }));
  const app = tempFolder(Object.fromEntries(traps.map(({ path, svg }) => [path, svg])));
  const operation = { type: 'mend-svgs', paths: traps.map(({ path }) => path) };
  const { files, problems } = await editFor(app, operation);
  expect(problems).toEqual([]);
  const flattened = traps.filter(({ path }) =>
    files.some((file) => file.path === path && file.steps.includes('flattened to plain paths')),
  );
  expect(flattened.map(({ name }) => name)).toEqual(['a symbol that overflows']);

  await perform(app, operation);
  const drawn = drawWithRealWx(
    operation.paths.map((path) => join(app, path)),
    [64],
  ).map(undarken);
  for (const [at, { name, svg, path }] of traps.entries()) {
    const size = await runRasterJob('measureSvg', encodeText(svg));
    expect(await runRasterJob('measureSvg', readFileSync(join(app, path))), name).toEqual(size);
    if (size.width !== size.height) continue;
    const [designed] = await runRasterJob('drawSvg', {
      bytes: encodeText(svg),
      sizes: [square(64)],
    });
    expect.soft(isSamePicture(drawn[at], designed), name).toBe(true);
  }
  expect(await perform(app, operation)).toBeUndefined();
});
