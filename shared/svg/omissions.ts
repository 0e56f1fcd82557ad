// What a file can ask for that no picture of it shows, and the words for each.

import type { SvgElement } from './element';

/** Elements that draw nothing in any viewer, or whose work an earlier pass has done. */
const UNSEEN: ReadonlySet<string> = new Set(
  'title desc metadata style view cursor font font-face color-profile link'.split(' '),
);
const PAINT_SERVER = /^(mesh(gradient)?|hatch|solidcolor)$/i;

/** Why leaving out an element changes the picture; `undefined` if it does not. */
export function elementLoss(
  element: SvgElement,
  parent: SvgElement | undefined,
): string | undefined {
  const { name, attributes } = element;
  // A paint server is named where it is used.
  if (UNSEEN.has(name) || PAINT_SERVER.test(name) || name.includes(':')) return undefined;
  const hasFallback = parent?.name === 'switch' && parent.children.at(-1) !== element;
  if (hasFallback || attributes.has('requiredExtensions')) return undefined;
  if (name === 'foreignObject') return 'HTML inside an SVG is not drawn';
  if (/^(animate|set$|discard$)/.test(name)) return 'animation is not played';
  const isEmpty = element.children.length === 0 && element.text.trim() === '';
  if (name === 'script')
    return isEmpty && !attributes.has('href') ? undefined : 'scripts are not run';
  // An editor's own data, in a place that is not drawn.
  if (/^defs$|Gradient$/.test(parent?.name ?? '')) return undefined;
  return isEmpty && attributes.size === 0 ? undefined : 'this kind of element is not drawn';
}

/** Why a property of a drawn element has no effect, if it should have one. */
export function propertyLoss(
  element: SvgElement,
  name: string,
  value: string,
  byId: ReadonlyMap<string, SvgElement>,
): string | undefined {
  if (name === 'fill' || name === 'stroke') {
    const server = byId.get(/^url\(#([^)]*)\)/.exec(value)?.[1] ?? '')?.name ?? '';
    return PAINT_SERVER.test(server) ? `its ${name}, a <${server}>, is not drawn` : undefined;
  }
  return isIgnored(element, name, value)
    ? `its ${name}: ${value.slice(0, 60)} is not applied`
    : undefined;
}

function isIgnored({ name: tag, attributes }: SvgElement, name: string, value: string): boolean {
  switch (name) {
    case 'vector-effect':
      return value !== 'none';
    case 'transform-box':
      return (
        value !== 'view-box' && /rotate|scale|skew|matrix/.test(attributes.get('transform') ?? '')
      );
    case 'transform':
      return /%|3d\(|\dem|rotate[XY]|skew\(|perspective|calc\(/.test(value);
    case 'clip-path':
      return /\b(circle|ellipse|inset|polygon|path|rect|xywh)\(/.test(value);
    case 'mask':
    case 'mask-image':
      return value.includes('gradient(') || (name === 'mask-image' && value !== 'none');
    case 'background':
    case 'background-color':
      return (
        tag === 'svg' && !/^(none|transparent|initial|new\b.*|0 0|rgba\(.*,\s*0\))$/.test(value)
      );
    case 'pathLength':
      return (attributes.get('stroke-dasharray') ?? 'none') !== 'none';
    default:
      return value.startsWith('calc(');
  }
}
