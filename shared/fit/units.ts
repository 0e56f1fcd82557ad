/**
 * Art is studied once, whatever sizes are asked for, on a canvas whose shorter side is this long.
 * Lengths in this folder are in those units unless their name says pixels.
 */
export const SIDE = 24;

/** Positions nearer than this were meant to be the same. */
export const SAME = 0.04;

/** The widest thing that reads as a line rather than an area. */
export const WIDEST_STEM = 4.2;

/** A width within this share of a line's was meant to be that line's. */
export const LINE_SLACK = 0.13;

/** 0 is across and 1 is down. */
export type Axis = 0 | 1;
export type Pair = [number, number];

export const AXES: readonly Axis[] = [0, 1];

export const otherAxis = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

/**
 * The whole number of pixels that a width becomes. It depends on nothing else, which is what keeps
 * stems equal across a theme. Halves go to the even number, which can be centred in a picture of
 * even size. The steps lie a little off the halves, where common widths and scales do not land.
 */
export function wholeWidth(pixels: number): number {
  const below = Math.floor(pixels);
  return Math.max(1, below + Number(pixels - below > (below % 2 === 0 ? 0.56 : 0.44)));
}
