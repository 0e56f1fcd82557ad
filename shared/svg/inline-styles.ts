import type { Appearance } from '../wx/request';
import { expandFont, normalise, substitute } from './css-values';
import type { SvgElement, SvgNote } from './element';
import { NUMBER_PATTERN } from './geometry';
import { type Located, matches } from './selector';
import { type Declaration, ownDeclarations, rulesOf } from './style-rules';

/** These have no attribute form, so they stay in `style`. */
const STYLE_ONLY: ReadonlySet<string> = new Set(['mix-blend-mode', 'isolation']);
const PRESENTATION =
  /^(fill|stroke|stop|flood|clip|color|marker|mask)(-[a-z-]+)?$|^(opacity|display|visibility|overflow|filter|lighting-color|paint-order|shape-rendering|image-rendering|font-size|transform|transform-origin)$/;
/** Properties that Artstack reads and the renderer is never given. */
export const OWN_PROPERTY: RegExp =
  /^(font-(family|weight|style|stretch|variant|kerning)|text-(anchor|align|decoration|decoration-line|transform)|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|line-height|white-space|writing-mode|direction|vector-effect|transform-box|background|background-color)$/;

/** The attributes that CSS may set too, by element. */
const GEOMETRY: ReadonlyMap<string, readonly string[]> = new Map([
  ['rect', ['x', 'y', 'width', 'height', 'rx', 'ry']],
  ['image', ['x', 'y', 'width', 'height']],
  ['circle', ['cx', 'cy', 'r']],
  ['ellipse', ['cx', 'cy', 'rx', 'ry']],
  ['path', ['d']],
]);
const LENGTH = new RegExp(`^${NUMBER_PATTERN}([a-z]+|%)?$|^calc\\(`, 'i');

function isKept(property: string): boolean {
  return PRESENTATION.test(property) || OWN_PROPERTY.test(property);
}

function setGeometry(attributes: Map<string, string>, property: string, value: string): void {
  if (value === (property === 'd' ? 'none' : 'auto')) attributes.delete(property);
  const plain =
    property === 'd'
      ? /^path\(\s*(["'])(.*)\1\s*\)$/s.exec(value)?.[2]?.replace(/\\\r?\n/g, '')
      : LENGTH.test(value) && value;
  if (plain) attributes.set(property, plain);
}

function declare(
  name: string,
  attributes: Map<string, string>,
  property: string,
  value: string,
): void {
  if (STYLE_ONLY.has(property) && /^[a-z-]+$/.test(value)) {
    attributes.set('style', `${attributes.get('style') ?? ''}${property}:${value};`);
  } else if (property === 'marker') {
    for (const place of ['start', 'mid', 'end']) attributes.set(`marker-${place}`, value);
  } else if (property === 'font') {
    for (const [part, set] of expandFont(value)) attributes.set(part, set);
  } else if (GEOMETRY.get(name)?.includes(property)) {
    setGeometry(attributes, property, value);
  } else if (isKept(property)) {
    attributes.set(property, value);
  }
}

/**
 * Resolves sheets, `style` and CSS variables into plain attributes, the one form that later passes
 * read. Rules that cannot be applied are added to `dropped`.
 */
export function inlineStyles(root: SvgElement, scheme: Appearance, dropped: SvgNote[]): SvgElement {
  const rules = rulesOf(root, scheme, dropped);

  const visit = (at: Located, inherited: ReadonlyMap<string, string>): SvgElement => {
    const { element } = at;
    const cascade: Declaration[] = [
      ...[...element.attributes]
        .filter(([name]) => isKept(name))
        .map(([property, value]) => ({ property, value, important: false })),
      ...rules.filter(({ parts }) => matches(parts, at)).flatMap((rule) => rule.declarations),
      ...ownDeclarations(element.attributes.get('style')),
    ].sort((a, b) => Number(a.important) - Number(b.important));

    // `color-scheme` is inherited as variables are, and decides what `light-dark()` gives.
    const custom = cascade.filter(
      ({ property }) => property.startsWith('--') || property === 'color-scheme',
    );
    const variables =
      custom.length === 0
        ? inherited
        : new Map([
            ...inherited,
            ...custom.map(({ property, value }) => [property, value] as const),
          ]);
    const offered = variables.get('color-scheme') ?? '';
    const isDark = offered.includes('dark') && (scheme === 'dark' || !offered.includes('light'));
    const attributes = new Map(
      [...element.attributes].filter(([name]) => name !== 'style' && !isKept(name)),
    );
    for (const { property, value: written } of cascade) {
      const value = normalise(property, substitute(written, variables, isDark));
      if (value) declare(element.name, attributes, property, value);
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
