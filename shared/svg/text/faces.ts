import type { FontContext } from '../font-context';

/** In ems, from the start of the baseline, with y downwards. */
export interface Glyph {
  path: string;
  advance: number;
}

export interface Face {
  glyph(letter: string): Glyph | undefined;
  /** In ems. */
  kerning(left: string, right: string): number;
}

let load: ((name: string) => Face) | undefined;
const loaded = new Map<string, Face>();

/** Says how to read a bundled face, such as `DejaVuSans-Bold`. None is read until text needs it. */
export function provideFaces(loader: (name: string) => Face): void {
  load = loader;
}

export function faceNamed(name: string): Face {
  if (!load) throw new Error('Text cannot be drawn before provideFaces() has been called');
  const face = loaded.get(name) ?? load(name);
  loaded.set(name, face);
  return face;
}

type Family = 'Sans' | 'Serif' | 'Sans Mono';

/** Names that leave the choice of font to the viewer, and the bundled fonts' own. */
const OWN_NAMES: readonly [RegExp, Family][] = [
  [/^((ui-)?sans(.serif)?|system-ui|(dejavu|bitstream vera) sans( condensed)?)$/i, 'Sans'],
  [/^((ui-)?serif|(dejavu|bitstream vera) serif( condensed)?)$/i, 'Serif'],
  [/^((ui-)?monospace|(dejavu|bitstream vera) sans mono)$/i, 'Sans Mono'],
];
/** What the name of another font says about its kind. */
const LIKENESSES: readonly [RegExp, Family][] = [
  [/mono(?!type)|courier|consol|menlo|monaco|\bcode\b/i, 'Sans Mono'],
  [/sans|arial|helvetica|gothic|grotes|system-ui/i, 'Sans'],
  [/serif|times|roman|georgia|garamond|palatino|cambria|baskerville|bookman|slab/i, 'Serif'],
];
/** DejaVu's condensed faces are this much narrower, and its oblique ones lean this far. */
const CONDENSED = 0.9;
const SLANT = Math.tan((11 * Math.PI) / 180);
/** DejaVu is wider than most fonts, and would run out of a label that was sized for another. */
const STAND_IN_WIDTH = 0.87;

export interface FontChoice {
  /** The faces to look for a glyph in, best first, each with the slant to add to it. */
  faces: { name: string; slant: number }[];
  widthFactor: number;
  /** Set where the text asks for a font that is not bundled. */
  standIn: string | undefined;
}

/** The bundled font for a style. Installed fonts are never used: they differ between machines. */
export function chooseFont({ style, weight }: FontContext): FontChoice {
  const names = (style['font-family'] ?? '')
    .split(',')
    .map((name) => name.replace(/["']/g, '').trim())
    .filter(Boolean);
  const kindOf = (name: string, table: typeof OWN_NAMES): Family | undefined =>
    table.find(([pattern]) => pattern.test(name))?.[1];
  const [wanted = 'sans-serif'] = names;
  const family = names.map((name) => kindOf(name, LIKENESSES)).find(Boolean) ?? 'Sans';
  const isOwn = kindOf(wanted, OWN_NAMES) !== undefined;
  const bold = weight >= 600 || (!isOwn && /bold|black|heavy/i.test(wanted)) ? 'Bold' : '';
  const isItalic = /italic|oblique/i.test(`${style['font-style']} ${wanted}`);
  const face = (of: Family, cut: string): FontChoice['faces'][number] => ({
    name: `DejaVu${of.replace(' ', '')}${cut && `-${cut}`}`,
    slant: isItalic && !cut.endsWith('Italic') ? SLANT : 0,
  });
  const isCondensed = /condensed|narrow/i.test(`${style['font-stretch']} ${wanted}`);
  const isAsWide = isOwn || family === 'Sans Mono' || /verdana/i.test(wanted);
  return {
    faces: [
      face(family, family === 'Serif' && isItalic ? `${bold}Italic` : bold),
      face('Sans', bold),
      face('Sans', ''),
    ],
    widthFactor: (isCondensed ? CONDENSED : 1) * (isAsWide ? 1 : STAND_IN_WIDTH),
    standIn: isOwn
      ? undefined
      : `DejaVu ${family} stands in for the font ${JSON.stringify(wanted.slice(0, 60))}`,
  };
}
