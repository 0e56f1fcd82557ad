// What the eye compares in a drawing: things that share a middle, and things of one size.

import type { Edge, Link } from './edges';
import type { Figure } from './figure';
import { isOval } from './trace';
import { AXES, SAME } from './units';

export type Span = readonly [low: Edge, high: Edge];

/** Two spans that are alike in the design, and how much it matters that they stay so. */
export interface Likeness {
  kind: 'middle' | 'size';
  spans: readonly [Span, Span];
  weight: number;
}

export interface Likenesses {
  pairs: Likeness[];
  /** From side to side of each contour, and of the whole. */
  extents: Span[];
  /** The innermost span on each axis about which the whole drawing is symmetric. */
  mirrors: Span[];
}

/** On the scale of the weights in wishes.ts. */
const WEIGHTS = {
  mirror: 1500,
  round: 800,
  square: 60,
  ownMirror: 25,
  twins: 20,
  middle: 3,
  spacing: 3,
  size: 1.5,
};

export const sizeOfSpan = (span: Span): number => span[1].position - span[0].position;
export const middleOfSpan = (span: Span): number => (span[0].position + span[1].position) / 2;

/**
 * Edges in order, paired with their mirror images from the inside out; nothing if one has none. An
 * edge that lies on another needs no image: it is a seam where a shape overlaps itself.
 */
function mirrorPairs(edges: Edge[]): Span[] {
  const twice = (edges[0]?.position ?? 0) + (edges.at(-1)?.position ?? 0);
  const spans: Span[] = [];
  for (const edge of edges) {
    const images = edges.filter(
      ({ position }) => Math.abs(position + edge.position - twice) < 3 * SAME,
    );
    if (images.length === 0) return [];
    const image = images.find(({ facing }) => facing !== edge.facing);
    if (image && image.index > edge.index) spans.push([edge, image]);
  }
  return spans.reverse();
}

/** Edges can mirror each other by chance. In a symmetric drawing they are as long as each other, too. */
function isTrueMirror(spans: Span[]): boolean {
  let unlike = 0;
  let total = 0;
  for (const { 0: low, 1: high } of spans) {
    unlike += Math.abs(low.weight - high.weight);
    total += low.weight + high.weight;
  }
  return unlike < total / 10;
}

function extentOf(edges: Edge[]): Span | undefined {
  const low = edges[0];
  const high = edges.at(-1);
  return low && high && low.facing !== high.facing ? [low, high] : undefined;
}

/** Sorts spans by a measure, and calls `tie` for each with the one before, where they agree. */
function chain(
  spans: Span[],
  measure: (span: Span) => number,
  tie: (a: Span, b: Span) => void,
): void {
  const sorted = spans.toSorted((a, b) => measure(a) - measure(b));
  sorted.forEach((span, at) => {
    const before = sorted[at - 1];
    if (before && measure(span) - measure(before) < SAME) tie(before, span);
  });
}

export function findLikenesses(edges: Edge[], links: Link[]): Likenesses {
  const pairs = new Map<string, Likeness>();
  const tie = (kind: Likeness['kind'], weight: number, a: Span, b: Span): void => {
    if (a[0] === b[0] && a[1] === b[1]) return;
    const key = `${kind}${a[0].index} ${a[1].index} ${b[0].index} ${b[1].index}`;
    if (weight > (pairs.get(key)?.weight ?? 0)) pairs.set(key, { kind, spans: [a, b], weight });
  };
  const mirror = (own: Edge[], weight: number): Span[] => {
    const spans = mirrorPairs(own);
    const held = isTrueMirror(spans) ? weight : WEIGHTS.ownMirror;
    for (const span of spans) tie('middle', held, spans[0] as Span, span);
    return spans.slice(0, 1);
  };

  const byFigure = new Map<Figure, [Edge[], Edge[]]>();
  for (const edge of edges) {
    for (const { figure } of edge.runs) {
      const own = byFigure.get(figure) ?? [[], []];
      byFigure.set(figure, own);
      if (own[edge.axis].at(-1) !== edge) own[edge.axis].push(edge);
    }
  }
  const extents = new Map<number, Span>();
  const addExtents = (own: Edge[][], weight: number): void => {
    const spans = own.flatMap((list) => [extentOf(list)].filter((span) => span !== undefined));
    for (const span of spans) extents.set(span[0].index * 65536 + span[1].index, span);
    const [across, down] = spans;
    if (across && down && Math.abs(sizeOfSpan(across) - sizeOfSpan(down)) < 2 * SAME)
      tie('size', weight, across, down);
  };
  const circles: Span[] = [];
  for (const [figure, own] of byFigure) {
    const isCurved = figure.legs.every((leg) => leg.length === 4);
    const across = isOval(figure) ? extentOf(own[0]) : undefined;
    if (across) circles.push(across);
    addExtents(own, isCurved ? WEIGHTS.round : WEIGHTS.square);
    for (const list of own) if (list.length > 2) mirror(list, WEIGHTS.ownMirror);
  }
  const whole = AXES.map((axis) => edges.filter((edge) => edge.axis === axis));
  addExtents(whole, WEIGHTS.size);
  const mirrors = whole.flatMap((list) => mirror(list, WEIGHTS.mirror));

  chain(circles, sizeOfSpan, (a, b) => tie('size', WEIGHTS.twins, a, b));
  chain([...extents.values()], sizeOfSpan, (a, b) => tie('size', WEIGHTS.size, a, b));
  for (const axis of AXES) {
    const spansOf = (isGap: boolean): Span[] =>
      links
        .filter(({ low, kind }) => low.axis === axis && (kind === 'gap') === isGap)
        .filter(
          ({ low, high }) => low.facing !== high.facing && high.position - low.position > SAME,
        )
        .map(({ low, high }) => [low, high]);
    const own = [...extents.values()].filter((span) => span[0].axis === axis);
    chain([...spansOf(false), ...own], middleOfSpan, (a, b) => tie('middle', WEIGHTS.middle, a, b));
    chain(spansOf(true), sizeOfSpan, (a, b) => tie('size', WEIGHTS.spacing, a, b));
  }
  return { pairs: [...pairs.values()], extents: [...extents.values()], mirrors };
}
