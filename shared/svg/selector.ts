import type { CssNode, PseudoClassSelector, Selector } from 'css-tree';
import { ident } from 'css-tree/utils';
import type { SvgElement } from './element';

/** An element with its place in the tree. */
export interface Located {
  element: SvgElement;
  parent?: Located | undefined;
  previous?: Located | undefined;
}

const LOGICAL = /^(not|is|where)$/;
const STRUCTURAL = /^(first|last|only|nth|nth-last)-(child|of-type)$/;
const ROOT_OR_STATE =
  /^(root|host|hover|active|focus.*|visited|target|checked|disabled|before|after)$/;

export function classesOf(element: SvgElement): string[] {
  return element.attributes.get('class')?.trim().split(/\s+/) ?? [];
}

export function specificity(selector: Selector): number {
  const weights: Record<string, number> = {
    IdSelector: 1e4,
    ClassSelector: 100,
    AttributeSelector: 100,
    PseudoClassSelector: 100,
  };
  const weightOf = (part: CssNode): number => {
    if (part.type === 'TypeSelector') return Number(part.name !== '*');
    if (part.type !== 'PseudoClassSelector' || !LOGICAL.test(part.name))
      return weights[part.type] ?? 0;
    return part.name === 'where' ? 0 : Math.max(0, ...selectorsIn(part).map(specificity));
  };
  return selector.children.toArray().reduce((sum, part) => sum + weightOf(part), 0);
}

/** Whether the parts of a selector up to `last` match. What is not understood does not match. */
export function matches(
  parts: readonly CssNode[],
  at: Located | undefined,
  last = parts.length - 1,
): boolean {
  if (!at) return false;
  const part = parts[last];
  if (!part) return true;
  if (part.type !== 'Combinator') return matchesSimple(part, at) && matches(parts, at, last - 1);
  const towards = part.name === ' ' || part.name === '>' ? 'parent' : 'previous';
  for (let other = at[towards]; other; other = other[towards]) {
    if (matches(parts, other, last - 1)) return true;
    if (part.name === '>' || part.name === '+') break;
  }
  return false;
}

function matchesSimple(part: CssNode, at: Located): boolean {
  const { element } = at;
  switch (part.type) {
    case 'TypeSelector':
      return ['*', element.name].includes(ident.decode(part.name.replace(/^.*\|/, '')));
    case 'ClassSelector':
      return classesOf(element).includes(ident.decode(part.name));
    case 'IdSelector':
      return element.attributes.get('id') === ident.decode(part.name);
    case 'AttributeSelector': {
      const actual = element.attributes.get(ident.decode(part.name.name));
      const wanted =
        part.value?.type === 'String' ? part.value.value : ident.decode(part.value?.name ?? '');
      if (actual === undefined) return false;
      if (part.matcher === '^=') return actual.startsWith(wanted);
      if (part.matcher === '$=') return actual.endsWith(wanted);
      if (part.matcher === '*=') return actual.includes(wanted);
      if (part.matcher === '|=') return `${actual}-`.startsWith(`${wanted}-`);
      return (
        !part.matcher || (part.matcher === '~=' ? actual.split(/\s+/) : [actual]).includes(wanted)
      );
    }
    case 'PseudoClassSelector':
      return matchesPseudoClass(part, at);
    default:
      return false;
  }
}

function selectorsIn({ children }: PseudoClassSelector): Selector[] {
  const list = children?.first;
  return list?.type === 'SelectorList'
    ? list.children.toArray().filter((one) => one.type === 'Selector')
    : [];
}

/** Whether a place, counted from 1, is one that `an+b` names. */
function isNth({ children }: PseudoClassSelector, place: number): boolean {
  if (children?.first?.type !== 'Nth') return false;
  const { nth } = children.first;
  if (nth.type === 'Identifier') return place % 2 === Number(nth.name === 'odd');
  const [step, rest] = [Number(nth.a), place - Number(nth.b)];
  return step === 0 ? rest === 0 : rest % step === 0 && rest / step >= 0;
}

function matchesPseudoClass(part: PseudoClassSelector, at: Located): boolean {
  const { element, parent } = at;
  if (LOGICAL.test(part.name)) {
    const any = selectorsIn(part).some(({ children }) => matches(children.toArray(), at));
    return any !== (part.name === 'not');
  }
  if (part.name === 'first-child') return !at.previous;
  if (part.name === 'last-child') return parent?.element.children.at(-1) === element;
  const [, which, kind] = STRUCTURAL.exec(part.name) ?? [];
  if (!which) return part.name === 'root' && !parent;
  const siblings = (parent?.element.children ?? [element]).filter(
    ({ name }) => kind === 'child' || name === element.name,
  );
  const index = siblings.indexOf(element);
  const place = which.endsWith('last') ? siblings.length - index : index + 1;
  if (which.startsWith('nth')) return isNth(part, place);
  return which === 'only' ? siblings.length === 1 : place === 1;
}

/** A pseudo-class in a selector that could hold in a still picture, but is not understood. */
export function unknownPseudoClass(selector: Selector): string | undefined {
  return selector.children
    .toArray()
    .filter((part) => part.type === 'PseudoClassSelector')
    .find(({ name }) => ![LOGICAL, STRUCTURAL, ROOT_OR_STATE].some((known) => known.test(name)))
    ?.name;
}
