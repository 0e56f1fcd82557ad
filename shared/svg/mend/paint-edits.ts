// Spells out, on each element, the paint that NanoSVG would read otherwise than the standard does.
import { parseColor } from '../../color/parse';
import { encodeText } from '../../text';
import { escapeMarkup } from '../element';
import { SHAPES } from '../outline';
import { readOpacity } from '../stroke';
import { readWxColor } from '../wx-paint';
import {
  descendantsOf,
  drawnNodes,
  inheritedValue,
  type Source,
  type SourceNode,
  type Splice,
  textOfBytes,
} from './source';
import { addAttribute, addStyle, declarationsOf, numberText, setProperty } from './splices';

const INITIAL: Record<string, string> = {
  fill: '#000000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
};
const STOP_INITIAL: Record<string, string> = { 'stop-color': '#000000', 'stop-opacity': '1' };
const PAINTS: Record<string, string> = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
};

interface Wanted {
  value: string;
  /** The value as the design has it, if that follows a palette or a colour scheme. */
  live?: string | undefined;
  /** Whether the value comes of splitting a colour from its alpha. */
  isSplit?: boolean;
}

/** What NanoSVG would have to read for each property, in order to paint an element as designed. */
function wantedOf(node: SourceNode): Map<string, Wanted> {
  const isStop = node.name === 'stop';
  const wanted = new Map<string, Wanted>();
  for (const [property, initial] of Object.entries(isStop ? STOP_INITIAL : INITIAL)) {
    const value = (isStop ? node.styled.get(property) : inheritedValue(node, property)) ?? initial;
    wanted.set(property, {
      value: /opacity$/.test(property) ? numberText(readOpacity(value)) : value,
    });
  }
  for (const [paint, opacity] of Object.entries(PAINTS)) {
    const text = wanted.get(paint)?.value ?? '';
    const isCurrent = text === 'currentColor';
    const color = parseColor(isCurrent ? (inheritedValue(node, 'color') ?? '#000000') : text);
    if (!color) continue;
    const isSplit = color.alpha < 1;
    wanted.set(paint, { value: color.hex, live: isCurrent ? text : undefined, isSplit });
    const faded = Number((Number(wanted.get(opacity)?.value) * color.alpha).toFixed(3));
    if (isSplit) wanted.set(opacity, { value: String(faded), isSplit });
  }
  return wanted;
}

function readsAs(property: string, written: string, value: string): boolean {
  if (/opacity$/.test(property))
    return Math.abs((Number.parseFloat(written) || 0) - Number(value)) < 0.002;
  if (!value.startsWith('#') || /^(none|url)/.test(written)) return written.trim() === value;
  let isKnown = true;
  const { hex } = readWxColor(written, () => {
    isKnown = false;
  });
  return isKnown && hex === value;
}

/** Properties that one element must be given, or that a group is the shortest place to give. */
function isDue(node: SourceNode, property: string, wanted: ReadonlyMap<string, Wanted>): boolean {
  const paint = property.split('-')[0] as string;
  if (node.name === 'stop') return true;
  if (SHAPES.has(node.name)) return paint === property || wanted.get(paint)?.value !== 'none';
  return (
    node.styled.has(property) || (node.styled.has(paint) && wanted.get(property)?.isSplit === true)
  );
}

/**
 * Style sheets, variables, `currentColor` and newer colours, as plain values. With `keepsRoles`,
 * what follows a palette stays in `style`, which wins everywhere else, and its value is added as an
 * attribute after that, which wins in NanoSVG.
 */
