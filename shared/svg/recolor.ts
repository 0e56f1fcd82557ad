import { formatColor, parseColor } from '../color/parse';
import {
  type ColorUse,
  type Hex,
  type Recolor,
  SEMANTIC_ROLES,
  type SemanticRole,
  SYMBOLIC_DEFAULTS,
} from '../color/recolor';
import { COLOR_PROPERTIES } from './css-values';
import { type Design, designedScene } from './design';
import { allElements, type SvgElement, withAttributes } from './element';
import { sceneColors } from './scene';
import { classesOf } from './selector';

const KDE_ROLES: ReadonlyMap<string, SemanticRole> = new Map([
  ['Text', 'foreground'],
  ['ButtonText', 'foreground'],
  ['Background', 'background'],
  ['ViewBackground', 'background'],
  ['Highlight', 'highlight'],
  ['ButtonFocus', 'highlight'],
  ['HighlightedText', 'highlighted-text'],
  ['Accent', 'accent'],
  ['PositiveText', 'success'],
  ['NeutralText', 'warning'],
  ['NegativeText', 'error'],
]);

/** GTK forces the fill of these in a symbolic icon, even over `fill="none"`. */
const SYMBOLIC_SHAPES: ReadonlySet<string> = new Set([
  'rect',
  'path',
  'circle',
  'ellipse',
  'polygon',
]);

export interface PaletteNeeds {
  colors: Hex[];
  roles: SemanticRole[];
}

function kdeRoleOf(element: SvgElement): SemanticRole | undefined {
  return classesOf(element)
    .map((name) => KDE_ROLES.get(name.split('ColorScheme-')[1] ?? ''))
    .find(Boolean);
}

/** Applies a palette to parsed colours, wherever they were written. */
export function recolorDesign(design: Design, { colors, roles, symbolic }: Recolor): Design {
  const remap = (value: string | undefined): string | undefined => {
    const color = value === undefined ? undefined : parseColor(value);
    const hex = color && colors[color.hex];
    return hex ? formatColor({ hex, alpha: color.alpha }) : value;
  };
  const symbolicFill = (role: keyof typeof SYMBOLIC_DEFAULTS): string | undefined =>
    roles[role] ?? remap(SYMBOLIC_DEFAULTS[role]);

  const visit = (element: SvgElement): SvgElement => {
    // In a mask or clip a colour is coverage. The explicit fill keeps a recoloured default out.
    if (element.name === 'mask' || element.name === 'clipPath') {
      return withAttributes(element, {
        fill: element.attributes.get('fill') ?? design.root.attributes.get('fill') ?? '#000000',
      });
    }
    const isRoot = element === design.root;
    const changes: Record<string, string | undefined> = {};
    for (const property of COLOR_PROPERTIES) {
      const startsBlack = isRoot
        ? property === 'fill' || property === 'color'
        : element.name === 'stop' && property === 'stop-color';
      changes[property] = remap(
        element.attributes.get(property) ?? (startsBlack ? '#000000' : undefined),
      );
    }
    const role = kdeRoleOf(element) ?? (isRoot ? 'foreground' : undefined);
    if (role && roles[role]) changes.color = roles[role];
    if (symbolic && SYMBOLIC_SHAPES.has(element.name)) {
      const classes = classesOf(element);
      changes.fill = symbolicFill(
        (['success', 'warning', 'error'] as const).find((name) => classes.includes(name)) ??
          'foreground',
      );
    }
    return { ...withAttributes(element, changes), children: element.children.map(visit) };
  };
  return { ...design, root: visit(design.root) };
}

/** All that `recolorDesign` may look up for a design that is not symbolic, whether or not it shows. */
export function paletteNeedsOf({ root }: Design): PaletteNeeds {
  const elements = allElements(root);
  const written = elements.flatMap(({ attributes }) =>
    COLOR_PROPERTIES.flatMap((property) => {
      const value = attributes.get(property);
      return (value !== undefined && parseColor(value)?.hex) || [];
    }),
  );
  const named = elements.flatMap((element) => kdeRoleOf(element) ?? []);
  return {
    colors: [...new Set<Hex>(['#000000', ...written])],
    roles: [...new Set<SemanticRole>(['foreground', ...named])],
  };
}

/** The colours that a design paints with, each with the role that it follows, if any. */
export function listDesignColors(design: Design, symbolic: boolean): ColorUse[] {
  const colorsWith = (roles: Recolor['roles']): string[] =>
    sceneColors(designedScene(recolorDesign(design, { colors: {}, roles, symbolic }))).map(
      ({ hex }) => hex,
    );
  // Giving each role a marker colour shows which paints follow it.
  const markers = SEMANTIC_ROLES.map((_, at) => `#01fe0${at}`);
  const marked = colorsWith(
    Object.fromEntries(SEMANTIC_ROLES.map((role, at) => [role, markers[at]])),
  );
  const uses = new Map<string, ColorUse>();
  for (const [at, color] of colorsWith({}).entries()) {
    const role =
      color === marked[at] ? undefined : SEMANTIC_ROLES[markers.indexOf(marked[at] ?? '')];
    uses.set(`${color}${role}`, role ? { color, role } : { color });
  }
  return [...uses.values()];
}
