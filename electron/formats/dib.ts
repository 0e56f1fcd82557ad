// Windows' device-independent bitmap: the body of a BMP file and of a classic ICO entry.

import { checkImageSize } from '../../shared/pixels/sniff';
import { type Bitmap, createBitmap } from '../../shared/wx/bitmap';
import { damaged, take } from './bytes';

interface Layout {
  width: number;
  height: number;
  topDown: boolean;
  depth: number;
  isRunLength: boolean;
  /** Red, green, blue and alpha, for 16 bits and more. */
  masks: number[];
  palette: number[][];
  /** Where the header and palette end. */
  end: number;
}

function strideOf(width: number, depth: number): number {
  return Math.ceil((width * depth) / 32) * 4;
}

function readLayout(dib: Uint8Array, hasMask: boolean): Layout {
  const headerBytes = take(dib, 0, 4, 'the bitmap header').readUInt32LE();
  const isCore = headerBytes === 12;
  if (!isCore && headerBytes < 40)
    throw damaged(`a bitmap header has 12, or 40 or more bytes, found ${headerBytes}`);
  const header = take(dib, 0, headerBytes, 'the bitmap header');
  const width = isCore ? header.readUInt16LE(4) : header.readInt32LE(4);
  const rows = isCore ? header.readUInt16LE(6) : header.readInt32LE(8);
  const height = Math.abs(rows) >> (hasMask ? 1 : 0);
  const depth = header.readUInt16LE(isCore ? 10 : 14);
  const compression = isCore ? 0 : header.readUInt32LE(16);
  checkImageSize({ width, height });
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth))
    throw damaged(`${depth} bits per pixel is not a bitmap depth`);
  const isRunLength = (compression === 1 && depth === 8) || (compression === 2 && depth === 4);
  if (!isRunLength && ![0, 3, 6].includes(compression))
    throw damaged(`bitmap compression ${compression} is not supported`);

  let end = headerBytes;
  let masks =
    depth === 16
      ? [0x7c00, 0x3e0, 0x1f, 0]
      : [0xff0000, 0xff00, 0xff, depth === 32 ? 0xff000000 : 0];
  if (compression >= 3) {
    const count = compression === 6 || headerBytes >= 56 ? 4 : 3;
    const stated = take(dib, 40, count * 4, 'the colour masks');
    masks = masks.map((_, at) => (at < count ? stated.readUInt32LE(at * 4) : 0));
    end = Math.max(end, 40 + count * 4);
  }
  const entryBytes = isCore ? 3 : 4;
  const colors =
    depth > 8 ? 0 : Math.min(256, (isCore ? 0 : header.readUInt32LE(32)) || 2 ** depth);
  const table = take(dib, end, colors * entryBytes, 'the palette');
  const palette = Array.from({ length: colors }, (_, at) =>
    [2, 1, 0].map((channel) => table[at * entryBytes + channel] as number).concat(255),
  );
  return {
    width,
    height,
    topDown: rows < 0,
    depth,
    isRunLength,
    masks,
    palette,
    end: end + table.length,
  };
}

function unpackRuns(
  data: Uint8Array,
  { depth, palette }: Layout,
  put: (x: number, row: number, color: number[]) => void,
): void {
  let [x, row] = [0, 0];
  const emit = (byte: number, position: number): void =>
    put(
      x++,
      row,
      palette[depth === 8 ? byte : (byte >> (position % 2 ? 0 : 4)) & 15] ?? [0, 0, 0, 255],
    );
  for (let at = 0; at + 1 < data.length; ) {
    const [count, value] = [data[at++] as number, data[at++] as number];
    if (count > 0) {
      for (let position = 0; position < count; position++) emit(value, position);
    } else if (value === 1) {
      return;
    } else if (value === 0) {
      [x, row] = [0, row + 1];
    } else if (value === 2) {
      [x, row] = [x + (data[at++] ?? 0), row + (data[at++] ?? 0)];
    } else {
      for (let position = 0; position < value; position++)
        emit(data[at + ((position * depth) >> 3)] ?? 0, position);
      at += Math.ceil((value * depth) / 16) * 2;
    }
  }
}

