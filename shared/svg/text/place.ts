import type { Size } from '../../wx/size';
import { linkedElement, type SvgElement } from '../element';
import {
  type Matrix,
  multiply,
  type Point,
  parseLength,
  parseTransform,
  scaling,
  translation,
} from '../geometry';
import { flattenOutline, SHAPES, shapeOutline, transformOutline } from '../outline';
import { baselineOf, lineage, type Span } from './letters';
import type { Shaped } from './shape';

/** A letter's place on its line. On a path, `x` runs along the path. */
interface Pen {
  letter: Shaped;
  x: number;
  y: number;
  track: Track | undefined;
}

/** The path of a `<textPath>`, as straight pieces. */
interface Track {
  pieces: { from: Point; angle: number; start: number; end: number }[];
  offset: number;
}

function turning(radians: number): Matrix {
  return [Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0];
}

function trackOf(
  { element, font }: Span,
  viewport: Size,
  byId: ReadonlyMap<string, SvgElement>,
): Track {
  const own = element.attributes.get('path');
  const shape = own
    ? { name: 'path', attributes: new Map([['d', own]]) }
    : linkedElement(element, byId);
  const outline =
    shape && SHAPES.has(shape.name)
      ? transformOutline(
          shapeOutline(shape.name, shape.attributes, viewport, true),
          parseTransform(shape.attributes.get('transform')),
        )
      : [];
  let length = 0;
  const pieces = flattenOutline(outline, font.size / 2000).flatMap(
    ({ start, segments, closed }) => {
      const points = [start, ...segments.map(([to]) => to), ...(closed ? [start] : [])];
      if (element.attributes.get('side') === 'right') points.reverse();
      return points.slice(1).map((to, at) => {
        const from = points[at] as Point;
        const [dx, dy, before] = [to[0] - from[0], to[1] - from[1], length];
        length += Math.hypot(dx, dy);
        return { from, angle: Math.atan2(dy, dx), start: before, end: length };
      });
    },
  );
  return {
    pieces,
    offset: parseLength(element.attributes.get('startOffset'), length, font.size) ?? 0,
  };
}

/** The width of a run of letters, without the space after the last. */
export function widthOf(letters: readonly Shaped[]): number {
  return letters.reduce((sum, { width, gap }) => sum + width + gap, 0) - (letters.at(-1)?.gap ?? 0);
}

/** Spreads or stretches the letters of each span that states a `textLength`. */
function fitLengths(letters: readonly Shaped[], viewport: Size): void {
  const spans = new Set(letters.flatMap(({ span }) => lineage(span)));
  for (const span of spans) {
    const { attributes } = span.element;
    const wanted = parseLength(attributes.get('textLength'), viewport.width, span.font.size);
    if (!wanted || wanted < 0) continue;
    const own = letters.filter((letter) => lineage(letter.span).includes(span));
    const natural = widthOf(own);
    if (attributes.get('lengthAdjust') !== 'spacingAndGlyphs') {
      for (const letter of own.slice(0, -1)) letter.gap += (wanted - natural) / (own.length - 1);
    } else if (natural > 0) {
      for (const letter of own) {
        letter.scale = multiply(scaling(wanted / natural, 1), letter.scale);
        letter.width *= wanted / natural;
        letter.gap *= wanted / natural;
      }
    }
  }
}

/** Moves a run that starts at a stated position, so that its anchor lies there. */
function anchor(chunk: readonly Pen[]): void {
  const [first, last] = [chunk[0] as Pen, chunk.at(-1) as Pen];
  const { style } = first.letter.span.font;
  const side = style['text-anchor'];
  const share = side === 'middle' ? 0.5 : Number((side === 'end') !== (style.direction === 'rtl'));
  const shift = (last.x + last.letter.width - first.x) * share;
  for (const pen of chunk) pen.x -= shift;
}

function frameOf({ letter, x, y, track }: Pen): Matrix | undefined {
  const own = multiply(
    turning(((letter.rotate ?? 0) * Math.PI) / 180),
    translation(0, baselineOf(letter.span)),
  );
  if (!track) return multiply(translation(x, y), own);
  // As the standard has it, a letter whose middle is off the path is not shown.
  const middle = track.offset + x + letter.width / 2;
  const piece = track.pieces.find(({ start, end }) => middle >= start && middle < end);
  return (
    piece &&
    multiply(
      translation(...piece.from),
      turning(piece.angle),
      translation(middle - piece.start - letter.width / 2, y),
      own,
    )
  );
}

/** Where each letter's baseline starts, and which way it runs. */
export function placeLetters(
  letters: readonly Shaped[],
  viewport: Size,
  byId: ReadonlyMap<string, SvgElement>,
): Map<Shaped, Matrix | undefined> {
  fitLengths(letters, viewport);
  const chunks: Pen[][] = [];
  let [x, y] = [0, 0];
  let path: Span | undefined;
  let track: Track | undefined;
  for (const letter of letters) {
    const own = lineage(letter.span).find(({ element }) => element.name === 'textPath');
    const turnsOff = own !== path;
    if (turnsOff) {
      const last = chunks.at(-1)?.at(-1);
      const end = last && frameOf(last);
      [x, y] =
        own || !end
          ? [0, 0]
          : [end[4] + end[0] * last.letter.width, end[5] + end[1] * last.letter.width];
      [path, track] = [own, own && trackOf(own, viewport, byId)];
    }
    const statedY = track ? undefined : letter.y;
    if (chunks.length === 0 || turnsOff || letter.x !== undefined || statedY !== undefined)
      chunks.push([]);
    [x, y] = [(letter.x ?? x) + (letter.dx ?? 0), (statedY ?? y) + (letter.dy ?? 0)];
    chunks.at(-1)?.push({ letter, x, y, track });
    x += letter.width + letter.gap;
  }
  for (const chunk of chunks) anchor(chunk);
  return new Map(chunks.flat().map((pen) => [pen.letter, frameOf(pen)]));
}
