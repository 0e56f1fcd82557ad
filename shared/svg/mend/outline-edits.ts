// Where NanoSVG has nothing like an element, only that element becomes plain paths.
import { encodeText } from '../../text';
import { longerSide, square } from '../../wx/size';
import { type Design, readDesign } from '../design';
import { allElements, type SvgElement, writeElement } from '../element';
import {
  IDENTITY,
  type Matrix,
  multiply,
  parseTransform,
  stretchOf,
  viewMatrix,
} from '../geometry';
import { SHAPES, shapeOutline } from '../outline';
import { isDot, readOpacity, readStroke } from '../stroke';
import {
  applySplices,
  bytesOfText,
  drawnNodes,
  inheritedValue,
  lineageOf,
  type Source,
  type SourceNode,
  type Splice,
  textOfBytes,
} from './source';
import { addAttribute, breakBefore, insertAt, matrixText, setProperty } from './splices';

const MARK = 'data-outlined';

function withoutTextAttributes(element: SvgElement): SvgElement {
  const kept = [...element.attributes].filter(
    ([name, value]) =>
      !new RegExp(`^(id|class|${MARK}|font-.*|clip-rule|shape-rendering|space)$`).test(name) &&
      !(name.startsWith('marker-') && value === 'none'),
  );
  return {
    ...element,
    attributes: new Map(kept),
    children: element.children.map(withoutTextAttributes),
  };
}

/** Puts each text's outlines after it. The text stays, hidden, for whoever next edits the file. */
export function outlineTexts(source: Source): Splice[] {
  const texts = drawnNodes(source.root).filter(
    ({ name }) => name === 'text' || name === 'flowRoot',
  );
  if (texts.length === 0) return [];
  const marks = texts.map((node, at) => addAttribute(source, node, MARK, String(at)));
  const { root, dropped } = readDesign(bytesOfText(applySplices(source.text, marks)));
  // A letter that the fonts lack would be kept as a box.
  if (dropped.some(({ element }) => /^<(text|flowRoot)\b/.test(element))) return [];
  const outlines = new Map(
    allElements(root).map((element) => [element.attributes.get(MARK), element]),
  );
  return texts.flatMap((node, at) => {
    const outline = outlines.get(String(at));
    const isBlank =
      !outline || allElements(outline).every(({ attributes }) => !attributes.get('d'));
    // NanoSVG draws the frame of flowed text, even of none.
    if (isBlank) return node.name === 'text' ? [] : setProperty(source, node, 'display', 'none');
    const written = textOfBytes(encodeText(writeElement(withoutTextAttributes(outline))));
    return [
      ...setProperty(source, node, 'display', 'none'),
      insertAt(node.end, breakBefore(source, node) + written),
    ];
  });
}

function matrixAt(node: SourceNode | undefined): Matrix {
  return multiply(
    IDENTITY,
    ...lineageOf(node)
      .toReversed()
      .map(({ styled }) => parseTransform(styled.get('transform'))),
  );
}

function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = 1 / (a * d - b * c);
  return [
    d * scale,
    -b * scale,
    -c * scale,
    a * scale,
    (c * f - d * e) * scale,
    (b * e - a * f) * scale,
  ];
}

const isCutOrFaded = ({ styled }: SourceNode): boolean =>
  readOpacity(styled.get('opacity')) < 1 ||
  ['clip-path', 'mask'].some((name) => styled.get(name)?.startsWith('url('));

function hasDot(node: SourceNode): boolean {
  const style = new Map(
    lineageOf(node)
      .toReversed()
      .flatMap(({ styled }) => [...styled]),
  );
  const stroke = readStroke({ hex: '#000000', alpha: 1 }, style, square(100));
  return shapeOutline(node.name, node.styled, square(100), true).some(
    (contour) => stroke && isDot(contour, stroke),
  );
}

