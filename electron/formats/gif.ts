import type { Bitmap } from '../../shared/wx/bitmap';
import { CLEAR_COLOR, reduceColors, solidColors } from './indexed';

export const GIF_COLORS = 256;
const MAX_CODES = 4096;

/** LZW with codes that grow from one bit more than `depth`, packed from the low bit up. */
function compress(indices: readonly number[], depth: number): number[] {
  const clear = 1 << depth;
  const bytes: number[] = [];
  const table = new Map<number, number>();
  let [held, heldBits, codeBits] = [0, 0, depth + 1];
  const emit = (code: number): void => {
    held |= code << heldBits;
    for (heldBits += codeBits; heldBits >= 8; heldBits -= 8, held >>= 8) bytes.push(held & 255);
    if (code !== clear && clear + 2 + table.size === 1 << codeBits && codeBits < 12) codeBits++;
  };
  emit(clear);
  let run = indices[0] as number;
  for (const index of indices.slice(1)) {
    const known = table.get((run << 8) | index);
    if (known === undefined) {
      emit(run);
      table.set((run << 8) | index, clear + 2 + table.size);
      if (clear + 2 + table.size === MAX_CODES) {
        emit(clear);
        table.clear();
        codeBits = depth + 1;
      }
    }
    run = known ?? index;
  }
  emit(run);
  emit(clear + 1);
  return heldBits > 0 ? [...bytes, held] : bytes;
}

/** One still picture. Soft edges become hard, and past 256 colours alike ones merge. */
export function encodeGif(bitmap: Bitmap): Uint8Array {
  const colors = reduceColors(solidColors(bitmap), GIF_COLORS);
  const places = new Map([...new Set(colors)].map((color, at) => [color, at]));
  const depth = Math.max(2, Math.ceil(Math.log2(places.size)));
  const table = Buffer.alloc(3 << depth);
  for (const [color, at] of places) table.writeUIntBE(Math.max(0, color), at * 3, 3);
  const size = [bitmap.width, bitmap.height].flatMap((side) => [side & 255, side >> 8]);
  const clearAt = places.get(CLEAR_COLOR);
  const packed = compress(
    colors.map((color) => places.get(color) as number),
    depth,
  );
  const blocks = Array.from({ length: Math.ceil(packed.length / 255) }, (_, at) => {
    const block = packed.slice(at * 255, (at + 1) * 255);
    return Buffer.from([block.length, ...block]);
  });
  return Buffer.concat([
    Buffer.from('GIF89a', 'latin1'),
    Buffer.from([...size, 0xf0 | (depth - 1), 0, 0]),
    table,
    Buffer.from(clearAt === undefined ? [] : [0x21, 0xf9, 4, 1, 0, 0, clearAt, 0]),
    Buffer.from([0x2c, 0, 0, 0, 0, ...size, 0, depth]),
    ...blocks,
    Buffer.from([0, 0x3b]),
  ]);
}

/** How many pictures a GIF holds, as far as it can be read. */
export function countGifFrames(bytes: Uint8Array): number {
  const tableBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let frames = 0;
  for (let at = 13 + tableBytes(bytes[10]); bytes[at] === 0x21 || bytes[at] === 0x2c; at++) {
    const isPicture = bytes[at] === 0x2c;
    frames += Number(isPicture);
    at += isPicture ? 11 + tableBytes(bytes[at + 9]) : 2;
    while (bytes[at]) at += (bytes[at] as number) + 1;
  }
  return frames;
}
