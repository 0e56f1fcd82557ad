// Splits an SVG of <symbol>s into one file for each.

import { ownSizeFor } from '../sets/icon-set';
import {
  allElements,
  escapeMarkup,
  indexById,
  linkedElement,
  SVG_NAMESPACE,
  type SvgElement,
} from '../svg/element';
import { parseSvg } from '../svg/parse';
import { decodeText } from '../text';

export interface Sprite {
  icons: { name: string; svg: string }[];
  /** The comments that speak of a licence or a copyright. */
  notice: string | undefined;
  /** Whether the strokes, which the sprite leaves to a web page's styles, were supplied. */
  isStrokeAssumed: boolean;
}

const SHAPES = /^(path|rect|circle|ellipse|line|polyline|polygon|text|image|use)$/;
const NOT_DRAWN = /^(defs|symbol|clipPath|mask|pattern|marker|metadata)$/;
/** What places or hides a sprite or a symbol, and means nothing for an icon on its own. */
const NOT_INHERITED =
  /^(xmlns|version|id|x|y|width|height|viewBox|preserveAspectRatio|ref[XY]|display|visibility|hidden|overflow|aria-.*|role|focusable)$/;
const HIDING_STYLE =
  /(?:^|;)\s*(?:display|visibility|position|width|height|overflow|top|left)\s*:[^;]*/g;

function drawnShapes(element: SvgElement): SvgElement[] {
  if (NOT_DRAWN.test(element.name)) return [];
  return SHAPES.test(element.name) ? [element] : element.children.flatMap(drawnShapes);
}

function isHidden({ attributes }: SvgElement): boolean {
  return (
    attributes.get('display') === 'none' ||
    attributes.get('width') === '0' ||
    /display\s*:\s*none/.test(attributes.get('style') ?? '')
  );
}

