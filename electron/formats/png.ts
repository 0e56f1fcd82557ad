import { crc32, inflateSync } from 'node:zlib';
import { zlibSync } from 'fflate';
import { describeError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import { asBuffer, damaged } from './bytes';

const SIGNATURE: Buffer = Buffer.from('89504e470d0a1a0a', 'hex');

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** A PNG of 8-bit RGBA, or RGB, around its filtered and packed rows. */
export function wrapPng({ width, height }: Size, packed: Uint8Array, hasAlpha = true): Uint8Array {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, hasAlpha ? 6 : 2, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return new Uint8Array(
    Buffer.concat([
      SIGNATURE,
      chunk('IHDR', header),
      chunk('IDAT', packed),
      chunk('IEND', new Uint8Array()),
    ]),
  );
}

/** 8-bit RGBA with no profile. Node's zlib varies with the processor, so fflate does the packing. */
export function encodePng({ width, height, data }: Bitmap): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const packed = zlibSync(rows, { level: 3, mem: rows.length > 2 ** 18 ? 4 : 1 });
  return wrapPng({ width, height }, packed);
}

/** A PNG's chunks, as far as they can be read. */
function chunksOf(bytes: Uint8Array): { type: string; whole: Buffer }[] {
  const file = asBuffer(bytes);
  const chunks: { type: string; whole: Buffer }[] = [];
  if (!file.subarray(0, 8).equals(SIGNATURE)) return chunks;
  for (let at = 8; at + 12 <= file.length; at += file.readUInt32BE(at) + 12) {
    const whole = file.subarray(at, at + file.readUInt32BE(at) + 12);
    chunks.push({ type: file.toString('latin1', at + 4, at + 8), whole });
  }
  return chunks;
}

export function pngChunkTypes(bytes: Uint8Array): string[] {
  return chunksOf(bytes).map(({ type }) => type);
}

function isText({ type, whole }: { type: string; whole: Buffer }, keyword: string): boolean {
  return type === 'tEXt' && whole.toString('latin1', 8, 9 + keyword.length) === `${keyword}\0`;
}

/** The text that a PNG holds under a keyword. */
export function pngText(bytes: Uint8Array, keyword: string): string | undefined {
  const found = chunksOf(bytes).find((one) => isText(one, keyword));
  return found?.whole.subarray(9 + keyword.length, -4).toString('latin1');
}

/** The same PNG with this text under a keyword. */
export function withPngText(bytes: Uint8Array, keyword: string, text: string): Uint8Array {
  const kept = chunksOf(bytes).flatMap((one) => (isText(one, keyword) ? [] : one.whole));
  const added = chunk('tEXt', Buffer.from(`${keyword}\0${text}`, 'latin1'));
  return Buffer.concat([SIGNATURE, ...kept.toSpliced(1, 0, added)]);
}

/** Throws unless all of a PNG's pixel data is there and sound. It decodes no pixels. */
export function verifyPng(bytes: Uint8Array): void {
  const file = asBuffer(bytes);
  const parts: Buffer[] = [];
  for (let at = 8; at + 12 <= file.length; ) {
    const end = at + 8 + file.readUInt32BE(at);
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND' || end + 4 > file.length) break;
    // libpng drops an optional chunk that is damaged; its type starts in lower case.
    if (/^[A-Z]/.test(type) && crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end))
      throw damaged(`the PNG’s ${type} chunk does not match its checksum`);
    if (type === 'IDAT') parts.push(file.subarray(at + 8, end));
    at = end + 4;
  }
  if (parts.length === 0) throw damaged('the PNG is cut short');
  try {
    // A pixel has at most eight bytes, and a row one more.
    inflateSync(Buffer.concat(parts), { maxOutputLength: LIMITS.imagePixels * 9 });
  } catch (error) {
    throw damaged(`the PNG data is damaged or cut short (${describeError(error)})`);
  }
}
