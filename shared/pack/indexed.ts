// A palette and one byte a pixel, left for the zip to compress. Most icons have few colours, and an
// icon's dark picture then has the same indices as its light one, which costs next to nothing.
import { type Bitmap, createBitmap } from '../wx/bitmap';
import type { Size } from '../wx/size';

/** Nothing if it has more than 256 colours. They are listed in the order in which they first occur. */
export function encodeIndexed({ width, height, data }: Bitmap): Uint8Array | undefined {
  const pixels = new DataView(data.buffer, data.byteOffset, data.length);
  const indices = new Uint8Array(width * height);
  const palette = new Map<number, number>();
  let [last, index] = [Number.NaN, 0];
  for (let at = 0; at < indices.length; at++) {
    const color = pixels.getInt32(at * 4);
    if (color !== last) {
      last = color;
      index = palette.get(color) ?? palette.set(color, palette.size).size - 1;
      if (index > 255) return undefined;
    }
    indices[at] = index;
  }
  // One plane for each channel: in a glyph all but alpha are runs.
  const bytes = new Uint8Array(palette.size * 4 + indices.length);
  for (const [color, at] of palette)
    for (let plane = 0; plane < 4; plane++)
      bytes[plane * palette.size + at] = color >>> (24 - plane * 8);
  bytes.set(indices, palette.size * 4);
  return bytes;
}

/** How many colours a file of this length has; 0 if none could be so long. */
export function paletteLength(length: number, { width, height }: Size): number {
  const colors = (length - width * height) / 4;
  return Number.isInteger(colors) && colors >= 1 && colors <= 256 ? colors : 0;
}

/** An index past the palette is transparent. */
export function decodeIndexed(bytes: Uint8Array, size: Size): Bitmap {
  const colors = paletteLength(bytes.length, size);
  const bitmap = createBitmap(size);
  for (let at = 0; at < size.width * size.height; at++) {
    const index = bytes[colors * 4 + at] as number;
    for (let plane = 0; plane < 4 && index < colors; plane++)
      bitmap.data[at * 4 + plane] = bytes[plane * colors + index] as number;
  }
  return bitmap;
}
