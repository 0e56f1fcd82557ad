// A zip as rows of C++ literals, with the statement that reads one back.
import type { Embed } from '../../shared/export/options';

/** MSVC refuses a literal of over 16,380 bytes, and an escape takes four. A multiple of 5. */
const ROW_LENGTH = 1000;

/** From `'` up. A backslash would need an escape and `??` starts a trigraph, so those two are `|` and `}`. */
const DIGITS: Uint8Array = Uint8Array.from({ length: 85 }, (_, digit) => {
  const code = 39 + digit;
  return code === 63 ? 125 : code === 92 ? 124 : code;
});

const READ_BYTES = `        zip.append(row, ${ROW_LENGTH});\n`;
const READ_BASE85 = `    {
        // Five digits from ' up are four bytes. | and } stand for the two that a literal would have to escape.
        while (*row)
        {
            wxUint32 word = 0;
            for (int n = 0; n < 5; ++n, ++row)
                word = word * 85 + (*row == '|' ? '\\\\' : *row == '}' ? '?' : *row) - '\\'';
            for (int shift = 24; shift >= 0; shift -= 8)
                zip.push_back(static_cast<char>(word >> shift));
        }
    }
`;

function base85(bytes: Uint8Array): string {
  const words = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  const text = Buffer.alloc((words.length / 4) * 5);
  const view = new DataView(words.buffer, words.byteOffset, words.length);
  for (let from = 0, to = 0; from < words.length; from += 4, to += 5) {
    const word = view.getUint32(from);
    // The rest fits a small integer, which divides far faster.
    let rest = Math.floor(word / 85) | 0;
    text[to + 4] = DIGITS[word - rest * 85] as number;
    for (let place = 3; place >= 0; place--, rest = (rest / 85) | 0)
      text[to + place] = DIGITS[rest % 85] as number;
  }
  return text.toString('latin1');
}

function escaped(row: string): string {
  // An octal escape may be short unless a digit follows it.
  return row.replace(/[^ !#->@-[\]-~]/g, (letter, at: number) => {
    const octal = letter.charCodeAt(0).toString(8);
    return `\\${/\d/.test(row.charAt(at + 1)) ? octal.padStart(3, '0') : octal}`;
  });
}

/**
 * A lean pack is plain bytes, for the smallest program. An exact one can run to megabytes, and in base 85
 * its source is less than half as long as with escapes, for a quarter more in the program.
 */
export function cppRows(zip: Uint8Array, embed: Embed): Record<string, string> {
  const isPlain = embed === 'lean';
  const text = isPlain ? Buffer.from(zip).toString('latin1') : base85(zip);
  const rows: string[] = [];
  for (let at = 0; at < text.length; at += ROW_LENGTH) {
    const row = text.slice(at, at + ROW_LENGTH);
    rows.push(`"${isPlain ? escaped(row) : row}",\n`);
  }
  return {
    rows: rows.join(''),
    rowLength: String(ROW_LENGTH),
    readRow: isPlain ? READ_BYTES : READ_BASE85,
    zipLength: String(zip.length),
  };
}
