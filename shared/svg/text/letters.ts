import type { Size } from '../../wx/size';
import { linkedElement, type SvgElement } from '../element';
import { contextOf, type FontContext } from '../font-context';
import { parseLength } from '../geometry';

/** A `<text>` or an element inside it, with the letters and spans that it holds, in order. */
export interface Span {
  element: SvgElement;
  font: FontContext;
  parent: Span | undefined;
  parts: (Span | Letter)[];
  /** How far its baseline lies below the line's. */
  drop: number;
}

const POSITIONS = ['x', 'y', 'dx', 'dy', 'rotate'] as const;

export interface Letter extends Partial<Record<(typeof POSITIONS)[number], number>> {
  character: string;
  span: Span;
}

const SPANS = /^(tspan|textPath|a|tref|altGlyph|flowPara|flowSpan|flowDiv)$/;
/** In ems below the alphabetic baseline, from DejaVu's ascent, descent and x-height. */
const BASELINES: ReadonlyMap<string, number> = new Map([
  ['middle', 0.273],
  ['central', 0.346],
  ['mathematical', 0.464],
  ['hanging', 0.742],
  ['text-before-edge', 0.928],
  ['before-edge', 0.928],
  ['text-top', 0.928],
  ['text-after-edge', -0.236],
  ['after-edge', -0.236],
  ['text-bottom', -0.236],
  ['ideographic', -0.236],
]);

export function lettersOf(span: Span): Letter[] {
  return span.parts.flatMap((part) => ('parts' in part ? lettersOf(part) : [part]));
}

/** A span and those around it, innermost first. */
export function lineage(span: Span | undefined): Span[] {
  return span ? [span, ...lineage(span.parent)] : [];
}

export function lineHeight({ style, size }: FontContext): number {
  const written = style['line-height'] ?? '';
  return Number(written) * size || parseLength(written, size, size) || size * 1.25;
}

/** How far a letter is drawn below its line. */
export function baselineOf({ element, font, drop }: Span): number {
  const baseline =
    BASELINES.get(element.attributes.get('alignment-baseline') ?? '') ??
    BASELINES.get(font.style['dominant-baseline'] ?? '');
  return drop + (baseline ?? 0) * font.size;
}

function shiftOf({ attributes }: SvgElement, size: number): number {
  const shift = attributes.get('baseline-shift');
  if (shift === 'sub' || shift === 'super') return size * (shift === 'sub' ? 0.2 : -0.4);
  return -(parseLength(shift, size, size) ?? 0);
}

function keepsSpaces({ style }: FontContext): boolean {
  return style['xml:space'] === 'preserve' || /^(pre|pre-wrap)$/.test(style['white-space'] ?? '');
}

function inCase(text: string, { style }: FontContext): string {
  const transform = style['text-transform'];
  if (transform === 'capitalize')
    return text.replace(/(?<!\S)\S/gu, (first) => first.toUpperCase());
  if (transform === 'uppercase') return text.toUpperCase();
  return transform === 'lowercase' ? text.toLowerCase() : text;
}

/** Hands each span's `x`, `y`, `dx`, `dy` and `rotate` to its letters. The innermost span wins. */
function assignPositions(span: Span, viewport: Size): void {
  const letters = lettersOf(span);
  for (const name of span.element.name === 'textPath' ? [] : POSITIONS) {
    const whole = name.endsWith('x') ? viewport.width : viewport.height;
    const values = (span.element.attributes.get(name) ?? '')
      .split(/[\s,]+/)
      .flatMap((text) => parseLength(text, whole, span.font.size) ?? []);
    for (const [at, letter] of letters.entries()) {
      const value = values[at] ?? (name === 'rotate' ? values.at(-1) : undefined);
      if (value !== undefined) letter[name] = value;
    }
  }
  // Inkscape may leave a line's position out, and work it out from the line's number.
  const lines = span.element.children.filter(
    ({ attributes }) => attributes.get('sodipodi:role') === 'line',
  );
  const { x = 0, y = 0 } = letters[0] ?? {};
  for (const part of span.parts) {
    if (!('parts' in part)) continue;
    const [first] = lettersOf(part);
    const line = lines.indexOf(part.element);
    if (first && line > 0 && !part.element.attributes.has('y'))
      Object.assign(first, { x, y: y + line * lineHeight(part.font) });
    assignPositions(part, viewport);
  }
}

/** Reads a text element into spans of letters, with white space collapsed. `count` hears of each letter. */
export function readSpans(
  text: SvgElement,
  font: FontContext,
  viewport: Size,
  byId: ReadonlyMap<string, SvgElement>,
  count: () => void,
): Span {
  let last: Letter | undefined;
  const read = (element: SvgElement, own: FontContext, parent?: Span): Span => {
    const drop = parent ? parent.drop + shiftOf(element, parent.font.size) : 0;
    const span: Span = { element, font: own, parent, parts: [], drop };
    const add = (run: string): void => {
      for (const character of inCase(run.replace(/[\t\n\r]/g, ' '), own).normalize('NFC')) {
        if (character === ' ' && !keepsSpaces(own) && (last?.character ?? ' ') === ' ') continue;
        count();
        last = { character, span };
        span.parts.push(last);
      }
    };
    if (element.name === 'tref') add(linkedElement(element, byId)?.text ?? '');
    let done = 0;
    for (const child of element.children) {
      add(element.text.slice(done, child.textOffset));
      done = child.textOffset ?? element.text.length;
      if (SPANS.test(child.name) && child.attributes.get('display') !== 'none')
        span.parts.push(read(child, contextOf(child, own), span));
    }
    add(element.text.slice(done));
    return span;
  };
  const root = read(text, font);
  if (last?.character === ' ' && !keepsSpaces(last.span.font))
    last.span.parts.splice(last.span.parts.indexOf(last), 1);
  assignPositions(root, viewport);
  return root;
}
