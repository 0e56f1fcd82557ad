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

/** The pictures of an ICO or CUR file, one per size: the one with the most colours. */
export function readIco(bytes: Uint8Array): Entry[] {
  const count = take(bytes, 4, 2, 'the icon header').readUInt16LE();
  const best = new Map<string, { depth: number; entry: Entry }>();
  for (let index = 0; index < count; index++) {
    const record = take(bytes, 6 + index * 16, 16, 'the list of icons');
    const data = take(
      bytes,
      record.readUInt32LE(12),
      record.readUInt32LE(8),
      `icon ${index + 1} of ${count}`,
    );
    const isPng = sniffFormat(data) === 'png';
    const depth = isPng ? 32 : (data[14] ?? 0);
    const size = statedSize(data, isPng) ?? `entry ${index}`;
    if (depth > (best.get(size)?.depth ?? -1))
      best.set(size, { depth, entry: () => (isPng ? data : decodeDib(data, 'icon')) });
  }
  if (best.size === 0) throw damaged('it holds no icons');
  return [...best.values()].map(({ entry }) => entry);
}

/** Sizes up to 256. The largest is a PNG, as Windows expects; the rest are DIBs with an AND mask. */
export function encodeIco(bitmaps: readonly Bitmap[]): Uint8Array {
  const bodies = bitmaps.map((bitmap) =>
    bitmap.width >= 256 ? encodePng(bitmap) : encodeIconDib(bitmap),
  );
  const header = Buffer.alloc(6 + bitmaps.length * 16);
  header.writeUInt16LE(1, 2);
  header.writeUInt16LE(bitmaps.length, 4);
  let offset = header.length;
  for (const [index, { width, height }] of bitmaps.entries()) {
    const { length } = bodies[index] as Uint8Array;
    const at = 6 + index * 16;
    header.set([width % 256, height % 256, 0, 0, 1, 0, 32, 0], at);
    header.writeUInt32LE(length, at + 8);
    header.writeUInt32LE(offset, at + 12);
    offset += length;
  }
  return Buffer.concat([header, ...bodies]);
}
