import svgpath from 'svgpath';
import { ArtstackError } from '../../errors';
import { listOf } from '../../text';
import type { Size } from '../../wx/size';
import type { DesignNotes } from '../design';
import {
  allElements,
  indexById,
  linkedElement,
  noteOn,
  type SvgElement,
  withAttributes,
} from '../element';
import type { FontContext } from '../font-context';
import { type Matrix, multiply } from '../geometry';
import { chooseFont } from './faces';
import { flowLetters } from './flow';
import { type Letter, lettersOf, lineage, readSpans, type Span } from './letters';
import { placeLetters } from './place';
import { type Shaped, shapeLetters } from './shape';

/** In one file. Each becomes a few hundred characters of path data. */
const MAX_LETTERS = 20_000;
const LAYOUT_ATTRIBUTE = /^(d?[xy]|rotate|textLength|lengthAdjust|href|startOffset|path|side)$/;
const EFFECT = /^(color|class|style|opacity|visibility|paint-order|filter|mask|clip-path)$/;
/** What a glyph must not inherit from shapes around it. */
const GLYPH_STYLE: Record<string, string> = {
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  'shape-rendering': 'auto',
};
/** Where each line lies, in ems below the baseline. */
const DECORATIONS: Record<string, number> = {
  underline: 0.1,
  overline: -0.9,
  'line-through': -0.3,
};
/** Scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

function pathData(letter: Shaped, frame: Matrix | undefined): string {
  if (!frame) return '';
  const { size } = letter.span.font;
  const asked = lineage(letter.span)
    .map(
      ({ element: { attributes } }) =>
        `${attributes.get('text-decoration')} ${attributes.get('text-decoration-line')}`,
    )
    .join();
  const lines = Object.entries(DECORATIONS)
    .filter(([name]) => asked.includes(name))
    .map(([, y]) => `M0 ${y * size}h${letter.width + letter.gap}v${size * 0.05}H0z`);
  const moved = (path: string, matrix: Matrix): string =>
    path &&
    svgpath(path)
      .matrix([...matrix])
      .round(5)
      .toString();
  return moved(letter.path, multiply(frame, letter.scale)) + moved(lines.join(''), frame);
}

function shortfalls(letters: readonly Shaped[]): string[] {
  const missing = [
    ...new Set(letters.filter(({ face }) => !face).map(({ character }) => character)),
  ];
  const codes = missing
    .slice(0, 5)
    .map(
      (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
    );
  return [
    missing.length > 0 &&
      `the bundled fonts have no glyph for ${listOf(missing.length > 5 ? [...codes, 'others'] : codes)}, so a box is drawn`,
    letters.some(({ character }) => RIGHT_TO_LEFT.test(character)) &&
      'right-to-left text is drawn unjoined, from left to right',
    letters.some(({ span }) =>
      /^(tb|vertical|sideways)/.test(span.font.style['writing-mode'] ?? ''),
    ) && 'vertical text is drawn across',
  ].filter((cause) => cause !== false);
}

/** Whether a span and all in it are painted as the text around them is. */
function paintsAlike({ element, parent, parts }: Span): boolean {
  const around = (name: string): string | undefined =>
    lineage(parent)
      .map((span) => span.element.attributes.get(name))
      .find(Boolean);
  return (
    [...element.attributes].every(([name, value]) =>
      /^(fill|stroke)/.test(name) ? value === around(name) : !EFFECT.test(name),
    ) &&
    !element.children.some(isAnimation) &&
    parts.every((part) => !('parts' in part) || paintsAlike(part))
  );
}

function isAnimation({ name }: SvgElement): boolean {
  return /^(animate|set$)/.test(name);
}

