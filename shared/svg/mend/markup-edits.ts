// Edits to elements that NanoSVG passes over, or draws when it should not.
import type { Size } from '../../wx/size';
import {
  IDENTITY,
  type Matrix,
  multiply,
  NUMBER_PATTERN,
  parseLength,
  parseViewBox,
  translation,
  viewMatrix,
} from '../geometry';
import { SHAPES, spellOutPath } from '../outline';
import { moveToTop } from './gradient-edits';
import {
  applySplices,
  attributeOf,
  descendantsOf,
  drawnNodes,
  inheritedValue,
  lineageOf,
  linkOf,
  type Source,
  type SourceNode,
  type Splice,
} from './source';
import {
  breakBefore,
  insertAt,
  matrixText,
  numberText,
  removeAttribute,
  replaceValue,
  setProperty,
} from './splices';

/** Path data with a space after each arc flag that runs into the next number. */
function separateFlags(data: string): string {
  const argument = new RegExp(
    `((?:[\\s,]*${NUMBER_PATTERN}(?![\\d])){3}[\\s,]*)([01])([\\s,]*)([01])([\\s,]*)(${NUMBER_PATTERN}[\\s,]*${NUMBER_PATTERN})`,
    'gy',
  );
  return data.replace(/(?<=a)[^a-df-z]+/gi, (numbers) =>
    numbers.replace(
      argument,
      (_, lead: string, large: string, gap: string, sweep: string, next: string, end: string) =>
        `${lead}${large}${gap || ' '}${sweep}${next || (/^[+-]/.test(end) ? '' : ' ')}${end}`,
    ),
  );
}

export function separateArcFlags({ root }: Source): Splice[] {
  return drawnNodes(root).flatMap((node) => {
    const data = attributeOf(node, 'd');
    if (!data || spellOutPath(data.value, true) === spellOutPath(data.value, false)) return [];
    return [replaceValue(data, separateFlags(data.value))];
  });
}

const PLACING =
  /^(x|y|width|height|viewBox|preserveAspectRatio|transform|version|xmlns|(.+:)?href)$/;

/** An element's attributes that still mean something on a group. */
function groupAttributes({ text }: Source, node: SourceNode, skip = PLACING): string {
  return node.attributes
    .filter(({ name }) => !skip.test(name))
    .map(({ start, end }) => text.slice(start, end))
    .join('');
}

/** The text of an element, or of what is in it, without the IDs that a copy must not repeat. */
function copyOf({ text }: Source, node: SourceNode, from: number, to: number): string {
  const ids = [node, ...descendantsOf(node)].flatMap((one) => attributeOf(one, 'id') ?? []);
  return applySplices(text, ids.map(removeAttribute), from, to);
}

function viewportOf({ root }: Source): Size {
  const side = (name: string): number => parseLength(root.styled.get(name), 100) ?? 100;
  return (
    parseViewBox(root.styled.get('viewBox')) ?? { width: side('width'), height: side('height') }
  );
}

/** Where a `<use>`, a symbol or a nested `<svg>` puts its content. */
function placing(source: Source, node: SourceNode, user?: SourceNode): Matrix {
  const { width, height } = viewportOf(source);
  const length = (name: string, whole: number, from = node): number | undefined =>
    parseLength(from.styled.get(name), whole);
  const side = (name: string, whole: number): number =>
    length(name, whole, user) ?? length(name, whole) ?? whole;
  const box = parseViewBox(node.styled.get('viewBox'));
  const port = { width: side('width', width), height: side('height', height) };
  return multiply(
    translation(length('x', width) ?? 0, length('y', height) ?? 0),
    box ? viewMatrix(box, port, node.styled.get('preserveAspectRatio')) : IDENTITY,
  );
}

function transformAttribute(node: SourceNode, matrix: Matrix): string {
  const parts = [attributeOf(node, 'transform')?.value, matrixText(matrix)];
  const value = parts.filter((part) => part && part !== 'translate(0 0)').join(' ');
  return value && ` transform="${value}"`;
}

