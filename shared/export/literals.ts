import { encodeText } from '../text';

/** Any text as a C++ string literal of UTF-8. `?` is escaped against trigraphs. */
export function cppString(text: string): string {
  const escaped = Array.from(encodeText(text), (byte) => {
    const letter = String.fromCharCode(byte);
    return byte >= 32 && byte < 127 && !'"\\?'.includes(letter)
      ? letter
      : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${escaped.join('')}"`;
}

/** Any text as a Python string literal in ASCII. */
export function pythonString(text: string): string {
  return `"${text.replace(/[^ !#-[\]-~]/gu, (letter) => `\\U${letter.codePointAt(0)?.toString(16).padStart(8, '0')}`)}"`;
}

/** Any text as part of a CSS identifier, or the inside of a CSS string. */
export function cssEscape(text: string): string {
  return text.replace(
    /[^\w-]/gu,
    (letter) => `\\${letter.codePointAt(0)?.toString(16).padStart(6, '0')}`,
  );
}

/** The ASCII words in any text, accents dropped. */
export function asciiWords(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g) ?? []
  );
}

/** `MyTheme` for "my theme". A name that is an identifier already is kept as it is. */
export function className(text: string): string {
  if (/^[A-Za-z]\w{0,63}$/.test(text)) return text;
  const joined = asciiWords(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 64);
  return /^[A-Z]/.test(joined) ? joined : `Theme${joined}`;
}

/** Fills each `{{name}}` in one pass, so that a value is never read as a template. */
export function fillTemplate(template: string, values: Record<string, string>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (whole, name: string) => values[name] ?? whole);
}
