import { encodeText } from '../text';
import {
  artsOf,
  type Manifest,
  PACK_MARK,
  PACK_VERSION,
  type PackArt,
  type PackFile,
} from './format';

/** Any text as one field of ASCII. A lone `-` is no text. */
function textField(text: string | undefined): string {
  if (!text) return '-';
  if (text === '-') return '%2D';
  return Array.from(encodeText(text), (byte) =>
    byte > 32 && byte < 127 && byte !== 37
      ? String.fromCharCode(byte)
      : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('');
}

const decimal = (value: number): number => Number(value.toFixed(6));

export function writeManifest({ name, embed, scales, sizeHints, icons }: Manifest): Uint8Array {
  const lines: string[] = [];
  const write = (...fields: (string | number)[]): number => lines.push(fields.join(' '));
  const [parts, arts] = [new Map<string, number>(), new Map<PackArt, number>()];

  const fileFields = ({ kind, part, offset, length }: PackFile): (string | number)[] => [
    kind,
    parts.get(part) as number,
    offset,
    length,
  ];
  const writeArt = (art: PackArt): void => {
    const { isVector, width, height, file, copies } = art;
    arts.set(art, arts.size);
    for (const { part } of [...(file ? [file] : []), ...copies.map((copy) => copy.file)]) {
      if (parts.has(part)) continue;
      parts.set(part, parts.size);
      write('part', textField(part));
    }
    write('art', isVector ? 'vector' : 'raster', width, height, ...(file ? fileFields(file) : []));
    for (const copy of copies) write('copy', copy.width, copy.height, ...fileFields(copy.file));
  };

  write(PACK_MARK, PACK_VERSION);
  write('name', textField(name));
  write('embed', embed);
  write('scales', ...scales.map(decimal));
  for (const [client, side] of sizeHints) write('hint', textField(client), side);
  for (const icon of icons) {
    const { id, client, dark, rule, own, groups, runs } = icon;
    for (const art of artsOf(icon)) if (!arts.has(art)) writeArt(art);
    const shade = dark ? 'dark' : 'light';
    write('icon', textField(id), textField(client), shade, rule, own.width, own.height);
    for (const group of groups)
      write(
        'group',
        ...group.flatMap(({ size, scale, art }) => [size, decimal(scale), arts.get(art) as number]),
      );
    for (const { from, side, art } of runs) write('run', from, side, arts.get(art) as number);
  }
  write('end');
  return encodeText(`${lines.join('\n')}\n`);
}