/** The ids that an element and what it holds refer to. */
function referencesOf(element: SvgElement): string[] {
  return allElements(element).flatMap(({ name, attributes, text }) => [
    ...(/^#(.+)/.exec(attributes.get('href') ?? '')?.slice(1) ?? []),
    ...[...attributes.values(), name === 'style' ? text : ''].flatMap((value) =>
      [...value.matchAll(/url\(\s*["']?#([^"')\s]+)/g)].map((match) => match[1] as string),
    ),
  ]);
}

/** Everything outside `starts` that they need, at any remove. */
function needsOf(
  starts: readonly SvgElement[],
  byId: ReadonlyMap<string, SvgElement>,
): SvgElement[] {
  const held = new Set(starts.flatMap((start) => allElements(start)));
  const needed: SvgElement[] = [];
  const queue = [...starts];
  for (const element of queue) {
    for (const target of referencesOf(element).flatMap((id) => byId.get(id) ?? [])) {
      if (held.has(target)) continue;
      for (const inner of allElements(target)) held.add(inner);
      needed.push(target);
      queue.push(target);
    }
  }
  const inner = new Set(
    needed.flatMap(({ children }) => children.flatMap((child) => allElements(child))),
  );
  return needed.filter((element) => !inner.has(element));
}

/** An editor's own elements and attributes are left out, since their prefixes are not declared. */
function write({ name, attributes, children, text }: SvgElement): string {
  if (name.includes(':')) return '';
  const written = [...attributes]
    .filter(([key]) => !key.includes(':') || /^xml:|^xmlns:xlink$/.test(key))
    .map(([key, value]) => ` ${key === 'href' ? 'xlink:href' : key}="${escapeMarkup(value)}"`);
  const keepsText = /^(text|tspan|textPath|style|title|desc|a)$/.test(name);
  const between = (from = 0, to?: number): string =>
    keepsText ? text.slice(from, to).replace(/[&<>]/g, escapeMarkup) : '';
  const content =
    children
      .map((child, at) => between(children[at - 1]?.textOffset, child.textOffset) + write(child))
      .join('') + between(children.at(-1)?.textOffset);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** The symbol that another is only a second name for. wx cannot follow the `<use>`. */
function aliasedBy(
  { children: [use, ...others] }: SvgElement,
  byId: ReadonlyMap<string, SvgElement>,
): SvgElement | undefined {
  const isBare = use?.name === 'use' && use.attributes.size === 1 && others.length === 0;
  const target = isBare ? linkedElement(use, byId) : undefined;
  return target?.name === 'symbol' ? target : undefined;
}

function inherited({ attributes }: SvgElement): [string, string][] {
  return [...attributes]
    .filter(([key]) => !NOT_INHERITED.test(key))
    .map(([key, value]): [string, string] => [
      key,
      key === 'style' ? value.replace(HIDING_STYLE, '').replace(/^[;\s]+/, '') : value,
    ])
    .filter(([, value]) => value !== '');
}

function viewBoxOf({ attributes }: SvgElement): number[] | undefined {
  const stated = attributes
    .get('viewBox')
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  const sized = [
    0,
    0,
    ...['width', 'height'].map((key) => Number(attributes.get(key)?.replace(/px$/, ''))),
  ];
  return [stated, sized].find(
    (box) =>
      box?.length === 4 && box.every(Number.isFinite) && box.slice(2).every((side) => side > 0),
  );
}

function statesPaint(elements: readonly SvgElement[], paint: RegExp): boolean {
  return elements.some(({ name, attributes, text }) =>
    paint.test(
      [...attributes.keys(), attributes.get('style'), name === 'style' ? text : ''].join(' '),
    ),
  );
}

/** A line encloses nothing, so it is meant to be stroked. */
function isBareLine({ name, attributes }: SvgElement): boolean {
  return name === 'line' || /^\s*m[\d\s.,-]+[hv]\s*-?[\d.]+\s*$/i.test(attributes.get('d') ?? '');
}

/**
 * Undefined for a picture that merely uses symbols, as Illustrator's do, unless `always`. A sprite draws
 * nothing itself, or is hidden, or leaves most of its symbols unused.
 */
export function splitSprite(bytes: Uint8Array, always = false): Sprite | undefined {
  const root = parseSvg(bytes);
  const all = allElements(root);
  const byId = indexById(root);
  const symbols = all.filter(
    (one) => one.name === 'symbol' && byId.get(one.attributes.get('id') ?? '') === one,
  );
  const shapes = isHidden(root) ? [] : drawnShapes(root);
  const used = new Set(needsOf(shapes, byId));
  const unused = symbols.filter((symbol) => !used.has(symbol)).length;
  const isPicture =
    shapes.some(({ name }) => name !== 'use' && name !== 'text') ||
    (shapes.length > 0 && unused <= used.size);
  if (symbols.length === 0 || (isPicture && !always)) return undefined;

  const inSymbols = new Set(symbols.flatMap((symbol) => allElements(symbol)));
  const styles = all.filter((element) => element.name === 'style' && !inSymbols.has(element));
  const isStrokeAssumed =
    !statesPaint(all, /\bstroke\b/) &&
    !statesPaint([root, ...symbols, ...styles], /\bfill\b/) &&
    all.some(isBareLine);
  const iconOf = (symbol: SvgElement): string => {
    const box = viewBoxOf(symbol) ?? viewBoxOf(root) ?? [0, 0, 24, 24];
    const [width, height] = ownSizeFor(box[2] as number, box[3] as number);
    const stroke = {
      stroke: 'currentColor',
      'stroke-width': String((box[3] as number) / 12),
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    };
    // On a web page, an icon with no colour of its own is given the text's.
    const paint = isStrokeAssumed ? { fill: 'none', ...stroke } : { fill: 'currentColor' };
    const needs = [...styles, ...needsOf([symbol, ...styles], byId)];
    const defs = { name: 'defs', attributes: new Map(), children: needs, text: '', line: 1 };
    const children = [...(needs.length > 0 ? [defs] : []), ...symbol.children];
    const isLinked = children.some((child) =>
      allElements(child).some(({ attributes }) => attributes.has('href')),
    );
    const attributes = new Map([
      ...Object.entries({
        xmlns: SVG_NAMESPACE,
        ...(isLinked && { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }),
        width: String(width),
        height: String(height),
        viewBox: box.join(' '),
        ...paint,
      }),
      ...inherited(root),
      ...inherited(symbol),
      // Style rules may select by it.
      ...(styles.length > 0 ? [['id', symbol.attributes.get('id') as string] as const] : []),
    ]);
    return `${write({ ...symbol, name: 'svg', attributes, children })}\n`;
  };
  const comments = [...decodeText(bytes).matchAll(/<!--!?([\s\S]*?)-->/g)].map((match) =>
    (match[1] as string).trim(),
  );
  const notice = comments.filter((comment) => /licen[cs]e|copyright|©/i.test(comment)).join('\n\n');
  return {
    icons: symbols.map((symbol) => ({
      name: symbol.attributes.get('id') as string,
      svg: iconOf(aliasedBy(symbol, byId) ?? symbol),
    })),
    notice: notice ? `${notice}\n` : undefined,
    isStrokeAssumed,
  };
}
