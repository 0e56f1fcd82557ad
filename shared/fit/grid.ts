import type { Axis, Pair } from './units';

/** How the study's units lie on the pixels. */
export interface Grid {
  scale: number;
  offset: Pair;
  pixels: Pair;
  /** A line of fewer pixels than this is not made a whole pixel of full strength. */
  hairline: number;
}

export function exactPosition(
  { position, axis }: { position: number; axis: Axis },
  { scale, offset }: Grid,
): number {
  return position * scale + offset[axis];
}
