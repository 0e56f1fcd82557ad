import type { Atrule, CssNode, List, Selector } from 'css-tree';
import parseCss from 'css-tree/parser';
import { ident } from 'css-tree/utils';
import type { Appearance } from '../wx/request';
import { allElements, noteOn, type SvgElement, type SvgNote } from './element';
import { matchesMedia } from './media-query';
import { specificity, unknownPseudoClass } from './selector';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

export interface Rule {
  parts: CssNode[];
  weight: number;
  declarations: Declaration[];
}

/** A rule in an `@layer` yields to any that is not. */
const LAYER_WEIGHT = -1e9;

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    const property = ident.decode(node.property);
    return [
      {
        property: property.startsWith('--') ? property : property.toLowerCase(),
        value: node.value.value.replace(/\/\*.*?\*\//gs, '').trim(),
        important: Boolean(node.important),
      },
    ];
  });
}

/** The declarations of a `style` attribute. */
export function ownDeclarations(style: string | undefined): Declaration[] {
  const list = style ? parseCss(style, { context: 'declarationList', parseValue: false }) : null;
  return list?.type === 'DeclarationList' ? declarationsIn(list.children) : [];
}

function sheetRules(sheet: SvgElement, scheme: Appearance, dropped: SvgNote[]): Rule[] {
  const drop = (cause: string): false => {
    dropped.push(noteOn(sheet, cause));
    return false;
  };
  const inMedia = (query: string): boolean =>
    matchesMedia(query, scheme) ??
    drop(`its rules for @media ${query.slice(0, 60)} are not applied`);
  const applies = ({ name, prelude }: Atrule): boolean => {
    const condition = prelude?.type === 'Raw' ? prelude.value.trim() : '';
    const kind = name.toLowerCase();
    if (kind === 'media') return inMedia(condition);
    if (kind === 'supports') return !/^not\b/i.test(condition);
    if (kind.endsWith('keyframes')) return drop('animation is not played');
    if (kind === 'container' || kind === 'scope') return drop(`its @${kind} rules are not applied`);
    return kind === 'layer';
  };

  /** `selectors` are those of the rule whose block this is. */
  const read = (nodes: List<CssNode>, selectors: Selector[], base: number): Rule[] => {
    const declarations = declarationsIn(nodes);
    const own = selectors.map((selector) => ({
      parts: selector.children.toArray(),
      weight: base + specificity(selector),
      declarations,
    }));
    const inner = nodes.toArray().flatMap((node) => {
      if (node.type === 'Atrule' && node.block && applies(node))
        return read(node.block.children, selectors, node.name === 'layer' ? LAYER_WEIGHT : base);
      const isNested = node.type === 'Rule' || (node.type === 'Raw' && node.value.includes('{'));
      if (isNested && selectors.length > 0) drop('its nested rules are not applied');
      else if (node.type === 'Rule' && node.prelude.type === 'SelectorList') {
        const list = node.prelude.children.toArray().filter((one) => one.type === 'Selector');
        const unknown = list.map(unknownPseudoClass).find(Boolean);
        if (unknown) drop(`its rules for :${unknown} are not applied`);
        return read(node.block.children, list, base);
      }
      return [];
    });
    return [...own, ...inner];
  };

  if (!inMedia(sheet.attributes.get('media') ?? '')) return [];
  const parsed = parseCss(sheet.text, { parseValue: false, parseAtrulePrelude: false });
  return parsed.type === 'StyleSheet' ? read(parsed.children, [], 0) : [];
}

/** The rules of a file's style sheets that apply in a colour scheme, weakest first. */
export function rulesOf(root: SvgElement, scheme: Appearance, dropped: SvgNote[]): Rule[] {
  return allElements(root)
    .filter(({ name }) => name === 'style')
    .flatMap((sheet) => sheetRules(sheet, scheme, dropped))
    .sort((a, b) => a.weight - b.weight);
}
