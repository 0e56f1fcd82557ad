import { decodeText, encodeText } from '../text';
import type { Box } from './geometry';
import { unpackSvg } from './parse';

const COMMENT_OR_ROOT =
  /<!--[\s\S]*?-->|<((?:[\w-]+:)?svg)((?:\s+[^\s=>]+\s*=\s*(?:"[^"]*"|'[^']*'))*)/g;

/** The same source with another viewBox. Nothing else changes but the encoding, which becomes UTF-8. */
export function withViewBox(bytes: Uint8Array, { x, y, width, height }: Box): Uint8Array {
  const value = [x, y, width, height].map((number) => Number(number.toFixed(4))).join(' ');
  let done = false;
  const text = decodeText(unpackSvg(bytes)).replace(
    COMMENT_OR_ROOT,
    (whole, name?: string, attributes = '') => {
      if (done || !name) return whole;
      done = true;
      return `<${name}${attributes.replace(/\s+viewBox\s*=\s*("[^"]*"|'[^']*')/, '')} viewBox="${value}"`;
    },
  );
  return encodeText(text.replace(/^(<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8'));
}