/** A span as a group of paths, or as one path. */
function spanElement(
  span: Span,
  dataOf: (letter: Letter) => string,
  asOnePath: boolean,
): SvgElement {
  const { element, parent } = span;
  const kept = [...element.attributes].filter(
    ([name]) => !LAYOUT_ATTRIBUTE.test(name) && !(parent && name === 'transform'),
  );
  const bare: SvgElement = {
    ...element,
    name: 'g',
    attributes: new Map(kept),
    children: [],
    text: '',
  };
  const pathOf = (base: SvgElement, d: string): SvgElement =>
    withAttributes({ ...base, name: 'path' }, { ...GLYPH_STYLE, d });
  // An animation stays for now, so that it is named when it is removed.
  const others = element.children.filter(isAnimation);
  if (asOnePath) return pathOf({ ...bare, children: others }, lettersOf(span).map(dataOf).join(''));
  const runs: (SvgElement | string)[] = [];
  for (const part of span.parts) {
    if ('parts' in part && !paintsAlike(part)) {
      runs.push(spanElement(part, dataOf, false));
      continue;
    }
    // Letters that share a path share one gradient, too.
    const data = ('parts' in part ? lettersOf(part) : [part]).map(dataOf).join('');
    runs.push((typeof runs.at(-1) === 'string' ? runs.pop() : '') + data);
  }
  const children = runs
    .filter(Boolean)
    .map((run) =>
      typeof run === 'string' ? pathOf({ ...bare, attributes: new Map() }, run) : run,
    );
  return { ...bare, children: [...children, ...others] };
}

/** Makes the pass that turns one file's text elements into paths, and leaves other elements alone. */
export function textOutliner(
  root: SvgElement,
  viewport: Size,
  notes: DesignNotes,
): (element: SvgElement, font: FontContext) => SvgElement {
  let lookups: Lookups | undefined;
  let budget = MAX_LETTERS;
  return (element, font) => {
    if (element.name !== 'text' && element.name !== 'flowRoot') return element;
    lookups ??= lookupsOf(root);
    const { byId, clips, hidden } = lookups;
    const spans = readSpans(element, font, viewport, byId, () => {
      if (--budget < 0)
        throw new ArtstackError('limit', `its text is past the limit of ${MAX_LETTERS} characters`);
    });
    const letters = lettersOf(spans);
    // Editors leave empty text behind, and that needs no font.
    if (hidden.has(element) || letters.every(({ character }) => character.trim() === ''))
      return spanElement({ ...spans, parts: [] }, () => '', false);

    const shaped = shapeLetters(letters);
    if (element.name === 'flowRoot') flowLetters(spans, shaped, viewport, byId);
    const frames = placeLetters([...shaped.values()], viewport, byId);
    const inked = [...shaped.values()].filter(({ path }) => path !== '');
    notes.text.push(noteOn(element, 'wx draws no text'));
    for (const cause of new Set(inked.map(({ span }) => chooseFont(span.font).standIn)))
      if (cause) notes.standIns.push(noteOn(element, cause));
    for (const cause of shortfalls(inked)) notes.dropped.push(noteOn(element, cause));
    const dataOf = (letter: Letter): string => {
      const glyph = shaped.get(letter) as Shaped;
      return pathData(glyph, frames.get(glyph));
    };
    // A clip may hold no group.
    return spanElement(spans, dataOf, clips.has(element));
  };
}

interface Lookups {
  byId: Map<string, SvgElement>;
  /** What a clip is made of. */
  clips: Set<SvgElement>;
  hidden: Set<SvgElement>;
}

function lookupsOf(root: SvgElement): Lookups {
  const [all, byId] = [allElements(root), indexById(root)];
  const inClips = all.flatMap(({ name, children }) => (name === 'clipPath' ? children : []));
  const used = new Set(
    all.flatMap((element) => (element.name === 'use' ? (linkedElement(element, byId) ?? []) : [])),
  );
  const hidden = new Set<SvgElement>();
  // A <use> can show what lies in a hidden layer.
  const hide = (element: SvgElement, isInHidden: boolean): void => {
    const isHidden =
      element.attributes.get('display') === 'none' || (isInHidden && !used.has(element));
    if (isHidden) hidden.add(element);
    for (const child of element.children) hide(child, isHidden);
  };
  hide(root, false);
  return {
    byId,
    clips: new Set(inClips.map((child) => linkedElement(child, byId) ?? child)),
    hidden,
  };
}
