import type { Size } from '../../wx/size';
import { linkedElement, type SvgElement } from '../element';
import { parseTransform } from '../geometry';
import { outlineBounds, shapeOutline, transformOutline } from '../outline';
import { type Letter, lettersOf, lineHeight, type Span } from './letters';
import { widthOf } from './place';
import type { Shaped } from './shape';

/** How far below the middle of a line its baseline lies, in ems. */
const BASELINE = 0.3;

function wrap(letters: readonly Shaped[], width: number): Shaped[][] {
  const words: Shaped[][] = [[]];
  for (const letter of letters) {
    if (letter.character === ' ') words.push([]);
    words.at(-1)?.push(letter);
  }
  const lines: Shaped[][] = [[]];
  for (const word of words) {
    const line = lines.at(-1) as Shaped[];
    if (line.length > 0 && widthOf([...line, ...word]) > width) lines.push(word.slice(1));
    else for (const letter of word) line.push(letter);
  }
  return lines;
}

/** Breaks Inkscape's flowed text into lines inside the bounds of its region, and positions each. */
export function flowLetters(
  root: Span,
  shaped: ReadonlyMap<Letter, Shaped>,
  viewport: Size,
  byId: ReadonlyMap<string, SvgElement>,
): void {
  const region = root.element.children.find(({ name }) => name === 'flowRegion');
  const box = outlineBounds(
    (region?.children ?? []).flatMap((child) => {
      const { name, attributes } = linkedElement(child, byId) ?? child;
      return transformOutline(
        shapeOutline(name, attributes, viewport, true),
        parseTransform(attributes.get('transform')),
      );
    }),
  );
  const paragraphs = (span: Span): Span[] =>
    span.element.name === 'flowPara'
      ? [span]
      : span.parts.flatMap((part) => ('parts' in part ? paragraphs(part) : []));
  let top = box.y;
  for (const paragraph of paragraphs(root)) {
    const { font } = paragraph;
    const side = font.style['text-anchor'];
    const letters = lettersOf(paragraph).map((letter) => shaped.get(letter) as Shaped);
    for (const [first] of wrap(letters, box.width)) {
      if (first) {
        first.x = box.x + box.width * (side === 'middle' ? 0.5 : Number(side === 'end'));
        first.y = top + lineHeight(font) / 2 + font.size * BASELINE;
      }
      top += lineHeight(font);
    }
  }
}
