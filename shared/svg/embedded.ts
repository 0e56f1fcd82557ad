import type { Design } from './design';
import { type SvgElement, withAttributes } from './element';
import { parseLength } from './geometry';

/** An image is a document of its own: it inherits none of these from around it. */
const INITIAL: Record<string, string> = {
  color: '#000000',
  fill: '#000000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-width': '1',
  'stroke-opacity': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
};

function withIdPrefix(element: SvgElement, prefix: string): SvgElement {
  const renamed = (name: string, value: string): string => {
    if (name === 'id') return prefix + value;
    return value.replace(name === 'href' ? /^#/ : /url\(#/gi, (start) => start + prefix);
  };
  return {
    ...element,
    attributes: new Map([...element.attributes].map(([key, value]) => [key, renamed(key, value)])),
    children: element.children.map((child) => withIdPrefix(child, prefix)),
  };
}

/**
 * An `<image>` of an SVG as plain nested elements, so that the renderer never opens a document
 * that was not cleaned, and palettes and repairs reach its shapes.
 */
export function inlineImage(image: SvgElement, inner: Design, idPrefix: string): SvgElement {
  const { size, viewBox } = inner;
  const given = (name: string): string | undefined => {
    const value = image.attributes.get(name);
    return value === 'auto' ? undefined : value;
  };
  const side = (own: 'width' | 'height', other: 'width' | 'height'): string =>
    given(own) ?? String((size[own] * (parseLength(given(other), 0) || size[other])) / size[other]);
  const content = withAttributes(withIdPrefix(inner.root, idPrefix), {
    x: undefined,
    y: undefined,
    width: String(size.width),
    height: String(size.height),
    viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' '),
    overflow: 'hidden',
  });
  const frame = {
    x: given('x'),
    y: given('y'),
    width: side('width', 'height'),
    height: side('height', 'width'),
    preserveAspectRatio: given('preserveAspectRatio'),
    viewBox: `0 0 ${size.width} ${size.height}`,
  };
  const viewport = withAttributes(
    { ...image, name: 'svg', attributes: new Map(), children: [content] },
    { ...INITIAL, ...frame },
  );
  const moved = Object.fromEntries(Object.keys(frame).map((name) => [name, undefined]));
  return withAttributes({ ...image, name: 'g', children: [viewport] }, moved);
}
