import { encodeText } from '../text';

function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** The content of a `data:` URI, in base64 or percent-encoded; `undefined` if it is damaged. */
export function decodeDataUri(link: string): Uint8Array | undefined {
  const comma = link.indexOf(',');
  if (comma < 0) return undefined;
  const body = link.slice(comma + 1);
  const letter = (code: number): string => String.fromCharCode(code);
  const binary = body
    .replace(/[^\0-\x7f]+/g, (run) => Array.from(encodeText(run), letter).join(''))
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => letter(Number.parseInt(hex, 16)));
  if (!/;\s*base64\s*$/i.test(link.slice(0, comma))) return bytesOf(binary);
  try {
    return bytesOf(atob(binary));
  } catch {
    return undefined;
  }
}

/** A `data:` URI with no media type, which leaves the renderer to go by the content. */
export function encodeDataUri(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  return `data:;base64,${btoa(binary)}`;
}