export function spellOutPaint(source: Source, keepsRoles: boolean): Splice[] {
  const splices: Splice[] = [];
  const inWx = new Map<SourceNode | undefined, Record<string, string>>([[undefined, INITIAL]]);
  const stops = source.nodes.filter(({ name }) => name === 'stop');
  for (const node of [...drawnNodes(source.root), ...stops]) {
    const read = { ...(node.name === 'stop' ? STOP_INITIAL : inWx.get(node.parent)) };
    inWx.set(node, read);
    if (!/^(svg|g|stop)$/.test(node.name) && !SHAPES.has(node.name)) continue;
    const wanted = wantedOf(node);
    const [style, last]: [string[], Splice[]] = [[], []];
    for (const [property, { value: plain, live, isSplit }] of wanted) {
      const value = textOfBytes(encodeText(plain));
      const declared = declarationsOf(node, property);
      read[property] = declared.at(-1)?.text ?? (read[property] as string);
      if (!isDue(node, property, wanted) || readsAs(property, read[property], value)) continue;
      read[property] = value;
      const inStyle = declared.find(({ isInStyle }) => isInStyle);
      const following = live ?? declared.find(({ text }) => /var\(|light-dark\(/.test(text))?.text;
      if (keepsRoles && following && !isSplit) {
        if (!inStyle) style.push(`${property}:${following}`);
        splices.push(...declared.flatMap(({ isInStyle, whole }) => (isInStyle ? [] : whole)));
        last.push(addAttribute(source, node, property, value));
      } else if (isSplit && declared.length === 0) style.push(`${property}:${value}`);
      else splices.push(...setProperty(source, node, property, escapeMarkup(value)));
    }
    splices.push(...addStyle(source, node, style), ...last);
  }
  return [...splices, ...source.nodes.flatMap((node) => ownProperties(source, node))];
}

/** Properties that are not inherited, where only a style sheet gives them. */
function ownProperties(source: Source, node: SourceNode): Splice[] {
  const isShape = SHAPES.has(node.name);
  if (!isShape && node.name !== 'g') return [];
  const written = (property: string): string | undefined =>
    declarationsOf(node, property).at(-1)?.text;
  const opacity = numberText(readOpacity(node.styled.get('opacity')));
  const transform = node.styled.get('transform');
  const isHidden =
    node.styled.get('display') === 'none' ||
    (isShape && /hidden|collapse/.test(inheritedValue(node, 'visibility') ?? ''));
  return [
    ...(readsAs('opacity', written('opacity') ?? '1', opacity)
      ? []
      : setProperty(source, node, 'opacity', opacity)),
    ...(transform && !written('transform')
      ? setProperty(source, node, 'transform', escapeMarkup(transform))
      : []),
    ...(isHidden && written('display') !== 'none'
      ? setProperty(source, node, 'display', 'none')
      : []),
  ];
}

const opacityOf = ({ styled }: SourceNode): number => readOpacity(styled.get('opacity'));

/** NanoSVG gives a gradient no `fill-opacity`, and lets a child's opacity replace its group's. */
export function moveOpacity(source: Source): Splice[] {
  const drawn = drawnNodes(source.root);
  const onGradients = drawn.flatMap((node) => {
    const paints = ['fill', 'stroke'].filter(
      (paint) => (inheritedValue(node, paint) ?? INITIAL[paint]) !== 'none',
    );
    const [paint = ''] = paints;
    const own = readOpacity(inheritedValue(node, `${paint}-opacity`));
    if (!SHAPES.has(node.name) || paints.length !== 1 || own === 1) return [];
    if (!inheritedValue(node, paint)?.startsWith('url(')) return [];
    return [
      ...setProperty(source, node, `${paint}-opacity`, '1'),
      ...setProperty(source, node, 'opacity', numberText(own * opacityOf(node))),
    ];
  });
  if (onGradients.length > 0) return onGradients;

  const statingIn = (group: SourceNode): SourceNode[] =>
    descendantsOf(group).filter((node) => declarationsOf(node, 'opacity').length > 0);
  const faded = drawn.filter((node) => opacityOf(node) < 1 && statingIn(node).length > 0);
  const outermost = faded.filter(
    ({ start }) => !faded.some((other) => other.start < start && start < other.end),
  );
  return outermost.flatMap((group) => {
    const stating = statingIn(group);
    if (stating.every((node) => opacityOf(node) === 1))
      return stating.flatMap((node) => declarationsOf(node, 'opacity').map(({ whole }) => whole));
    const children = group.children.filter(({ name }) => name === 'g' || SHAPES.has(name));
    return [
      ...declarationsOf(group, 'opacity').map(({ whole }) => whole),
      ...children.flatMap((child) =>
        setProperty(source, child, 'opacity', numberText(opacityOf(group) * opacityOf(child))),
      ),
    ];
  });
}
