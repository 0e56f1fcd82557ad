import { decodeText } from '../../shared/text';

export interface KeyFileEntry {
  value: string;
  line: number;
}

export type KeyFileSection = Map<string, KeyFileEntry>;

/** A line that makes GLib refuse the whole file. */
export interface SyntaxFault {
  line: number;
  cause: string;
}

export interface KeyFile {
  sections: Map<string, KeyFileSection>;
  faults: SyntaxFault[];
  /** Headings that come again. GLib merges their sections. */
  repeats: { name: string; line: number }[];
}

const MAX_FAULTS = 100;
/** hicolor, the largest real index, lists 649 folders. */
const MAX_LIST_ITEMS = 10_000;
const SECTION = /^\[([^[\]\p{Cc}]+)\][ \t]*$/u;
const KEY = /^[^[\]]*[^[\] ](\[[\p{L}\p{N}_.@-]*\])?$/u;
/** Nearly every line is one of these. The patterns above take longer to compile than a theme to read. */
const PLAIN_LINE = /^(?:([\w-]+(?:\[[\w.@-]+\])?)=(?!\s)|\[([\w ./@-]+)\]$)/;

function encodingFault(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return 'the file starts with a byte-order mark; save it as UTF-8 without one';
  }
  if (bytes.includes(13) && !bytes.includes(10))
    return 'its lines end in a bare carriage return; save it with LF or CRLF';
  const isUtf16 = (bytes[0] ?? 0) >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return isUtf16 ? 'the file is UTF-16; save it as UTF-8 without a byte-order mark' : undefined;
}

/** Reads GLib's INI dialect. It reads on past lines that GLib refuses, and lists them as faults. */
export function parseKeyFile(bytes: Uint8Array): KeyFile {
  const sections = new Map<string, KeyFileSection>();
  const faults: SyntaxFault[] = [];
  const repeats: KeyFile['repeats'] = [];
  const encoding = encodingFault(bytes);
  if (encoding) faults.push({ line: 1, cause: encoding });

  let section: KeyFileSection | undefined;
  const lines = decodeText(bytes).split(bytes.includes(10) ? /\r?\n/ : '\r');
  for (let line = 1; line <= lines.length; line++) {
    const text = (lines[line - 1] as string).trimStart();
    if (text === '' || text[0] === '#') continue;
    const plain = PLAIN_LINE.exec(text);
    if (section && plain?.[1]) {
      section.set(plain[1], { value: text.slice(plain[0].length), line });
      continue;
    }
    const heading = plain?.[2] ?? (text[0] === '[' ? SECTION.exec(text)?.[1] : undefined);
    const equals = text.indexOf('=');
    const key = text.slice(0, Math.max(0, equals)).trimEnd();
    if (heading !== undefined) {
      if (sections.has(heading)) repeats.push({ name: heading, line });
      section = sections.get(heading) ?? new Map();
      sections.set(heading, section);
    } else if (section && KEY.test(key)) {
      section.set(key, { value: text.slice(equals + 1).trimStart(), line });
    } else if (faults.length < MAX_FAULTS) {
      faults.push({ line, cause: lineFault(text, KEY.test(key)) });
    }
  }
  return { sections, faults, repeats };
}

function lineFault(text: string, isKey: boolean): string {
  if (text.startsWith(';')) return 'a comment must start with "#", found ";"';
  if (isKey) return 'a key comes before the first [section]';
  return `expected a key, a [section] or a # comment, found ${JSON.stringify(text.slice(0, 40))}`;
}

const ESCAPES: Record<string, string> = { s: ' ', n: '\n', t: '\t', r: '\r', '\\': '\\', ',': ',' };

export function unescapeValue(value: string): string {
  if (!value.includes('\\')) return value;
  return value.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
}

/** Escapes any text so that it stays one value on one line. */
export function escapeValue(text: string): string {
  return text
    .replace(
      /[\\\n\t\r]|^ /g,
      (found) => `\\${Object.keys(ESCAPES).find((key) => ESCAPES[key] === found)}`,
    )
    .replace(/\p{Cc}/gu, ' ');
}

/** Splits at commas. As in GLib, spaces round a comma stay part of the item. */
export function splitList(value: string): string[] {
  return value
    .split(/(?<!\\),/, MAX_LIST_ITEMS)
    .filter((item) => item !== '')
    .map(unescapeValue);
}
