import { sniffFormat } from '../../shared/pixels/sniff';
import { type Bitmap, createBitmap } from '../../shared/wx/bitmap';
import { square } from '../../shared/wx/size';
import { damaged, take } from './bytes';
import type { Entry } from './ico';
import { decodeJpeg2000, isJpeg2000 } from './jpeg2000';
import { encodePng } from './png';

/** Entry types whose channels are run-length packed, with their side and separate alpha entry. */
const PACKED: ReadonlyMap<string, { side: number; mask?: string }> = new Map([
  ['ic04', { side: 16 }],
  ['icsb', { side: 18 }],
  ['ic05', { side: 32 }],
  ['is32', { side: 16, mask: 's8mk' }],
  ['il32', { side: 32, mask: 'l8mk' }],
  ['ih32', { side: 48, mask: 'h8mk' }],
  ['it32', { side: 128, mask: 't8mk' }],
  ['icp4', { side: 16, mask: 's8mk' }],
  ['icp5', { side: 32, mask: 'l8mk' }],
]);

/** The entries written for each side. macOS shows a PNG in the 16 and 32 px slots as noise. */
const WRITTEN: ReadonlyMap<number, string[]> = new Map([
  [16, ['is32', 'ic04']],
  [32, ['il32', 'ic05', 'ic11']],
  [64, ['ic12']],
  [128, ['ic07']],
  [256, ['ic08', 'ic13']],
  [512, ['ic09', 'ic14']],
  [1024, ['ic10']],
]);

export const ICNS_SIDES: readonly number[] = [...WRITTEN.keys()];
const ARGB = [3, 0, 1, 2];
const RGB = [0, 1, 2];

function unpack(data: Uint8Array, side: number, channels: number[], type: string): Bitmap {
  const bitmap = createBitmap(square(side));
  const pixels = side * side;
  let filled = 0;
  for (let at = 0; filled < pixels * channels.length; ) {
    const [code = 0] = take(data, at++, 1, `the ${type} entry`);
    const run = take(data, at, code < 128 ? code + 1 : 1, `the ${type} entry`);
    at += run.length;
    for (let step = 0; step < (code < 128 ? code + 1 : code - 125); step++, filled++) {
      const channel = channels[Math.floor(filled / pixels)];
      if (channel !== undefined)
        bitmap.data[(filled % pixels) * 4 + channel] = run[step % run.length] as number;
    }
  }
  return bitmap;
}

function channelOf({ data }: Bitmap, channel: number): Uint8Array {
  return data.filter((_, at) => at % 4 === channel);
}

function pack(bitmap: Bitmap, channels: number[]): Uint8Array {
  const packed: number[] = [];
  for (const plane of channels.map((channel) => channelOf(bitmap, channel))) {
    const runAt = (start: number): number => {
      let length = 1;
      while (length < 130 && plane[start + length] === plane[start]) length++;
      return length;
    };
    for (let at = 0; at < plane.length; ) {
      let length = runAt(at);
      if (length >= 3) {
        packed.push(length + 125, plane[at] as number);
      } else {
        while (length < 128 && at + length < plane.length && runAt(at + length) < 3) length++;
        packed.push(length - 1, ...plane.subarray(at, at + length));
      }
      at += length;
    }
  }
  return Uint8Array.from(packed);
}

/** The pictures of an ICNS file. A size may come more than once. */
export function readIcns(bytes: Uint8Array): Entry[] {
  const entries = new Map<string, Buffer>();
  const end = take(bytes, 4, 4, 'the ICNS header').readUInt32BE();
  for (let at = 8; at < end; ) {
    const head = take(bytes, at, 8, 'the list of icons');
    entries.set(
      head.toString('latin1', 0, 4),
      take(bytes, at + 8, head.readUInt32BE(4) - 8, 'an icon entry'),
    );
    at += head.readUInt32BE(4);
  }
  const pictures = [...entries].flatMap(([type, data]): Entry[] => {
    const packed = PACKED.get(type);
    if (sniffFormat(data) === 'png') return [() => data];
    if (isJpeg2000(data)) return [() => decodeJpeg2000(data)];
    if (!packed) return [];
    if (data.toString('latin1', 0, 4) === 'ARGB')
      return [() => unpack(data.subarray(4), packed.side, ARGB, type)];
    return [
      () => {
        const bitmap = unpack(data.subarray(type === 'it32' ? 4 : 0), packed.side, RGB, type);
        const mask = entries.get(packed.mask ?? '');
        for (let pixel = 0; pixel < packed.side ** 2; pixel++)
          bitmap.data[pixel * 4 + 3] = mask?.[pixel] ?? 255;
        return bitmap;
      },
    ];
  });
  if (pictures.length === 0) throw damaged('it holds no full-colour icons');
  return pictures;
}

function entry(type: string, ...parts: Uint8Array[]): Buffer {
  const bytes = Buffer.concat([Buffer.from(`${type}\0\0\0\0`, 'latin1'), ...parts]);
  bytes.writeUInt32BE(bytes.length, 4);
  return bytes;
}

/** Takes squares of the sides in `ICNS_SIDES`. The small ones are also written for older readers. */
export function encodeIcns(bitmaps: readonly Bitmap[]): Uint8Array {
  const entries = bitmaps.flatMap((bitmap) => {
    const png = encodePng(bitmap);
    return (WRITTEN.get(bitmap.width) ?? []).flatMap((type) => {
      const packed = PACKED.get(type);
      if (packed?.mask)
        return [entry(type, pack(bitmap, RGB)), entry(packed.mask, channelOf(bitmap, 3))];
      if (!packed) return [entry(type, png)];
      // Without a byte to spare after the last run, macOS on Apple silicon drops that run of blue.
      return [entry(type, Buffer.from('ARGB'), pack(bitmap, ARGB), Uint8Array.of(0))];
    });
  });
  return entry('icns', ...entries);
}
