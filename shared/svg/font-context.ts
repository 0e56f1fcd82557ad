import { allElements, indexById, linkedElement, type SvgElement, withAttributes } from './element';
import { parseLength } from './geometry';

/** What an element inherits that bears on lettering and on lengths in `em`. */
export interface FontContext {
  size: number;
  weight: number;
  /** The other inherited properties, as written. */
  style: Readonly<Record<string, string>>;
}

/** 12 is what `medium` means to resvg, librsvg and Inkscape. */
const INITIAL: FontContext = { size: 12, weight: 400, style: {} };
const SIZE_WORDS = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const INHERITED =
  /^(font-(family|style|stretch|variant|kerning)|text-(anchor|align|transform)|(letter|word)-spacing|dominant-baseline|line-height|white-space|writing-mode|direction|xml:space)$/;
const FONT_RELATIVE = /\d(em|ex|ch)\b/;

function sizeFrom(text: string | undefined, outer: number): number {
  if (text === undefined) return outer;
  if (SIZE_WORDS.includes(text)) return INITIAL.size * 1.2 ** (SIZE_WORDS.indexOf(text) - 3);
  if (text === 'larger' || text === 'smaller') return outer * 1.2 ** (text === 'larger' ? 1 : -1);
  const size = text.endsWith('rem')
    ? Number.parseFloat(text) * INITIAL.size
    : parseLength(text, outer, outer);
  return size !== undefined && size >= 0 && Number.isFinite(size) ? size : outer;
}

function weightFrom(text: string | undefined, outer: number): number {
  if (text === 'normal' || text === 'bold') return text === 'bold' ? 700 : 400;
  if (text === 'bolder') return outer < 350 ? 400 : outer < 550 ? 700 : 900;
  if (text === 'lighter') return outer < 550 ? 100 : outer < 750 ? 400 : 700;
  return Number(text) || outer;
}

export function contextOf({ attributes }: SvgElement, outer: FontContext): FontContext {
  let { style } = outer;
  for (const [name, value] of attributes)
    if (INHERITED.test(name) && value !== 'inherit') style = { ...style, [name]: value };
  return {
    size: sizeFrom(attributes.get('font-size'), outer.size),
    weight: weightFrom(attributes.get('font-weight'), outer.weight),
    style,
  };
}

function dependsOnFont({ name, attributes }: SvgElement): boolean {
  return (
    name === 'text' ||
    name === 'flowRoot' ||
    [...attributes].some(([key, value]) => !/^(d|id|href)$/.test(key) && FONT_RELATIVE.test(value))
  );
}

/**
 * Rewrites each element, given its font, before its children. What a `<use>` shows inherits from
 * the `<use>`, so a target that depends on the font is copied once for each font that it is used in.
 */
export function mapWithFont(
  root: SvgElement,
  rewrite: (element: SvgElement, context: FontContext) => SvgElement,
): SvgElement {
  const byId = indexById(root);
  const dependence = new Map<SvgElement, boolean>();
  const depends = (target: SvgElement): boolean => {
    const known =
      dependence.get(target) ??
      allElements(target).some((element) => {
        const next = element.name === 'use' ? linkedElement(element, byId) : undefined;
        return next ? depends(next) : dependsOnFont(element);
      });
    dependence.set(target, known);
    return known;
  };
  const copyIds = new Map<string, string>();
  const copies: SvgElement[] = [];

  const visit = (source: SvgElement, outer: FontContext): SvgElement => {
    const context = contextOf(source, outer);
    const element = rewrite(source, context);
    const target = element.name === 'use' ? linkedElement(element, byId) : undefined;
    if (!target || !depends(target))
      return { ...element, children: element.children.map((child) => visit(child, context)) };
    const key = JSON.stringify([element.attributes.get('href'), context]);
    const id = copyIds.get(key) ?? `artstack-use-${copyIds.size}`;
    if (!copyIds.has(key)) {
      copyIds.set(key, id);
      copies.push(withAttributes(visit(target, context), { id }));
    }
    return withAttributes(element, { href: `#${id}` });
  };

  const mapped = visit(root, INITIAL);
  if (copies.length === 0) return mapped;
  const defs = { name: 'defs', attributes: new Map(), children: copies, text: '', line: root.line };
  return { ...mapped, children: [...mapped.children, defs] };
}
