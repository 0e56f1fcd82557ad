// Keeps a symmetric part, such as an arrowhead, symmetric when what lies around it is not.

import type { Figure } from './figure';
import { middleOfSpan, type Span } from './likenesses';
import type { Run } from './runs';
import type { Tie } from './ties';
import { distance, type Knot } from './trace';
import { type Axis, otherAxis, type Pair, SAME } from './units';

/** Each of a figure's points with its mirror image, and the middle; nothing if one has no image. */
function imagesOf(
  { knots }: Figure,
  axis: Axis,
): { middle: number; pairs: [Knot, Knot][] } | undefined {
  const points = knots.filter(({ isControl }) => !isControl);
  const positions = points.map(({ at }) => at[axis]);
  const middle = (Math.min(...positions) + Math.max(...positions)) / 2;
  const along = otherAxis(axis);
  const pairs: [Knot, Knot][] = [];
  for (const knot of points) {
    const image = points.find(
      ({ at }) =>
        Math.abs(at[axis] + knot.at[axis] - 2 * middle) < 2 * SAME &&
        Math.abs(at[along] - knot.at[along]) < 2 * SAME,
    );
    if (!image) return undefined;
    if (knot.index <= image.index) pairs.push([knot, image]);
  }
  return { middle, pairs };
}

/** How far a span's nearest run lies from a figure, along the span's edges. */
function remoteness(span: Span, { low, high }: Figure): number {
  const along = otherAxis(span[0].axis);
  let least = Infinity;
  for (const { from, to } of span[0].runs)
    least = Math.min(least, Math.max(0, from - high[along], low[along] - to));
  return least;
}

/** Evens out the ties of mirrored corners. They centre on whichever of `spans` shares their middle. */
export function mirrorTies(figure: Figure, axis: Axis, spans: Span[], ties: [Tie[], Tie[]]): void {
  const isFree = ({ index }: Knot): boolean => ties[axis][index]?.kind === 'near';
  const images = figure.knots.some(isFree) ? imagesOf(figure, axis) : undefined;
  if (!images) return;
  const about = spans
    .filter((span) => span[0].axis === axis && Math.abs(middleOfSpan(span) - images.middle) < SAME)
    .find((span) => remoteness(span, figure) < 2);
  for (const [knot, image] of images.pairs) {
    for (const direction of about ? [axis, otherAxis(axis)] : [otherAxis(axis)]) {
      const own = ties[direction][knot.index];
      const other = ties[direction][image.index];
      if (own?.kind !== 'near' || other?.kind !== 'near') continue;
      const sign = direction === axis ? -1 : 1;
      const shares = own.shares.map(
        (share, at) => (share + sign * (other.shares[at] as number)) / 2,
      );
      other.shares = shares.map((share) => sign * share);
      own.shares = shares;
      if (direction === axis) own.about = other.about = about;
    }
  }
}

/**
 * The two halves of a symmetric drawing are often built of different curves, so that a run is found
 * in only one. Placing it would make them differ, so it is dropped. `runs` are in order of position.
 */
export function withoutLopsidedRuns(runs: Run[]): Run[] {
  const twice = (runs[0]?.position ?? 0) + (runs.at(-1)?.position ?? 0);
  const lone = runs.filter(
    ({ position, facing, from, to }) =>
      !runs.some(
        (run) =>
          run.facing !== facing &&
          Math.abs(run.position + position - twice) < 3 * SAME &&
          Math.abs(run.from - from) + Math.abs(run.to - to) < 1.5,
      ),
  );
  const hasImage = ({ figure, axis, knots: [knot], straight }: Run): boolean => {
    const image: Pair = [...(knot as Knot).at];
    image[axis] = twice - image[axis];
    const isAside = distance((knot as Knot).at, image) > 1;
    return straight < 1 && isAside && figure.knots.some(({ at }) => distance(at, image) < 0.4);
  };
  return lone.every(hasImage) ? runs.filter((run) => !lone.includes(run)) : runs;
}