/** Decodes a DIB. In an icon it is followed by a one-bit mask; in a BMP its pixels start at `pixelsAt`. */
export function decodeDib(dib: Uint8Array, place: { pixelsAt: number } | 'icon'): Bitmap {
  const layout = readLayout(dib, place === 'icon');
  const { width, height, depth, masks, palette } = layout;
  const start = place === 'icon' ? layout.end : place.pixelsAt;
  const stride = strideOf(width, depth);
  const pixels = take(
    dib,
    start,
    layout.isRunLength ? dib.length - start : stride * height,
    'the pixel data',
  );
  const bitmap = createBitmap(layout);
  const offsetOf = (x: number, row: number): number =>
    ((layout.topDown ? row : height - 1 - row) * width + x) * 4;
  const put = (x: number, row: number, color: number[]): void => {
    if (x < width && row < height) bitmap.data.set(color, offsetOf(x, row));
  };
  if (layout.isRunLength) {
    unpackRuns(pixels, layout, put);
    return bitmap;
  }

  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const value = pixels.readUIntLE(
        row * stride + Math.floor((x * depth) / 8),
        Math.ceil(depth / 8),
      );
      const index = (value >> (8 - depth - ((x * depth) % 8))) & (2 ** depth - 1);
      put(
        x,
        row,
        depth <= 8
          ? (palette[index] ?? [0, 0, 0, 255])
          : masks.map((mask) => (mask ? Math.round((((value & mask) >>> 0) / mask) * 255) : 0)),
      );
    }
  }
  // An alpha channel that is zero throughout is padding, and the mask decides instead.
  if (depth > 8 && bitmap.data.some((level, at) => at % 4 === 3 && level > 0)) return bitmap;
  const mask = place === 'icon' ? dib.subarray(start + pixels.length) : new Uint8Array();
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const isClear = (mask[row * strideOf(width, 1) + (x >> 3)] ?? 0) & (0x80 >> (x & 7));
      bitmap.data[offsetOf(x, row) + 3] = isClear ? 0 : 255;
    }
  }
  return bitmap;
}

export function decodeBmp(bytes: Uint8Array): Bitmap {
  return decodeDib(bytes.subarray(14), {
    pixelsAt: take(bytes, 10, 4, 'the file header').readUInt32LE() - 14,
  });
}

/** A 32-bit DIB with its AND mask, as an ICO entry. */
export function encodeIconDib({ width, height, data }: Bitmap): Uint8Array {
  const maskStride = strideOf(width, 1);
  const maskAt = 40 + data.length;
  const dib = Buffer.alloc(maskAt + maskStride * height);
  dib.writeUInt32LE(40, 0);
  dib.writeInt32LE(width, 4);
  dib.writeInt32LE(height * 2, 8);
  dib.writeUInt16LE(1, 12);
  dib.writeUInt16LE(32, 14);
  dib.writeUInt32LE(dib.length - 40, 20);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const from = ((height - 1 - row) * width + x) * 4;
      const byte = maskAt + row * maskStride + (x >> 3);
      // Under a set mask bit Windows XORs the colour onto the screen, so it stays black.
      if (data[from + 3] === 0) dib[byte] = (dib[byte] as number) | (0x80 >> (x & 7));
      else
        dib.set(
          [2, 1, 0, 3].map((channel) => data[from + channel] as number),
          40 + (row * width + x) * 4,
        );
    }
  }
  return dib;
}

/** A BMP file: 24 bits, which every reader takes, unless it needs an alpha channel. */
export function encodeBmp({ width, height, data }: Bitmap): Uint8Array {
  const channels = data.some((level, at) => at % 4 === 3 && level < 255) ? [2, 1, 0, 3] : [2, 1, 0];
  const stride = strideOf(width, channels.length * 8);
  const file = Buffer.alloc(54 + stride * height);
  file.write('BM', 'latin1');
  for (const [at, value] of [file.length, 0, 54, 40, width, height].entries())
    file.writeUInt32LE(value, 2 + at * 4);
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(channels.length * 8, 28);
  file.writeUInt32LE(stride * height, 34);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const from = ((height - 1 - row) * width + x) * 4;
      file.set(
        channels.map((channel) => data[from + channel] as number),
        54 + row * stride + x * channels.length,
      );
    }
  }
  return file;
}