function isAwkward(node: SourceNode, { byId }: Source): boolean {
  const linked = (property: string): boolean =>
    inheritedValue(node, property)?.startsWith('url(') ?? false;
  const isStroked = (inheritedValue(node, 'stroke') ?? 'none') !== 'none';
  if (['clip-path', 'mask'].some((name) => node.styled.get(name)?.startsWith('url('))) return true;
  if (isCutOrFaded(node)) {
    const isFilled = inheritedValue(node, 'fill') !== 'none';
    if (
      drawnNodes(node).filter(({ name }) => SHAPES.has(name)).length > 1 ||
      (isStroked && isFilled)
    )
      return true;
  }
  if (!SHAPES.has(node.name)) return false;
  const gradient = byId.get(/^url\(#([^)]*)/.exec(inheritedValue(node, 'fill') ?? '')?.[1] ?? '');
  return (
    ['marker-start', 'marker-mid', 'marker-end'].some(linked) ||
    (gradient !== undefined &&
      (gradient.styled.get('gradientUnits') !== 'userSpaceOnUse' ||
        gradient.styled.has('spreadMethod'))) ||
    (isStroked &&
      ((inheritedValue(node, 'stroke-dasharray') ?? 'none') !== 'none' ||
        stretchOf(matrixAt(node)) > 1.1 ||
        hasDot(node)))
  );
}

/** The elements that no spelling makes NanoSVG draw right, each with the groups that cut or fade it. */
export function awkwardParts(source: Source): SourceNode[] {
  const parts = drawnNodes(source.root)
    .filter((node) => isAwkward(node, source))
    .map((node) => lineageOf(node).findLast(isCutOrFaded) ?? node);
  return [...new Set(parts)].filter(
    (part) =>
      part.parent && !parts.some((other) => other.start < part.start && part.start < other.end),
  );
}

/** The file with nothing drawn but one part. */
export function isolatePart(source: Source, part: SourceNode): Uint8Array {
  const around = new Set(lineageOf(part));
  const others = [...around]
    .flatMap(({ parent }) => parent?.children ?? [])
    .filter(
      (node) =>
        !around.has(node) &&
        (SHAPES.has(node.name) || /^(g|a|switch|use|image|text|flowRoot)$/.test(node.name)),
    );
  const hidden = others.flatMap(({ start, end }) => [
    insertAt(start, '<defs>'),
    insertAt(end, '</defs>'),
  ]);
  return bytesOfText(
    applySplices(
      source.text,
      hidden.toSorted((a, b) => a.start - b.start || b.text.length - a.text.length),
    ),
  );
}

const RESET: Record<string, string> = {
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-dasharray': 'none',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
};

/** Puts a part's repair, which is drawn on the square around the whole design, in the part's place. */
export function replacePart(
  source: Source,
  part: SourceNode,
  design: Design,
  repaired: string,
): Splice {
  const { root, size, viewBox } = design;
  const toSquare = multiply(
    viewMatrix({ x: 0, y: 0, ...size }, square(longerSide(size))),
    viewMatrix(viewBox, size, root.attributes.get('preserveAspectRatio')),
    matrixAt(part.parent),
  );
  const attributes = [
    ['id', part.attributes.find(({ name }) => name === 'id')?.value],
    ['transform', matrixText(inverseOf(toSquare)).replace('translate(0 0)', '')],
    ...Object.entries(RESET).filter(
      ([name, value]) => (inheritedValue(part.parent as SourceNode, name) ?? value) !== value,
    ),
  ].flatMap(([name, value]) => (value ? ` ${name}="${value}"` : []));
  const lineBreak = breakBefore(source, part);
  const lines = repaired
    .replace(/(id="|url\(#)g(?=\d)/g, `$1part${part.start}-`)
    .trim()
    .split('\n')
    .slice(1, -1)
    .map((line) => (lineBreak && `${lineBreak}  `) + line);
  return {
    start: part.start,
    end: part.end,
    text: `<g${attributes.join('')}>${lines.join('')}${lineBreak}</g>`,
  };
}