/** Each `<use>` becomes a group that holds a copy, and each nested `<svg>` a group. */
export function expandUses(source: Source): Splice[] {
  return drawnNodes(source.root).flatMap((node): Splice[] => {
    const head = (of: SourceNode, user?: SourceNode): string =>
      `<g${groupAttributes(source, of, user && new RegExp(`^id$|${PLACING.source}`))}${transformAttribute(of, placing(source, of, user))}>`;
    const { start, end, innerStart, innerEnd } = node;
    if (node.name === 'svg' && node.parent)
      return [
        { start, end: innerStart, text: head(node) },
        { start: innerEnd, end, text: '</g>' },
      ];
    const target = node.name === 'use' ? linkOf(node, source) : undefined;
    if (!target) return [];
    const copy = /^(symbol|svg)$/.test(target.name)
      ? `${head(target, node)}${copyOf(source, target, target.innerStart, target.innerEnd)}</g>`
      : copyOf(source, target, target.start, target.end);
    return [{ start, end, text: `${head(node)}${copy}</g>` }];
  });
}

/** Keeps NanoSVG from drawing clips, symbols and what is commented out, and from losing its place. */
export function hideDefinitions(source: Source): Splice[] {
  const isInDefs = ({ parent }: SourceNode): boolean =>
    lineageOf(parent).some(({ name }) => name === 'defs');
  const loose = source.nodes.filter(
    (node) =>
      /^(clipPath|mask|symbol|pattern|marker|flowRoot)$/.test(node.name) &&
      !isInDefs(node) &&
      (node.name !== 'flowRoot' || node.styled.get('display') === 'none'),
  );
  // A </g> inside <defs> ends the group around that.
  const ending = source.nodes.filter(
    (node) =>
      node.name === 'defs' &&
      node.parent !== source.root &&
      descendantsOf(node).some(({ name }) => name === 'g'),
  );
  const commented = source.comments.flatMap(({ start, end }) => {
    const inner = source.text.slice(start + 1, end);
    return /></.test(inner.replace(/[^<>]/g, ''))
      ? [{ start: start + 1, end, text: inner.replaceAll('<', '&lt;') }]
      : [];
  });
  return [
    ...loose
      .filter((node) => !loose.some((other) => other.start < node.start && node.start < other.end))
      .flatMap(({ start, end }) => [insertAt(start, '<defs>'), insertAt(end, '</defs>')]),
    ...moveToTop(source, ending),
    ...commented,
  ];
}

/** A stroke that lies under its fill becomes a shape of its own. */
export function splitPaintOrder(source: Source): Splice[] {
  return drawnNodes(source.root).flatMap((node) => {
    const isPainted = (paint: string, initial: string): boolean =>
      (inheritedValue(node, paint) ?? initial) !== 'none';
    const isUnder = /^(markers\s+)?stroke/.test(inheritedValue(node, 'paint-order') ?? '');
    if (
      !SHAPES.has(node.name) ||
      !isUnder ||
      !isPainted('fill', 'black') ||
      !isPainted('stroke', 'none')
    )
      return [];
    const id = attributeOf(node, 'id');
    const unfilled = [
      ...setProperty(source, node, 'fill', 'none'),
      ...(id ? [removeAttribute(id)] : []),
    ];
    return [
      insertAt(
        node.start,
        applySplices(source.text, unfilled, node.start, node.end) + breakBefore(source, node),
      ),
      ...setProperty(source, node, 'stroke', 'none'),
    ];
  });
}

/** NanoSVG stretches a viewBox to the size, or aligns it at the top. One of the size's own shape needs neither. */
export function matchViewBox({ root }: Source): Splice[] {
  const [stated, box] = [attributeOf(root, 'viewBox'), parseViewBox(root.styled.get('viewBox'))];
  const [width, height] = ['width', 'height'].map((side) => parseLength(root.styled.get(side), 0));
  if (!stated || !box || !width || !height) return [];
  if (Math.abs(width / height - box.width / box.height) < 0.001) return [];
  const [across, , , down, left, top] = viewMatrix(
    box,
    { width, height },
    root.styled.get('preserveAspectRatio'),
  );
  const shown = [-left / across, -top / down, width / across, height / down];
  return [replaceValue(stated, shown.map(numberText).join(' '))];
}
