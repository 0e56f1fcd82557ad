import { headerSize, sniffFormat } from '../../shared/pixels/sniff';
import type { Bitmap } from '../../shared/wx/bitmap';
import { formatSize } from '../../shared/wx/size';
import { damaged, take } from './bytes';
import { decodeDib, encodeIconDib } from './dib';
import { encodePng } from './png';

/** One picture of a container, left packed until it is wanted: decoded pixels, or an embedded PNG. */
export type Entry = () => Bitmap | Uint8Array;

/** The list of icons has 0 for every side from 256 up, and may be wrong: the picture's header tells. */
function statedSize(data: Buffer, isPng: boolean): string | undefined {
  if (isPng) {
    const size = headerSize(data);
    return size && formatSize(size);
  }
  // A DIB's height covers its mask too.
  return data.length < 12
    ? undefined
    : formatSize({ width: data.readInt32LE(4), height: Math.abs(data.readInt32LE(8)) / 2 });
}

/** A picture as it is stored: its record in the list of icons, and its data. */
interface Stored {
  record: Uint8Array;
  data: Uint8Array;
}

function storedIn(bytes: Uint8Array): (Stored & { isPng: boolean; size: string })[] {
  const count = take(bytes, 4, 2, 'the icon header').readUInt16LE();
  return Array.from({ length: count }, (_, index) => {
    const record = take(bytes, 6 + index * 16, 16, 'the list of icons');
    const data = take(
      bytes,
      record.readUInt32LE(12),
      record.readUInt32LE(8),
      `icon ${index + 1} of ${count}`,
    );
    const isPng = sniffFormat(data) === 'png';
    return { record, data, isPng, size: statedSize(data, isPng) ?? `entry ${index}` };
  });
}

/** The pictures of an ICO or CUR file, one per size: the one with the most colours. */
export function readIco(bytes: Uint8Array): Entry[] {
  const best = new Map<string, { depth: number; entry: Entry }>();
  for (const { data, isPng, size } of storedIn(bytes)) {
    const depth = isPng ? 32 : (data[14] ?? 0);
    if (depth > (best.get(size)?.depth ?? -1))
      best.set(size, { depth, entry: () => (isPng ? data : decodeDib(data, 'icon')) });
  }
  if (best.size === 0) throw damaged('it holds no icons');
  return [...best.values()].map(({ entry }) => entry);
}

function store(bitmap: Bitmap): Stored {
  const { width, height } = bitmap;
  return {
    record: Uint8Array.of(width % 256, height % 256, 0, 0, 1, 0, 32, 0),
    data: width >= 256 ? encodePng(bitmap) : encodeIconDib(bitmap),
  };
}

function pack(pictures: readonly Stored[]): Uint8Array {
  const header = Buffer.alloc(6 + pictures.length * 16);
  header.writeUInt16LE(1, 2);
  header.writeUInt16LE(pictures.length, 4);
  let offset = header.length;
  for (const [index, { record, data }] of pictures.entries()) {
    const at = 6 + index * 16;
    header.set(record.subarray(0, 8), at);
    header.writeUInt32LE(data.length, at + 8);
    header.writeUInt32LE(offset, at + 12);
    offset += data.length;
  }
  return Buffer.concat([header, ...pictures.map(({ data }) => data)]);
}

/** Sizes up to 256. The largest is a PNG, as Windows expects; the rest are DIBs with an AND mask. */
export function encodeIco(bitmaps: readonly Bitmap[]): Uint8Array {
  return pack(bitmaps.map(store));
}

/** An ICO with one size replaced, at every depth, or added. Its other sizes keep their bytes. */
export function withIcoSize(bytes: Uint8Array, bitmap: Bitmap): Uint8Array {
  const stored = storedIn(bytes);
  const at = stored.findIndex(({ size }) => size === formatSize(bitmap));
  const others: Stored[] = stored.filter(({ size }) => size !== formatSize(bitmap));
  return pack(others.toSpliced(at < 0 ? others.length : at, 0, store(bitmap)));
}
