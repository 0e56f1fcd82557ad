import { parseLength } from '../geometry';
import {
  attributeOf,
  drawnNodes,
  inheritedValue,
  linkOf,
  type Source,
  type SourceNode,
  type Splice,
} from './source';
import {
  addAttribute,
  breakBefore,
  insertAt,
  numberText,
  removeNode,
  replaceValue,
} from './splices';

const GEOMETRY: Record<string, readonly string[]> = {
  linearGradient: ['x1', 'y1', 'x2', 'y2'],
  radialGradient: ['cx', 'cy', 'r'],
};

function chainOf(gradient: SourceNode, source: Source): SourceNode[] {
  const chain = new Set([gradient]);
  for (const link of chain) chain.add(linkOf(link, source) ?? gradient);
  return [...chain];
}

/** Each gradient that something is painted with, and where it is first needed. */
function usedGradients(source: Source): Map<SourceNode, number> {
  const used = new Map<SourceNode, number>();
  for (const node of drawnNodes(source.root)) {
    for (const paint of ['fill', 'stroke']) {
      const id = /^url\(#([^)]*)/.exec(inheritedValue(node, paint) ?? '')?.[1];
      const gradient = source.byId.get(id ?? '');
      if (gradient?.name.endsWith('Gradient') && node.children.length === 0 && !used.has(gradient))
        used.set(gradient, node.start);
    }
  }
  return used;
}

/** Moves elements to before the first that is drawn. */
export function moveToTop(source: Source, nodes: readonly SourceNode[]): Splice[] {
  const first = source.root.children.find(
    ({ name }) => !/^(title|desc|metadata|style|.*:.*)$/.test(name),
  );
  if (!first) return [];
  return [...new Set(nodes)].flatMap((node) => [
    insertAt(first.start, source.text.slice(node.start, node.end) + breakBefore(source, first)),
    removeNode(source, node),
  ]);
}

/** NanoSVG knows only the gradients that came before a shape. */
export function moveLateGradients(source: Source): Splice[] {
  const late = [...usedGradients(source)].flatMap(([gradient, neededAt]) =>
    chainOf(gradient, source)
      .filter(({ start }) => start > neededAt)
      .map((link) => {
        const { parent } = link;
        return parent?.name === 'defs' && parent.children.every(({ name }) => name in GEOMETRY)
          ? parent
          : link;
      }),
  );
  return moveToTop(source, late);
}

/** NanoSVG follows only `xlink:href`, takes only stops from it, and reads a fraction as a position. */
export function spellOutGradients(source: Source): Splice[] {
  const splices: Splice[] = [];
  const plainLinks = new Set<Splice['start']>();
  for (const gradient of usedGradients(source).keys()) {
    const chain = chainOf(gradient, source);
    const stated = (name: string): string | undefined =>
      chain.map((link) => attributeOf(link, name)?.value).find((value) => value !== undefined);
    const geometry = GEOMETRY[gradient.name] ?? [];
    for (const name of ['gradientUnits', 'gradientTransform', ...geometry]) {
      const [own, value] = [attributeOf(gradient, name), stated(name)];
      if (value === undefined) continue;
      const isShare = geometry.includes(name) && stated('gradientUnits') !== 'userSpaceOnUse';
      const spelt =
        isShare && !value.includes('%')
          ? `${numberText((parseLength(value, 1) ?? 0) * 100)}%`
          : value;
      if (!own) splices.push(addAttribute(source, gradient, name, spelt));
      else if (spelt !== value) splices.push(replaceValue(own, spelt));
    }
    for (const link of chain) {
      const plain = !attributeOf(link, 'xlink:href') && attributeOf(link, 'href');
      if (plain) plainLinks.add(source.text.indexOf('href', plain.start));
    }
  }
  if (plainLinks.size > 0 && !attributeOf(source.root, 'xmlns:xlink'))
    splices.push(addAttribute(source, source.root, 'xmlns:xlink', 'http://www.w3.org/1999/xlink'));
  return [...splices, ...[...plainLinks].map((at) => insertAt(at, 'xlink:'))];
}
