import { type Size, sizeOf } from '../wx/size';
import { designedShapes } from './designed-scene';
import { type Box, IDENTITY, multiply, parseLength, parseViewBox, viewMatrix } from './geometry';
import { inlineStyles } from './inline-styles';
import { outlineBounds } from './outline';
import { parseSvg } from './parse';
import { type Sanitised, sanitise } from './sanitise';
import type { Scene } from './scene';

/** An SVG as its designer meant it: styles inlined, safe to render, and of a known size. */
export interface Design extends Sanitised {
  size: Size;
  viewBox: Box;
}

export function readDesign(bytes: Uint8Array): Design {
  const clean = sanitise(inlineStyles(parseSvg(bytes)));
  const { attributes } = clean.root;
  // A percentage has nothing to refer to here, so it counts as absent.
  const side = (name: string): number => Math.max(0, parseLength(attributes.get(name), 0) ?? 0);
  const [width, height] = [side('width'), side('height')];
  const box = parseViewBox(attributes.get('viewBox'));
  if (box) {
    const size = {
      width: width || (height ? (height * box.width) / box.height : box.width),
      height: height || (width ? (width * box.height) / box.width : box.height),
    };
    return { ...clean, size, viewBox: box };
  }
  const ink =
    width && height
      ? undefined
      : outlineBounds(
          designedShapes(clean.root, { width: 100, height: 100 }, IDENTITY).flatMap(
            ({ outline }) => outline,
          ),
        );
  const reach = (far: number): number => (far > 0 && Number.isFinite(far) ? far : 100);
  const size = ink
    ? { width: width || reach(ink.x + ink.width), height: height || reach(ink.y + ink.height) }
    : { width, height };
  return { ...clean, size, viewBox: { x: 0, y: 0, ...size } };
}

/** The part of a design that plain shapes can draw, centred on `canvas`. */
export function designedScene({ root, size, viewBox }: Design, canvas: Size = size): Scene {
  const matrix = multiply(
    viewMatrix({ x: 0, y: 0, ...size }, canvas),
    viewMatrix(viewBox, size, root.attributes.get('preserveAspectRatio')),
  );
  return { size: sizeOf(canvas), shapes: designedShapes(root, viewBox, matrix) };
}
