import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeText } from '../text';
import { readDesign } from './design';
import { writeSheet } from './sheet';

const design = readDesign(
  encodeText('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"/>'),
);
const side = fc.integer({ min: 1, max: 200 });

test('every size has a tile of its own inside the sheet, in the order given', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ width: side, height: side }), { minLength: 1 }), (sizes) => {
      const { svg, tiles } = writeSheet(design, sizes);
      const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(svg).map(Number);
      expect(tiles).toMatchObject(sizes);
      for (const [at, a] of tiles.entries()) {
        expect(a.x + a.width <= width && a.y + a.height <= height).toBe(true);
        const overlaps = (b) =>
          a.x < b.x + b.width &&
          b.x < a.x + a.width &&
          a.y < b.y + b.height &&
          b.y < a.y + a.height;
        expect(tiles.slice(0, at).filter(overlaps)).toEqual([]);
      }
    }),
  );
});
