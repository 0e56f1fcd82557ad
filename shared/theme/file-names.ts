import { ArtstackError } from '../errors';
import { encodeText } from '../text';

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const MAX_NAME_BYTES = 240;

/** Names that are equal after this are one file on Windows and macOS. */
export function foldName(name: string): string {
  return name.normalize('NFC').toUpperCase().toLowerCase();
}

export function isWindowsDevice(name: string): boolean {
  return WINDOWS_DEVICE.test(name);
}

function escapeLetter(letter: string): string {
  return Array.from(
    encodeText(letter),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('');
}

/** Accented letters are escaped because macOS may store them decomposed. */
function isPlain(letter: string): boolean {
  return /[\p{L}\p{N}_.+-]/u.test(letter) && letter.normalize('NFKD') === letter;
}

/**
 * Any text as a file name that is safe on every OS, by percent-escaping. `isTaken` is asked about
 * folded names; letters are escaped from the front until the name is free.
 */
export function escapeName(
  text: string,
  isTaken: (folded: string) => boolean = () => false,
): string {
  const letters = [...text];
  const mustEscape = (letter: string, at: number): boolean =>
    !isPlain(letter) ||
    (letter === '.' && (at === 0 || at === letters.length - 1)) ||
    (at === 0 && isWindowsDevice(text));
  for (let forced = 0; forced <= letters.length; forced++) {
    const name = letters
      .map((letter, at) => (at < forced || mustEscape(letter, at) ? escapeLetter(letter) : letter))
      .join('');
    if (name === '' || encodeText(name).length > MAX_NAME_BYTES) break;
    if (!isTaken(foldName(name))) return name;
  }
  throw new ArtstackError(
    'usage',
    `${JSON.stringify(text.slice(0, 60))} is empty, or too long to be a folder's name`,
  );
}

/** The text behind a name. One that is not validly escaped stands for itself. */
export function unescapeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Whether a `/`-separated path stays inside the folder that it is relative to, on every OS. */
export function isContainedPath(path: string): boolean {
  return path.split('/').every((part) => !/^\.{0,2}$|[\\:\0]/.test(part));
}

/** Hidden files, editors' backups, and what file managers and zip tools leave behind. */
export function isJunkName(name: string): boolean {
  return /^\.(?!\.?$)|~$|^(__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name);
}
