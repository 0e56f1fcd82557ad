// A zip from entries that were compressed beforehand, so that an unchanged one need not be again.
import { crc32 } from 'node:zlib';
import { deflateSync } from 'fflate';

export interface PackedEntry {
  /** ASCII. */
  name: string;
  crc: number;
  size: number;
  deflated: Uint8Array;
}

/** Noon on 1 January 2000, as MS-DOS writes a time and a date. */
const FIXED_TIME = 0x2821_6000;

/** Node's zlib varies with the processor, so fflate does the packing. */
export function packEntry(name: string, bytes: Uint8Array): PackedEntry {
  const deflated = deflateSync(bytes, { level: 6, mem: 4 });
  return { name, crc: crc32(bytes), size: bytes.length, deflated };
}

/** Little-endian numbers, each with its width in bytes. */
function numbers(...fields: [value: number, width: number][]): Buffer {
  const bytes = Buffer.alloc(fields.reduce((sum, [, width]) => sum + width, 0));
  fields.reduce((at, [value, width]) => bytes.writeUIntLE(value, at, width), 0);
  return bytes;
}

export function joinZip(entries: readonly PackedEntry[]): Uint8Array {
  const [bodies, directory]: [Uint8Array[], Uint8Array[]] = [[], []];
  let offset = 0;
  for (const { name, crc, size, deflated } of entries) {
    const label = Buffer.from(name, 'latin1');
    const shared = Buffer.concat([
      numbers([20, 2], [0, 2], [8, 2], [FIXED_TIME, 4]),
      numbers([crc, 4], [deflated.length, 4], [size, 4], [label.length, 2], [0, 2]),
    ]);
    bodies.push(numbers([0x0403_4b50, 4]), shared, label, deflated);
    const place = numbers([0, 6], [0, 4], [offset, 4]);
    directory.push(numbers([0x0201_4b50, 4], [20, 2]), shared, place, label);
    offset += 30 + label.length + deflated.length;
  }
  const listing = Buffer.concat(directory);
  const counts = numbers([0x0605_4b50, 4], [0, 4], [entries.length, 2], [entries.length, 2]);
  const end = numbers([listing.length, 4], [offset, 4], [0, 2]);
  return Buffer.concat([...bodies, listing, counts, end]);
}
