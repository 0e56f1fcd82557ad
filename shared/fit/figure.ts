import type { Contour } from '../svg/outline';
import type { Shape, Stroke } from '../svg/scene';
import { findBands } from './bands';
import { type Chord, chordsOf } from './chords';
import type { Grid } from './grid';
import { distance, type Trace, traceContour } from './trace';
import { AXES, type Pair, SAME, wholeWidth } from './units';

/** A shape to fit. */
export interface Layer {
  shape: Shape;
  /** How strongly its edges show, from 0 to 1. At 0 it has no say, and only moves with the rest. */
  strength: number;
}

/** One contour of a layer, with the line that it draws or borders. */
export interface Figure extends Trace {
  layer: Layer;
  chords: Chord[];
  /** The corners of a box that holds its knots. */
  low: Pair;
  high: Pair;
  /** Whether the contour is a stroke's middle, and not the border of a fill. */
  isStroke: boolean;
  /** 1 if a fill's ink lies to its right, and -1 if to its left. */
  inkSide: number;
  /** The line's width: negative if it is cut out of ink, and 0 if there is no line. */
  width: number;
  /** The width whose rounding the line follows. A diagonal is often drawn a little off its set's weight. */
  gauge: number;
  /** How much of a fill's contour borders the line. */
  bandLength: number;
}

/** Round ends that meet look the same as a round join, and many circles are drawn so. */
function isLoop({ start, segments, closed }: Contour, { cap, join }: Stroke): boolean {
  const end = segments.at(-1)?.at(-1) ?? start;
  return (
    closed ||
    (cap === 'round' && join === 'round' && segments.length > 1 && distance(start, end) < SAME)
  );
}

export function figuresOf(layer: Layer): Figure[] {
  const { outline, stroke, evenOdd } = layer.shape;
  const traces = outline.map((contour) =>
    traceContour(contour, !stroke || isLoop(contour, stroke)),
  );
  const chords = traces.map(chordsOf);
  const bands = stroke || layer.strength === 0 ? [] : findBands(chords, evenOdd);
  return traces.map(({ knots, legs, closed }, at) => {
    const band = bands[at];
    const width = stroke?.width ?? band?.width ?? 0;
    const low: Pair = [Infinity, Infinity];
    const high: Pair = [-Infinity, -Infinity];
    for (const knot of knots) {
      for (const axis of AXES) {
        low[axis] = Math.min(low[axis], knot.at[axis]);
        high[axis] = Math.max(high[axis], knot.at[axis]);
      }
    }
    return {
      chords: chords[at] as Chord[],
      low,
      high,
      knots,
      legs,
      closed,
      layer,
      isStroke: stroke !== undefined,
      inkSide: band?.inkSide ?? 1,
      width,
      gauge: Math.abs(width),
      bandLength: band?.length ?? 0,
    };
  });
}

/** The width of a figure's line once fitted, in pixels. */
export function fittedWidth(
  { width, gauge, isStroke, layer }: Figure,
  { scale, hairline }: Grid,
): number {
  const pixels = gauge * scale;
  if (layer.strength === 0 || (pixels < hairline && !isStroke)) return width * scale;
  return (width / gauge) * wholeWidth(pixels);
}
