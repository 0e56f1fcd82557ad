import { type Color, namedColor, toHex } from '../color/parse';
import { type Box, diagonal, parseLength, parseTransform } from './geometry';
import { type Outline, outlineBounds } from './outline';
import { fadePaint, type GradientStop, type Paint } from './scene';
import type { WxTag } from './wx-markup';

export interface WxGradient {
  tag: WxTag;
  stops: GradientStop[];
}

export interface WxPaintContext {
  /** Only those that came before the shape. */
  gradients: ReadonlyMap<string, WxGradient>;
  outline: Outline;
  view: Box;
  blame(cause: string): void;
}

/** A colour as NanoSVG reads it. Whatever it does not know comes out opaque grey. */
export function readWxColor(written: string, blame: (cause: string) => void): Color {
  const text = written.replace(/^ +/, '');
  const digits = /^#([\da-f]{3,})/i.exec(text)?.[1];
  const channels = /^rgb\(\s*(\d+)(%?),\s*(\d+)\2,\s*(\d+)/.exec(text);
  let hex = namedColor(text);
  if (digits) {
    if (digits.length === 4 || digits.length === 8) blame(`the alpha of ${text} is dropped`);
    const pairs =
      digits.length > 4 ? digits.match(/..?/g) : [...digits].map((digit) => digit + digit);
    hex = toHex((pairs ?? []).slice(0, 3).map((pair) => Number.parseInt(pair, 16)));
  } else if (channels) {
    const [, red, percent, green, blue] = channels;
    hex = toHex(
      [red, green, blue].map(
        (value) => Math.floor((Number(value) * (percent ? 255 : 100)) / 100) & 255,
      ),
    );
  }
  if (!hex) blame(`"${text}" is not a colour that NanoSVG knows, so it is drawn grey`);
  return { hex: hex ?? '#808080', alpha: 1 };
}

/** A `fill` or `stroke` as NanoSVG reads it. `opacity`, the paint's own, does not reach a gradient. */
export function readWxPaint(
  text: string,
  opacity: number,
  context: WxPaintContext,
): Paint | undefined {
  if (text === 'none') return undefined;
  if (!text.startsWith('url(')) return fadePaint(readWxColor(text, context.blame), opacity);
  const id = /^url\(#?([^)]*)/.exec(text)?.[1] ?? '';
  const gradient = context.gradients.get(id);
  const chain = new Set(gradient ? [gradient] : []);
  for (const link of chain)
    chain.add(context.gradients.get(link.tag.attributes.get('xlink:href')?.slice(1) ?? '') ?? link);
  const stops = [...chain].find((link) => link.stops.length > 0)?.stops;
  if (!gradient || !stops) {
    context.blame(
      `${text} is not a gradient with stops defined earlier in the file, so nothing is drawn`,
    );
    return undefined;
  }
  if (opacity < 1) context.blame('fill-opacity and stroke-opacity do not apply to a gradient');
  return placeGradient(gradient.tag, stops, context);
}

/** Only stops are taken from a linked gradient, and only percentages refer to the shape's bounds. */
function placeGradient(
  { name, attributes }: WxTag,
  stops: GradientStop[],
  { outline, view, blame }: WxPaintContext,
): Paint {
  const onBounds = (attributes.get('gradientUnits') ?? 'objectBoundingBox') === 'objectBoundingBox';
  const box = onBounds ? outlineBounds(outline) : view;
  const read = (key: string, fallback: string): number => {
    const text = attributes.get(key) ?? fallback;
    const [start, whole] =
      key === 'r'
        ? [0, diagonal(box)]
        : key.includes('x')
          ? [box.x, box.width]
          : [box.y, box.height];
    if (onBounds && !text.includes('%'))
      blame(`its gradient's ${key} is read as a position, not as a share of the shape`);
    return (text.includes('%') ? start : 0) + (parseLength(text, whole) ?? 0);
  };
  if (/reflect|repeat/.test(attributes.get('spreadMethod') ?? ''))
    blame('its gradient does not reflect or repeat');
  const matrix = parseTransform(attributes.get('gradientTransform'));
  if (name === 'linearGradient') {
    const geometry = {
      x1: read('x1', '0%'),
      y1: read('y1', '0%'),
      x2: read('x2', '100%'),
      y2: read('y2', '0%'),
    };
    return { name, geometry, matrix, stops };
  }
  const offCentre = ['x', 'y'].some(
    (axis) =>
      attributes.has(`f${axis}`) && attributes.get(`f${axis}`) !== attributes.get(`c${axis}`),
  );
  if (offCentre) blame('the focal point of its gradient is ignored');
  return {
    name: 'radialGradient',
    geometry: { cx: read('cx', '50%'), cy: read('cy', '50%'), r: read('r', '50%') },
    matrix,
    stops,
  };
}
