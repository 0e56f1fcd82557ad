import { ArtstackError } from './errors';

/** Decodes UTF-8 or UTF-16, with or without a BOM. Which code page anything else is in cannot be known. */
export function decodeUnicode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder().decode(bytes).split('\ufffd', 1)[0]?.split('\n').length;
    throw new ArtstackError(
      'unreadable',
      `line ${line}: the text is not UTF-8; save the file as UTF-8`,
    );
  }
}

/** The same, or else Latin-1. For files in which only the ASCII matters, and that are never rewritten. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return decodeUnicode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** "1 icon", "2,000 icons". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

/** "16", "16 and 24", "16, 24 and 32". */
export function listOf(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** Orders by code unit, so that output does not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
