import type { Size } from '../wx/size';
import type { SvgElement } from './element';
import { NUMBER_PATTERN, parseLength } from './geometry';

const LENGTH_ATTRIBUTE =
  /^([xy][12]?|[cfrd][xy]|f?r|width|height|ref[XY]|marker(Width|Height)|stroke-(width|dasharray|dashoffset)|transform-origin|filter)$/;
const WITH_UNIT = new RegExp(
  `url\\([^)]*\\)|(?<![\\w#.])(${NUMBER_PATTERN})(pt|pc|mm|cm|in|q|em|ex|ch|rem|vw|vh|vmin|vmax)\\b`,
  'gi',
);

/** What relative units refer to. */
export interface Measures {
  fontSize: number;
  rootFontSize: number;
  viewport: Size;
}

function unitSize(unit: string, { fontSize, rootFontSize, viewport }: Measures): number {
  const { width, height } = viewport;
  const sizes: Record<string, number> = {
    q: 96 / 101.6,
    em: fontSize,
    ex: fontSize / 2,
    ch: fontSize / 2,
    rem: rootFontSize,
    vw: width / 100,
    vh: height / 100,
    vmin: Math.min(width, height) / 100,
    vmax: Math.max(width, height) / 100,
  };
  return sizes[unit] ?? (parseLength(`1${unit}`, 0) as number);
}

/** Turns lengths into user units, at 96 to the inch. Left to itself, the renderer would take 72. */
export function resolveUnits(element: SvgElement, measures: Measures): SvgElement {
  let attributes: Map<string, string> | undefined;
  for (const [name, value] of element.attributes) {
    if (!LENGTH_ATTRIBUTE.test(name)) continue;
    const plain = value.replace(WITH_UNIT, (whole, digits?: string, unit?: string) =>
      unit ? `${Number(digits) * unitSize(unit.toLowerCase(), measures)}px` : whole,
    );
    if (plain === value) continue;
    attributes ??= new Map(element.attributes);
    attributes.set(name, plain);
  }
  return attributes ? { ...element, attributes } : element;
}
