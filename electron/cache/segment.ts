// A segment is one file of the cache: an index sorted by key, then the entries. It is written
// once, whole, and never changed, so readers need no lock.
import { randomBytes } from 'node:crypto';
import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

export const KEY_BYTES = 16;
/** A row of the index: the key, then the entry's offset, length and checksum. */
const ROW_BYTES = KEY_BYTES + 12;
/** The version of the code, the number of entries, and what makes the name unique. */
const NAME = /^([\da-f]{16})-(\d{1,6})-[\da-f]{16}\.segment(\.partial)?$/;

export interface Entry {
  key: Buffer;
  bytes: Buffer;
}

export interface Place {
  offset: number;
  length: number;
  checksum: number;
}

/** Undefined for a file that is not the cache's own. */
export function parseSegmentName(
  name: string,
): { version: string; count: number; isPartial: boolean } | undefined {
  const [, version, count, partial] = NAME.exec(name) ?? [];
  return version ? { version, count: Number(count), isPartial: Boolean(partial) } : undefined;
}

/** It covers the key too, so a damaged index cannot lead to another key's entry. */
export function checksumOf({ key, bytes }: Entry): number {
  return crc32(bytes, crc32(key));
}

export function writeSegment(
  version: string,
  entries: readonly Entry[],
): { name: string; index: Buffer; content: Buffer } {
  const index = Buffer.alloc(entries.length * ROW_BYTES);
  let offset = index.length;
  // The entries stay in the order in which they were made, since they are mostly read in it.
  const rows = entries.map((entry) => {
    offset += entry.bytes.length;
    return { entry, start: offset - entry.bytes.length, rank: entry.key.readUInt32BE(0) };
  });
  for (const [at, { entry, start }] of rows.sort((a, b) => a.rank - b.rank).entries()) {
    const row = at * ROW_BYTES;
    index.set(entry.key, row);
    index.writeUInt32BE(start, row + KEY_BYTES);
    index.writeUInt32BE(entry.bytes.length, row + KEY_BYTES + 4);
    index.writeUInt32BE(checksumOf(entry), row + KEY_BYTES + 8);
  }
  return {
    name: `${version}-${entries.length}-${randomBytes(8).toString('hex')}.segment`,
    index,
    content: Buffer.concat([index, ...entries.map(({ bytes }) => bytes)]),
  };
}

function placeAt(index: Buffer, row: number): Place {
  return {
    offset: index.readUInt32BE(row + KEY_BYTES),
    length: index.readUInt32BE(row + KEY_BYTES + 4),
    checksum: index.readUInt32BE(row + KEY_BYTES + 8),
  };
}

export function findInIndex(index: Buffer, key: Buffer): Place | undefined {
  const [rank, count] = [key.readUInt32BE(0), Math.floor(index.length / ROW_BYTES)];
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (index.readUInt32BE(middle * ROW_BYTES) < rank) low = middle + 1;
    else high = middle;
  }
  for (; low < count && index.readUInt32BE(low * ROW_BYTES) === rank; low++) {
    const row = low * ROW_BYTES;
    if (key.compare(index, row, row + KEY_BYTES) === 0) return placeAt(index, row);
  }
  return undefined;
}

/** The entries of a whole segment that are still sound. */
export function entriesOf(content: Buffer, count: number): Entry[] {
  const rows = Math.min(count, Math.floor(content.length / ROW_BYTES));
  return Array.from({ length: rows }, (_, at) => at * ROW_BYTES).flatMap((row) => {
    const { offset, length, checksum } = placeAt(content, row);
    const key = content.subarray(row, row + KEY_BYTES);
    const entry = { key, bytes: content.subarray(offset, offset + length) };
    return checksumOf(entry) === checksum ? [entry] : [];
  });
}

/** Less, if the file ends sooner. It is not held open, since Windows could not then delete it. */
export async function readRange(path: string, start: number, length: number): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(
      Buffer.allocUnsafeSlow(length),
      0,
      length,
      start,
    );
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

export function readIndex(path: string, count: number): Promise<Buffer> {
  return readRange(path, 0, count * ROW_BYTES);
}
