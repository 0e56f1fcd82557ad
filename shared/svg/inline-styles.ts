import type { CssNode, List } from 'css-tree';
import parseCss from 'css-tree/parser';
import { formatColor, parseColor } from '../color/parse';
import { allElements, type SvgElement } from './element';
import { type Located, matches, specificity } from './selector';

export const COLOR_PROPERTIES: readonly string[] = [
  'fill',
  'stroke',
  'color',
  'stop-color',
  'flood-color',
  'lighting-color',
];

/** These have no attribute form, so they stay in `style`. */
const STYLE_ONLY: ReadonlySet<string> = new Set(['mix-blend-mode', 'isolation']);
const PRESENTATION =
  /^(fill|stroke|stop|flood|clip|color|marker|mask)(-[a-z-]+)?$|^(opacity|display|visibility|overflow|filter|lighting-color|paint-order|shape-rendering|image-rendering|font-size|transform|transform-origin)$/;

interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

interface Rule {
  parts: CssNode[];
  weight: number;
  declarations: Declaration[];
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    return [
      {
        property,
        value: node.value.value.replace(/\/\*.*?\*\//gs, '').trim(),
        important: Boolean(node.important),
      },
    ];
  });
}

function rulesOf(root: SvgElement): Rule[] {
  const sheets = allElements(root).filter(({ name }) => name === 'style');
  const rules = sheets.flatMap(({ text }) => {
    const sheet = parseCss(text, { parseValue: false });
    return (sheet.type === 'StyleSheet' ? sheet.children.toArray() : []).flatMap((rule) => {
      if (rule.type !== 'Rule' || rule.prelude.type !== 'SelectorList') return [];
      const declarations = declarationsIn(rule.block.children);
      return rule.prelude.children
        .toArray()
        .flatMap((selector) =>
          selector.type === 'Selector'
            ? [{ parts: selector.children.toArray(), weight: specificity(selector), declarations }]
            : [],
        );
    });
  });
  return rules.sort((a, b) => a.weight - b.weight);
}

/** One spelling for each value, or `undefined` for a value that CSS would ignore. */
function normalise(property: string, value: string): string | undefined {
  const text = value
    .trim()
    .replace(
      /url\(\s*(["']?)([^"')]*)\1\s*\)/i,
      (_, _quote, link: string) => `url(${link.trim()})`,
    );
  if (property === 'transform') return text.replace(/(?<=\d)(px|deg)/g, '');
  if (!COLOR_PROPERTIES.includes(property)) return text;
  const keyword = ['none', 'inherit', 'currentColor'].find(
    (word) => word.toLowerCase() === text.toLowerCase(),
  );
  if (keyword || text.startsWith('url(') || text.startsWith('context-')) return keyword ?? text;
  const color = parseColor(text);
  return color && formatColor(color);
}

/** Resolves sheets, `style` and CSS variables into plain attributes, the one form that later passes read. */
export function inlineStyles(root: SvgElement): SvgElement {
  const rules = rulesOf(root);

  const visit = (at: Located, inherited: ReadonlyMap<string, string>): SvgElement => {
    const { element } = at;
    const style = element.attributes.get('style');
    const own = style
      ? parseCss(style, { context: 'declarationList', parseValue: false })
      : undefined;
    const cascade = [
      ...[...element.attributes]
        .filter(([name]) => PRESENTATION.test(name))
        .map(([property, value]) => ({ property, value, important: false })),
      ...rules.filter(({ parts }) => matches(parts, at)).flatMap((rule) => rule.declarations),
      ...(own?.type === 'DeclarationList' ? declarationsIn(own.children) : []),
    ].sort((a, b) => Number(a.important) - Number(b.important));

    const custom = cascade.filter(({ property }) => property.startsWith('--'));
    const variables =
      custom.length === 0
        ? inherited
        : new Map([
            ...inherited,
            ...custom.map(({ property, value }) => [property, value] as const),
          ]);
    const attributes = new Map(
      [...element.attributes].filter(([name]) => name !== 'style' && !PRESENTATION.test(name)),
    );
    for (const { property, value: written } of cascade) {
      const value = normalise(
        property,
        written.replace(
          /^var\(\s*(--[\w-]+)\s*(?:,(.*))?\)$/s,
          (_, name: string, fallback = '') => variables.get(name) ?? fallback,
        ),
      );
      if (!value) continue;
      if (STYLE_ONLY.has(property) && /^[a-z-]+$/.test(value)) {
        attributes.set('style', `${attributes.get('style') ?? ''}${property}:${value};`);
      } else if (property === 'marker') {
        for (const place of ['start', 'mid', 'end']) attributes.set(`marker-${place}`, value);
      } else if (PRESENTATION.test(property)) {
        attributes.set(property, value);
      }
    }

    let previous: Located | undefined;
    const children = element.children.map((child) => {
      previous = { element: child, parent: at, previous };
      return visit(previous, variables);
    });
    return { ...element, attributes, children };
  };
  return visit({ element: root }, new Map());
}
