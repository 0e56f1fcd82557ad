/** A width and height. Where wx takes `wxDefaultSize`, pass `undefined`. */
export interface Size {
  width: number;
  height: number;
}

export function square(side: number): Size {
  return { width: side, height: side };
}

/** Just the width and height of something that has them. */
export function sizeOf({ width, height }: Size): Size {
  return { width, height };
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** wx's `size * factor`: each axis is rounded on its own. */
export function scaleSize(size: Size, factor: number): Size {
  return { width: Math.round(size.width * factor), height: Math.round(size.height * factor) };
}

/** wx's `size / divisor`, which can round differently from multiplying by the inverse. */
export function divideSize(size: Size, divisor: number): Size {
  return { width: Math.round(size.width / divisor), height: Math.round(size.height / divisor) };
}

export function longerSide({ width, height }: Size): number {
  return Math.max(width, height);
}

/** The largest size with the proportions of `content` that fits in `box`. */
export function containSize(content: Size, box: Size): Size {
  const fitted = scaleSize(
    content,
    Math.min(box.width / content.width, box.height / content.height),
  );
  return { width: Math.max(1, fitted.width), height: Math.max(1, fitted.height) };
}

/** Reads wx's own spelling of the default size, (-1, -1), as `undefined`; refuses other non-sizes. */
export function requestedSize(size: Size | undefined): Size | undefined {
  if (!size || (size.width === -1 && size.height === -1)) return undefined;
  if (![size.width, size.height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(`A size must be whole and positive, found ${size.width}×${size.height}`);
  }
  return sizeOf(size);
}

/** "24 px" for a square, else "16×15 px". */
export function formatSize({ width, height }: Size): string {
  return width === height ? `${width} px` : `${width}×${height} px`;
}
