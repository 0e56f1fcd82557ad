import { JpxImage } from 'jpeg2000';
import { describeError } from '../../shared/errors';
import { checkImageSize } from '../../shared/pixels/sniff';
import { type Bitmap, createBitmap, pasteBitmap } from '../../shared/wx/bitmap';
import { damaged, take } from './bytes';

/** The start of a code stream, followed by the marker that gives its size. */
const STREAM_START: Buffer = Buffer.from('ff4fff51', 'hex');

/** Which component gives red, green, blue and alpha, by the number of components. -1 is opaque. */
const CHANNELS: Record<number, number[]> = {
  1: [0, 0, 0, -1],
  2: [0, 0, 0, 1],
  3: [0, 1, 2, -1],
  4: [0, 1, 2, 3],
};

export function isJpeg2000(data: Buffer): boolean {
  return data.toString('latin1', 4, 6) === 'jP' || data.subarray(0, 4).equals(STREAM_START);
}

/** Older ICNS files hold their large sizes this way. sharp's WebAssembly build cannot read it. */
export function decodeJpeg2000(data: Buffer): Bitmap {
  const start = data.indexOf(STREAM_START);
  const header = take(data, start, 16, 'a JPEG 2000 icon');
  const size = { width: header.readUInt32BE(8), height: header.readUInt32BE(12) };
  checkImageSize(size);
  const image = new JpxImage();
  const bitmap = createBitmap(size);
  try {
    image.parse(data.subarray(start));
    const channels = CHANNELS[image.componentsCount] ?? [];
    for (const tile of image.tiles) {
      const part = createBitmap(tile);
      const levelAt = (at: number, component = -1): number =>
        component < 0 ? 255 : (tile.items[(at >> 2) * image.componentsCount + component] ?? 0);
      pasteBitmap(
        bitmap,
        { ...part, data: part.data.map((_, at) => levelAt(at, channels[at % 4])) },
        tile.left,
        tile.top,
      );
    }
  } catch (error) {
    throw damaged(`a JPEG 2000 icon is damaged (${describeError(error)})`);
  }
  return bitmap;
}
