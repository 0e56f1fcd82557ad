// A PNG that is painted over an SVG hides it. It records which, so that a later change can be noticed.
import { sniffFormat } from '../../shared/pixels/sniff';
import { hashOf } from '../files/hash';
import { pngText, withPngText } from '../formats/png';

const KEYWORD = 'Artstack source';

/** Git may change an SVG's line ends on the way to another machine. */
function sourceHash(svg: Uint8Array): string {
  return hashOf(svg.filter((byte) => byte !== 13));
}

function withRecord(bitmap: Uint8Array, hash: string | undefined): Uint8Array {
  return hash && sniffFormat(bitmap) === 'png' ? withPngText(bitmap, KEYWORD, hash) : bitmap;
}

/** A bitmap file marked as painted over an SVG. Only a PNG can be. */
export function recordingSource(bitmap: Uint8Array, svg: Uint8Array): Uint8Array {
  return withRecord(bitmap, sourceHash(svg));
}

/** New content for a file, with the record that its old content had. */
export function carryingRecord(old: Uint8Array, bitmap: Uint8Array): Uint8Array {
  return withRecord(bitmap, pngText(old, KEYWORD));
}

export function isPainted(bitmap: Uint8Array): boolean {
  return pngText(bitmap, KEYWORD) !== undefined;
}

/** Whether a PNG was painted over an SVG that is none of its icon's SVGs as they are now. */
export function hasSourceChanged(bitmap: Uint8Array, svgs: readonly Uint8Array[]): boolean {
  const recorded = pngText(bitmap, KEYWORD);
  return recorded !== undefined && svgs.length > 0 && !svgs.map(sourceHash).includes(recorded);
}
