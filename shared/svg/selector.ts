import type { CssNode, Selector } from 'css-tree';
import type { SvgElement } from './element';

/** An element with its place in the tree. */
export interface Located {
  element: SvgElement;
  parent?: Located | undefined;
  previous?: Located | undefined;
}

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
  return selector.children
    .toArray()
    .reduce(
      (sum, part) =>
        sum +
        (part.type === 'TypeSelector' ? Number(part.name !== '*') : (weights[part.type] ?? 0)),
      0,
    );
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
  const { element, parent, previous } = at;
  switch (part.type) {
    case 'TypeSelector':
      return part.name === '*' || part.name === element.name;
    case 'ClassSelector':
      return classesOf(element).includes(part.name);
    case 'IdSelector':
      return element.attributes.get('id') === part.name;
    case 'AttributeSelector': {
      const actual = element.attributes.get(part.name.name);
      const wanted = part.value?.type === 'String' ? part.value.value : (part.value?.name ?? '');
      if (actual === undefined) return false;
      if (part.matcher === '^=') return actual.startsWith(wanted);
      if (part.matcher === '$=') return actual.endsWith(wanted);
      if (part.matcher === '*=') return actual.includes(wanted);
      return (
        !part.matcher || (part.matcher === '~=' ? actual.split(/\s+/) : [actual]).includes(wanted)
      );
    }
    case 'PseudoClassSelector': {
      const inner = part.children?.first;
      if (part.name === 'not' && inner?.type === 'SelectorList') {
        return !inner.children.some(
          (other) => other.type === 'Selector' && matches(other.children.toArray(), at),
        );
      }
      if (part.name === 'last-child') return parent?.element.children.at(-1) === element;
      return (part.name === 'root' && !parent) || (part.name === 'first-child' && !previous);
    }
    default:
      return false;
  }
}
