// The pixel editor's operations. Each returns a new bitmap.

import { type Box, boundsOf, type Point } from '../svg/geometry';
import { type Bitmap, createBitmap, pasteBitmap, placeBitmap } from '../wx/bitmap';

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export const CLEAR: Rgba = [0, 0, 0, 0];

function copyOf(bitmap: Bitmap): Bitmap {
  return createBitmap(bitmap, Uint8Array.from(bitmap.data));
}

export function contains({ x, y, width, height }: Box, [px, py]: Point): boolean {
  return px >= x && py >= y && px < x + width && py < y + height;
}

export function wholeOf({ width, height }: Bitmap): Box {
  return { x: 0, y: 0, width, height };
}

export function pixelAt({ width, data }: Bitmap, [x, y]: Point): Rgba {
  const at = (y * width + x) * 4;
  return data[at + 3] ? (Array.from(data.subarray(at, at + 4)) as unknown as Rgba) : CLEAR;
}

/** Sets pixels to exactly a colour. Hinting needs exact values, so nothing is blended. */
export function paintPoints(
  bitmap: Bitmap,
  points: Iterable<Point>,
  color: Rgba,
  clip: Box = wholeOf(bitmap),
): Bitmap {
  const result = copyOf(bitmap);
  for (const point of points) {
    if (contains(clip, point) && contains(wholeOf(bitmap), point))
      result.data.set(color[3] === 0 ? CLEAR : color, (point[1] * bitmap.width + point[0]) * 4);
  }
  return result;
}

export function linePoints([x0, y0]: Point, [x1, y1]: Point): Point[] {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const along = (from: number, to: number, step: number): number =>
    from + Math.round(((to - from) * step) / (steps || 1));
  return Array.from({ length: steps + 1 }, (_, step) => [along(x0, x1, step), along(y0, y1, step)]);
}

/** The box whose opposite corner pixels are these. */
export function boxBetween(a: Point, b: Point): Box {
  const { x, y, width, height } = boundsOf([a, b]);
  return { x, y, width: width + 1, height: height + 1 };
}

export function boxPoints({ x, y, width, height }: Box, filled: boolean): Point[] {
  const all = Array.from(
    { length: width * height },
    (_, at): Point => [x + (at % width), y + Math.floor(at / width)],
  );
  return filled
    ? all
    : all.filter(
        (point) => !contains({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 }, point),
      );
}

/** The pixels of one colour that touch `start` by their sides. */
export function floodPoints(bitmap: Bitmap, start: Point, clip: Box = wholeOf(bitmap)): Point[] {
  const isOpen = (point: Point): boolean =>
    contains(clip, point) && contains(wholeOf(bitmap), point);
  if (!isOpen(start)) return [];
  const color = String(pixelAt(bitmap, start));
  const reached = new Map([[String(start), start]]);
  for (const [x, y] of reached.values()) {
    for (const next of [
      [x + 1, y],
      [x - 1, y],
      [x, y + 1],
      [x, y - 1],
    ] as const) {
      if (isOpen(next) && !reached.has(String(next)) && String(pixelAt(bitmap, next)) === color)
        reached.set(String(next), next);
    }
  }
  return [...reached.values()];
}

/** Lifts a box's pixels and sets them down elsewhere. Its clear pixels leave what is under them. */
export function moveBox(bitmap: Bitmap, box: Box, dx: number, dy: number): Bitmap {
  const points = boxPoints(box, true).filter((point) => contains(wholeOf(bitmap), point));
  const result = paintPoints(bitmap, points, CLEAR);
  for (const [x, y] of points) {
    const color = pixelAt(bitmap, [x, y]);
    if (color[3] > 0 && contains(wholeOf(bitmap), [x + dx, y + dy]))
      result.data.set(color, ((y + dy) * bitmap.width + x + dx) * 4);
  }
  return result;
}

export function flipBox(bitmap: Bitmap, box: Box, axis: 'horizontal' | 'vertical'): Bitmap {
  const part = placeBitmap(bitmap, box, -box.x, -box.y);
  const flipped = createBitmap(box);
  for (const [x, y] of boxPoints(wholeOf(part), true)) {
    flipped.data.set(
      pixelAt(part, axis === 'horizontal' ? [box.width - 1 - x, y] : [x, box.height - 1 - y]),
      (y * box.width + x) * 4,
    );
  }
  const result = copyOf(bitmap);
  pasteBitmap(result, flipped, box.x, box.y);
  return result;
}
