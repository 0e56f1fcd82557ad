// An SVG as text with the place of every element, so that an edit can leave the rest byte for byte.
import { ArtstackError } from '../../errors';
import { decodeText, encodeText } from '../../text';
import { allElements, type SvgElement } from '../element';
import { inlineStyles } from '../inline-styles';
import { parseSvg, unpackSvg } from '../parse';

export interface SourceAttribute {
  name: string;
  /** As it is written, entities and all. */
  value: string;
  /** Where the space before it begins, and where its value does. */
  start: number;
  valueStart: number;
  end: number;
}

export interface SourceNode {
  name: string;
  attributes: SourceAttribute[];
  parent: SourceNode | undefined;
  children: SourceNode[];
  start: number;
  /** After its last attribute. */
  headEnd: number;
  innerStart: number;
  innerEnd: number;
  end: number;
  /** Its attributes as the standard reads them, with style sheets and `style` applied. */
  styled: ReadonlyMap<string, string>;
}

export interface Source {
  /** One character for each byte. */
  text: string;
  root: SourceNode;
  nodes: SourceNode[];
  byId: ReadonlyMap<string, SourceNode>;
  comments: { start: number; end: number }[];
}

export interface Splice {
  start: number;
  end: number;
  text: string;
}

const TOKEN =
  /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<\?[\s\S]*?\?>|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>|<\/[^>]*>|<([^\s/>!?]+)/g;
const ATTRIBUTE = /(\s+([^\s=/>]+)\s*=\s*)(?:"([^"]*)"|'([^']*)')/y;

export function textOfBytes(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192)
    parts.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return parts.join('');
}

export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The text of an SVG or SVGZ. UTF-16, which wx cannot read, becomes UTF-8. */
export function sourceText(file: Uint8Array): string {
  const bytes = unpackSvg(file);
  if (!bytes.subarray(0, 4).includes(0)) return textOfBytes(bytes);
  const text = decodeText(bytes).replace(/^(<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8');
  return textOfBytes(encodeText(text));
}

function readHead(text: string, name: string, start: number, parent?: SourceNode): SourceNode {
  const attributes: SourceAttribute[] = [];
  let headEnd = start + 1 + name.length;
  ATTRIBUTE.lastIndex = headEnd;
  for (let found = ATTRIBUTE.exec(text); found; found = ATTRIBUTE.exec(text)) {
    const [, lead = '', key = '', double, single] = found;
    const [value, end] = [double ?? single ?? '', ATTRIBUTE.lastIndex];
    attributes.push({
      name: key,
      value,
      start: headEnd,
      valueStart: headEnd + lead.length + 1,
      end,
    });
    headEnd = end;
  }
  const end = text.indexOf('>', headEnd) + 1;
  const places = { start, headEnd, innerStart: end, innerEnd: end, end };
  return { name, attributes, parent, children: [], styled: new Map(), ...places };
}

/** Throws unless the text is a well-formed SVG. */
export function readSource(text: string): Source {
  const elements = allElements(inlineStyles(parseSvg(bytesOfText(text)), 'light', []));
  const nodes: SourceNode[] = [];
  const comments: Source['comments'] = [];
  let open: SourceNode | undefined;
  for (const { 0: token, 1: name, index: start } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    if (name) {
      const node = readHead(text, name, start, open);
      node.styled = (elements[nodes.length] as SvgElement | undefined)?.attributes ?? node.styled;
      open?.children.push(node);
      nodes.push(node);
      if (text[node.end - 2] !== '/') open = node;
    } else if (token.startsWith('</') && open) {
      Object.assign(open, { innerEnd: start, end });
      open = open.parent;
    } else if (token.startsWith('<!--')) comments.push({ start, end });
  }
  if (nodes.length !== elements.length)
    throw new ArtstackError(
      'usage',
      'its entities stand for elements, which cannot be edited in place',
    );
  const named = nodes
    .toReversed()
    .map((node) => [attributeOf(node, 'id')?.value ?? '', node] as const);
  return {
    text,
    root: nodes[0] as SourceNode,
    nodes,
    comments,
    byId: new Map(named.filter(([id]) => id)),
  };
}

export function attributeOf(node: SourceNode, name: string): SourceAttribute | undefined {
  return node.attributes.find((attribute) => attribute.name === name);
}

/** An element and those around it, from the inside out. */
export function lineageOf(node: SourceNode | undefined): SourceNode[] {
  return node ? [node, ...lineageOf(node.parent)] : [];
}

export function descendantsOf({ children }: SourceNode): SourceNode[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The elements that are drawn where they stand: not hidden, and in no `<defs>`, clip or the like. */
export function drawnNodes(node: SourceNode): SourceNode[] {
  if (node.styled.get('display') === 'none') return [];
  return [node, ...(/^(svg|g|a|switch)$/.test(node.name) ? node.children.flatMap(drawnNodes) : [])];
}

/** An inherited property's value at an element. */
export function inheritedValue(node: SourceNode, property: string): string | undefined {
  return lineageOf(node)
    .map(({ styled }) => styled.get(property))
    .find(
      (value) =>
        value && value !== 'inherit' && !(property === 'color' && value === 'currentColor'),
    );
}

export function linkOf(node: SourceNode, { byId }: Source): SourceNode | undefined {
  const link = node.attributes.find(({ name }) => /(^|:)href$/.test(name))?.value.trim();
  return link?.startsWith('#') ? byId.get(link.slice(1)) : undefined;
}

/** A part of the text after edits. One that overlaps an earlier one is left for another round. */
export function applySplices(
  text: string,
  splices: readonly Splice[],
  from = 0,
  to: number = text.length,
): string {
  let [result, at] = ['', from];
  for (const { start, end, text: added } of splices.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start < at) continue;
    result += text.slice(at, start) + added;
    at = end;
  }
  return result + text.slice(at, to);
}
