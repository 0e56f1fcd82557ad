import { type Matrix, parseLength } from '../geometry';
import { chooseFont, faceNamed } from './faces';
import type { Letter } from './letters';

/** A letter with its glyph, not yet placed. */
export interface Shaped extends Letter {
  path: string;
  /** From the glyph's ems to user units. */
  scale: Matrix;
  /** The glyph's own width, and the space that follows it. */
  width: number;
  gap: number;
  face: string | undefined;
}

/** What is drawn for a character that no face has: an empty box. */
const MISSING = { path: 'M.05 0V-.7H.55V0ZM.11 -.06H.49V-.64H.11Z', advance: 0.6 };
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/u;
const SMALL_CAPS = 0.8;

/** Finds each letter's glyph and its spacing. `face` is absent where there is no glyph. */
export function shapeLetters(letters: readonly Letter[]): Map<Letter, Shaped> {
  const shaped = new Map<Letter, Shaped>();
  let previous: Shaped | undefined;
  for (const letter of letters) {
    const { style, size: fullSize } = letter.span.font;
    const upper = letter.character.toUpperCase();
    const isSmall =
      style['font-variant'] === 'small-caps' && upper !== letter.character && upper.length === 1;
    const [character, size] = isSmall
      ? [upper, fullSize * SMALL_CAPS]
      : [letter.character, fullSize];
    const { faces, widthFactor } = chooseFont(letter.span.font);
    const isInvisible = INVISIBLE.test(character);
    const face = isInvisible
      ? faces[0]
      : faces.find(({ name }) => faceNamed(name).glyph(character));
    const { path, advance } = isInvisible
      ? { path: '', advance: 0 }
      : ((face && faceNamed(face.name).glyph(character)) ?? MISSING);
    const spacing = (name: string): number => parseLength(style[name], size, size) ?? 0;
    const across = size * widthFactor;
    if (face && previous?.face === face.name && style['font-kerning'] !== 'none')
      previous.gap += faceNamed(face.name).kerning(previous.character, character) * across;
    previous = {
      ...letter,
      character,
      path,
      scale: [across, 0, -(face?.slant ?? 0) * size, size, 0, 0],
      width: advance * across,
      gap:
        advance === 0
          ? 0
          : spacing('letter-spacing') + (character === ' ' ? spacing('word-spacing') : 0),
      face: face?.name,
    };
    shaped.set(letter, previous);
  }
  return shaped;
}
