import { expect, test } from 'vitest';
import { BLUE, bitmapOf, RED } from '../../e2e/support/art';
import { runRasterJob } from '../raster/pool';
import { encodeIcns } from './icns';
import { encodeIco } from './ico';

test.each([[[32, 256, 512]], [[512, 256, 32]]])(
  'an ICO of %j px keeps every size',
  async (sides) => {
    const ico = encodeIco(sides.map((side) => bitmapOf(side, RED)));
    const pictures = await runRasterJob('cleanRaster', ico);
    expect(pictures.map(({ size }) => size.width)).toEqual([32, 256, 512]);
  },
);

test.each([
  ['ic04', 16],
  ['ic05', 32],
])('an ICNS file’s %s entry has a NUL after its last run of blue', async (type, side) => {
  const bitmap = bitmapOf(side, BLUE);
  const icns = Buffer.from(encodeIcns([bitmap]));
  const start = icns.indexOf(type);
  const end = start + icns.readUInt32BE(start + 4);
  expect([...icns.subarray(end - 2, end)]).toEqual([BLUE[2], 0]);
  const read = await runRasterJob('drawRaster', { bytes: icns, asWx: true });
  expect([...read.data]).toEqual([...bitmap.data]);
});
