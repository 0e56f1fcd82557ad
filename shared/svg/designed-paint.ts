import { type Color, parseColor } from '../color/parse';
import type { Size } from '../wx/size';
import { linkedElement, type SvgElement } from './element';
import { diagonal, IDENTITY, type Matrix, multiply, parseLength, parseTransform } from './geometry';
import { type Outline, outlineBounds } from './outline';
import type { Gradient, GradientStop, Paint } from './scene';
import { unrollSpread } from './spread';
import { readOpacity, type Style } from './stroke';

export interface PaintContext {
  style: Style;
  outline: Outline;
  viewport: Size;
  byId: ReadonlyMap<string, SvgElement>;
}

const BLACK: Color = { hex: '#000000', alpha: 1 };

function readColor(text: string, currentColor: string | undefined): Color | undefined {
  return text === 'currentColor' ? (parseColor(currentColor ?? '') ?? BLACK) : parseColor(text);
}

/** A `fill` or `stroke` value as the standard reads it. A pattern gives nothing. */
export function readPaint(text: string, context: PaintContext): Paint | undefined {
  const [, id, fallback = ''] = /^url\(#([^)]*)\)\s*(.*)$/.exec(text) ?? [];
  const server = id === undefined ? undefined : context.byId.get(id);
  const gradient = server?.name.endsWith('Gradient') ? readGradient(server, context) : undefined;
  return gradient ?? readColor(id === undefined ? text : fallback, context.style.get('color'));
}

function readStops(holder: SvgElement, currentColor: string | undefined): GradientStop[] {
  let reached = -1;
  return holder.children
    .filter(({ name }) => name === 'stop')
    .map(({ attributes }) => {
      const color =
        readColor(
          attributes.get('stop-color') ?? '',
          attributes.get('color') ?? holder.attributes.get('color') ?? currentColor,
        ) ?? BLACK;
      reached = Math.max(reached, readOpacity(attributes.get('offset') ?? '0'));
      return {
        offset: reached,
        hex: color.hex,
        alpha: color.alpha * readOpacity(attributes.get('stop-opacity')),
      };
    });
}

function readGradient(
  element: SvgElement,
  { byId, outline, viewport, style }: PaintContext,
): Paint | undefined {
  const chain = new Set([element]);
  for (const link of chain) chain.add(linkedElement(link, byId) ?? element);
  // Geometry, whose names are short, comes only from a gradient of the same kind.
  const inherited = (name: string): string | undefined =>
    [...chain]
      .find((link) => link.attributes.has(name) && (name.length > 2 || link.name === element.name))
      ?.attributes.get(name);
  const stops =
    [...chain].map((link) => readStops(link, style.get('color'))).find((list) => list.length > 0) ??
    [];
  const last = stops.at(-1);
  if (!last) return undefined;

  const box = inherited('gradientUnits') === 'userSpaceOnUse' ? undefined : outlineBounds(outline);
  if (box && (box.width === 0 || box.height === 0)) return undefined;
  const space = box ? { width: 1, height: 1 } : viewport;
  const read = (name: string, fallback: string): number => {
    const whole = name === 'r' ? diagonal(space) : name.includes('x') ? space.width : space.height;
    return parseLength(inherited(name), whole) ?? (parseLength(fallback, whole) as number);
  };
  const units: Matrix = box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY;
  const matrix = multiply(units, parseTransform(inherited('gradientTransform')));
  const flat: Color = { hex: last.hex, alpha: last.alpha };
  if (stops.length === 1) return flat;
  const spread = (gradient: Gradient): Gradient =>
    unrollSpread(gradient, inherited('spreadMethod'), outline);
  if (element.name === 'linearGradient') {
    const [x1, y1, x2, y2] = [
      read('x1', '0'),
      read('y1', '0'),
      read('x2', '100%'),
      read('y2', '0'),
    ];
    return x1 === x2 && y1 === y2
      ? flat
      : spread({ name: 'linearGradient', geometry: { x1, y1, x2, y2 }, matrix, stops });
  }
  const [cx, cy, r] = [read('cx', '50%'), read('cy', '50%'), read('r', '50%')];
  const geometry = { cx, cy, r, fx: read('fx', String(cx)), fy: read('fy', String(cy)) };
  return r > 0 ? spread({ name: 'radialGradient', geometry, matrix, stops }) : flat;
}
