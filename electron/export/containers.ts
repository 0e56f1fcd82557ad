import type { Bitmap } from '../../shared/wx/bitmap';
import { encodeIcns, ICNS_SIDES } from '../formats/icns';
import { encodeIco } from '../formats/ico';
import { type ExportFormat, keyOfAll, lightAndDark } from './format';

/** What Windows asks for at its usual display scales. */
const ICO_SIDES: readonly number[] = [16, 20, 24, 32, 40, 48, 64, 256];

/** A format that puts all of an icon's sizes in one file. */
function containerFormat(
  extension: string,
  sides: readonly number[],
  encode: (bitmaps: Bitmap[]) => Uint8Array,
): ExportFormat {
  return (context) => {
    const names = context.fileNames();
    return context.eachId('Listing icons', async (id) => {
      const sets = await lightAndDark((appearance) =>
        sides.map((side) => context.atPixels(id, side, appearance)),
      );
      return sets
        .filter(({ pictures }) => pictures.some(Boolean))
        .map(({ prefix, pictures }) => ({
          path: `${prefix}${names.get(id)}.${extension}`,
          key: keyOfAll(pictures),
          async make() {
            const drawn = await Promise.all(
              pictures.map((picture) => picture && context.pixels(id, picture)),
            );
            const bitmaps = drawn.filter((bitmap) => bitmap !== null);
            return bitmaps.length > 0 ? encode(bitmaps) : null;
          },
        }));
    });
  };
}

export const icoFormat: ExportFormat = containerFormat('ico', ICO_SIDES, encodeIco);
export const icnsFormat: ExportFormat = containerFormat('icns', ICNS_SIDES, encodeIcns);
