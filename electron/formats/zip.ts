import { promisify } from 'node:util';
import { crc32, inflateRaw } from 'node:zlib';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { ArtstackError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { decodeText } from '../../shared/text';
import { giveWay } from '../run-steps';
import { asBuffer, damaged, take } from './bytes';

export interface ZipEntry {
  /** A label only. It is never used as a path on disk. */
  name: string;
  /** The size that it says it unpacks to. */
  size: number;
  read(): Promise<Uint8Array>;
}

type ZipLimits = Record<'fileBytes' | 'zipEntries' | 'zipUnpackedBytes', number>;

const END_OF_DIRECTORY: Buffer = Buffer.from('PK\x05\x06', 'latin1');
const SYMBOLIC_LINK = 0xa;

/** Lists a zip's files. Each unpacks on demand, and never to more than the size that it states. */
export function readZip(bytes: Uint8Array, limits: ZipLimits = LIMITS): ZipEntry[] {
  const endAt = asBuffer(bytes).lastIndexOf(END_OF_DIRECTORY);
  const end = take(bytes, endAt, 22, 'the zip');
  const count = end.readUInt16LE(10);
  if (count > limits.zipEntries)
    throw new ArtstackError('limit', `it has more than the limit of ${limits.zipEntries} entries`);

  const entries: ZipEntry[] = [];
  let unpacked = 0;
  for (let index = 0, at = end.readUInt32LE(16); index < count; index++) {
    const record = take(bytes, at, 46, 'its list of files');
    if (record.readUInt32LE(0) !== 0x02014b50) throw damaged('its list of files is damaged');
    const name = decodeText(take(bytes, at + 46, record.readUInt16LE(28), 'a name')).replaceAll(
      '\\',
      '/',
    );
    at += 46 + record.readUInt16LE(28) + record.readUInt16LE(30) + record.readUInt16LE(32);
    unpacked += record.readUInt32LE(24);
    if (unpacked > limits.zipUnpackedBytes) {
      throw new ArtstackError(
        'limit',
        `it unpacks to more than the limit of ${limits.zipUnpackedBytes / 2 ** 20} MiB`,
      );
    }
    if (!name.endsWith('/'))
      entries.push({
        name,
        size: record.readUInt32LE(24),
        read: () => unpack(bytes, record, limits),
      });
  }
  return entries;
}

async function unpack(zip: Uint8Array, record: Buffer, limits: ZipLimits): Promise<Uint8Array> {
  const [method, size, start] = [
    record.readUInt16LE(10),
    record.readUInt32LE(24),
    record.readUInt32LE(42),
  ];
  if (record.readUInt32LE(38) >>> 28 === SYMBOLIC_LINK)
    throw damaged('it is a link, and links in a zip are not followed');
  if (record.readUInt16LE(8) & 1) throw damaged('it is protected by a password');
  if (method !== 0 && method !== 8)
    throw damaged(`zip compression method ${method} is not supported`);
  if (size > limits.fileBytes)
    throw new ArtstackError(
      'limit',
      `it is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB`,
    );
  const local = take(zip, start, 30, 'its entry');
  const packed = take(
    zip,
    start + 30 + local.readUInt16LE(26) + local.readUInt16LE(28),
    record.readUInt32LE(20),
    'its data',
  );
  const data =
    method === 0
      ? packed
      : await promisify(inflateRaw)(packed, { maxOutputLength: size + 1 }).catch(() => undefined);
  if (data?.length !== size || crc32(data) !== record.readUInt32LE(16))
    throw damaged('its data does not match its stated size and checksum');
  return new Uint8Array(data);
}

/** Zips files in the order given, with a fixed date so that the same files give the same bytes. */
export async function writeZip(
  files: readonly { path: string; bytes: Uint8Array }[],
): Promise<Uint8Array> {
  if (files.length >= 0xffff) {
    throw new ArtstackError(
      'limit',
      `a zip holds at most 65,534 files, and this export has ${files.length}. Export to a folder instead.`,
    );
  }
  const parts: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const { path, bytes } of files) {
    const entry = path.endsWith('.png') ? new ZipPassThrough(path) : new ZipDeflate(path);
    // A zip stores local time, so a local date is the same in every time zone.
    entry.mtime = new Date(2000, 0, 1, 12);
    zip.add(entry);
    entry.push(bytes, true);
    await giveWay();
  }
  zip.end();
  return Buffer.concat(parts);
}
