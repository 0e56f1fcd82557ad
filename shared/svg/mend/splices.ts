// Small edits to an SVG's text, in the manner that the file is written in.
import type { Matrix } from '../geometry';
import {
  attributeOf,
  type Source,
  type SourceAttribute,
  type SourceNode,
  type Splice,
} from './source';

export const insertAt = (at: number, text: string): Splice => ({ start: at, end: at, text });

export const numberText = (value: number): string => String(Number(value.toPrecision(7)));

export function matrixText(matrix: Matrix): string {
  const [a, b, c, d, e, f] = matrix.map(numberText);
  return `${a} ${b} ${c} ${d}` === '1 0 0 1'
    ? `translate(${e} ${f})`
    : `matrix(${a} ${b} ${c} ${d} ${e} ${f})`;
}

/** The line break and indentation before an element, if it begins a line. */
export function breakBefore({ text }: Source, { start }: SourceNode): string {
  return /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
}

export function removeNode(source: Source, node: SourceNode): Splice {
  return { start: node.start - breakBefore(source, node).length, end: node.end, text: '' };
}

export function replaceValue({ valueStart, end }: SourceAttribute, text: string): Splice {
  return { start: valueStart, end: end - 1, text };
}

export function removeAttribute({ start, end }: SourceAttribute): Splice {
  return { start, end, text: '' };
}

/** Adds an attribute after the others: on a line of its own, where they are. */
export function addAttribute(
  { text }: Source,
  node: SourceNode,
  name: string,
  value: string,
): Splice {
  const last = node.attributes.at(-1);
  const gap = last && /^\s+/.exec(text.slice(last.start, last.valueStart))?.[0];
  return insertAt(node.headEnd, `${gap ?? ' '}${name}="${value}"`);
}

export function setAttribute(
  source: Source,
  node: SourceNode,
  name: string,
  value: string,
): Splice {
  const attribute = attributeOf(node, name);
  return attribute ? replaceValue(attribute, value) : addAttribute(source, node, name, value);
}

/** A property as an element's own markup gives it: `start` to `end` is the value, and `whole` all of it. */
export interface Declared extends Splice {
  whole: Splice;
  isInStyle: boolean;
}

/** Each place where an element's attributes or `style` give a property. NanoSVG takes the last. */
export function declarationsOf({ attributes }: SourceNode, property: string): Declared[] {
  return attributes.flatMap((attribute): Declared[] => {
    const { name, value, valueStart } = attribute;
    if (name === property)
      return [
        { ...replaceValue(attribute, value), whole: removeAttribute(attribute), isInStyle: false },
      ];
    if (name !== 'style' || !value.includes(property)) return [];
    return [...value.matchAll(/(\s*([^:;\s]+)\s*:\s*)([^;]*?)\s*(?:;|$)/g)]
      .filter((found) => found[2] === property)
      .map(({ 0: all, 1: lead = '', 3: text = '', index }) => {
        const at = valueStart + index;
        const whole = { start: at, end: at + all.length, text: '' };
        return {
          start: at + lead.length,
          end: at + lead.length + text.length,
          text,
          whole,
          isInStyle: true,
        };
      });
  });
}

/** Gives a property a value wherever the element's markup has it, or else as a new attribute. */
export function setProperty(
  source: Source,
  node: SourceNode,
  property: string,
  value: string,
): Splice[] {
  const declared = declarationsOf(node, property);
  return declared.length > 0
    ? declared.map(({ start, end }) => ({ start, end, text: value }))
    : [addAttribute(source, node, property, value)];
}

/** Adds declarations to `style`, where they win over a style sheet. */
export function addStyle(
  source: Source,
  node: SourceNode,
  declarations: readonly string[],
): Splice[] {
  if (declarations.length === 0) return [];
  const style = attributeOf(node, 'style');
  const text = declarations.join(';');
  if (!style) return [addAttribute(source, node, 'style', text)];
  return [insertAt(style.end - 1, /(^|;)\s*$/.test(style.value) ? text : `;${text}`)];
}
