import { ArtstackError } from '../errors';
import { decodeText } from '../text';
import { decodeDataUri } from './data-uri';
import { unpackSvg } from './parse';

const MENTION = /prefers-color-scheme\s*(:|%3A)|light-dark\(/i;
const EMBEDDED_SVG = /data:image\/svg[^,"']{0,80},[^"']*/gi;

/** Whether an SVG, or one embedded in it, may draw differently in a dark colour scheme. */
export function mentionsColorScheme(bytes: Uint8Array, depth = 0): boolean {
  let text: string;
  try {
    text = decodeText(unpackSvg(bytes));
  } catch (error) {
    // Drawing the file reports the damage.
    if (error instanceof ArtstackError) return false;
    throw error;
  }
  if (MENTION.test(text)) return true;
  const links = text.match(EMBEDDED_SVG) ?? [];
  // Unpacking without end is for the raster process, which can be stopped.
  if (links.length > (depth === 0 ? 8 : 0)) return true;
  return links.some((link) => {
    const inner = decodeDataUri(link.replace(/&#\w+;/g, ''));
    return inner !== undefined && mentionsColorScheme(inner, depth + 1);
  });
}
