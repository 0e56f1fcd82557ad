// The colour profiles that libpng complains of. Most pass without a word.
import { inflateSync } from 'node:zlib';
import { asBuffer } from '../formats/bytes';
import { pngChunkTypes } from '../formats/png';

const MAX_PROFILE_BYTES = 8 * 2 ** 20;
const HEADER_BYTES = 132;
/** The sRGB profile of 1998 that Photoshop embeds, by its length and its Adler-32 in either intent. */
const OLD_SRGB = { length: 3144, checksums: [0xf784f3fb, 0x0398f3fc] };

/** What is wrong with a PNG's profile, to follow "Its colour profile". */
export function profileFault(bytes: Uint8Array): string | undefined {
  const index = pngChunkTypes(bytes).indexOf('iCCP');
  if (index < 0) return undefined;
  const file = asBuffer(bytes);
  let at = 8;
  for (let passed = 0; passed < index; passed++) at += file.readUInt32BE(at) + 12;
  const chunk = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
  const packed = chunk.subarray(chunk.indexOf(0) + 2);
  let profile: Buffer;
  try {
    profile = inflateSync(packed, { maxOutputLength: MAX_PROFILE_BYTES });
  } catch {
    return 'is damaged';
  }
  if (profile.length < HEADER_BYTES || profile.readUInt32BE(0) !== profile.length)
    return 'is damaged';
  const isColored = ((file[25] as number) & 2) !== 0;
  if (profile.toString('latin1', 16, 20) !== (isColored ? 'RGB ' : 'GRAY'))
    return `is not for ${isColored ? 'colour' : 'grey'} pictures`;
  // A zlib stream ends with the Adler-32 of its content.
  const checksum = packed.readUInt32BE(packed.length - 4);
  return profile.length === OLD_SRGB.length && OLD_SRGB.checksums.includes(checksum)
    ? 'is an old sRGB one that libpng knows to be wrong'
    : undefined;
}
