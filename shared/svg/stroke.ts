import type { Size } from '../wx/size';
import { diagonal, parseLength } from './geometry';
import { type Contour, controlBounds } from './outline';
import type { Paint, Stroke } from './scene';

/** The properties in force on an element. */
export type Style = ReadonlyMap<string, string>;

export function readOpacity(text: string | undefined): number {
  return Math.min(1, Math.max(0, parseLength(text, 1) ?? 1));
}

/** A stroke of this paint with the style's width, ends and dashes; nothing if it has no width. */
export function readStroke(
  paint: Paint | undefined,
  style: Style,
  viewport: Size,
): Stroke | undefined {
  const length = (text: string | undefined): number | undefined =>
    parseLength(text, diagonal(viewport));
  const keyword = (property: string, allowed: string[]): string =>
    allowed.find((word) => word === style.get(property)) ?? (allowed[0] as string);
  const width = length(style.get('stroke-width')) ?? 1;
  if (!paint || width <= 0) return undefined;
  const dashes = (style.get('stroke-dasharray') ?? '')
    .split(/[\s,]+/)
    .flatMap((dash) => length(dash) ?? []);
  return {
    paint,
    width,
    cap: keyword('stroke-linecap', ['butt', 'round', 'square']),
    join: keyword('stroke-linejoin', ['miter', 'round', 'bevel']),
    miterLimit: Math.max(1, length(style.get('stroke-miterlimit')) ?? 4),
    dashes: dashes.some((dash) => dash > 0) ? dashes : [],
    dashOffset: length(style.get('stroke-dashoffset')) ?? 0,
  };
}

/** Whether a contour is so short that its caps are all there is to see. */
export function isDot(contour: Contour, { cap, width }: Stroke): boolean {
  return cap !== 'butt' && diagonal(controlBounds([contour])) < width / 10;
}
