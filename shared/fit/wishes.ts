// What is asked of the edges at one size. A weight is the cost of missing by one pixel; moving an
// ordinary edge by half a pixel costs about a half.

import type { Edge, Link } from './edges';
import { exactPosition, type Grid } from './grid';
import { middleOfSpan, sizeOfSpan } from './likenesses';
import { CLEAR_PIXELS } from './narrows';
import { atLeast, type Choice, type Four, NONE, type Wish } from './solve';
import type { Study } from './study';
import type { Handle } from './ties';
import { LINE_SLACK, SAME, wholeWidth } from './units';

/** For each kind of line: the weight of its width, and the penalty for closing it. */
const LINES = {
  stroke: { weight: 5000, penalty: 0 },
  line: { weight: 600, penalty: 200 },
  stem: { weight: 25, penalty: 200 },
  cut: { weight: 25, penalty: 100 },
  strip: { weight: 8, penalty: 40 },
};
const WEIGHTS = { abutting: 200, touching: 4, ink: 200, centred: 4, level: 0.4, extent: 0.3 };
const PENALTIES = { closed: 150, crossed: 60, narrowed: 20, reordered: 1 };
/** The ink that two edges may gain or lose together, in pixels. */
const INK_PIXELS = 1.15;

/** In most sums, the first two edges are added and the last two subtracted. */
const SIGNS: Four = [1, 1, -1, -1];

const between = (low: Edge, high: Edge): Four => [high.index, NONE, low.index, NONE];

function wish(sum: Four, target: number, weight: number, least = -Infinity, penalty = 0): Wish {
  return { sum, factors: SIGNS, target, weight, slack: 0, least, penalty };
}

/** The boundaries near an edge, less those that would take its ink out of the picture. */
export function choicesFor(edge: Edge, grid: Grid): Choice[] {
  const side = grid.pixels[edge.axis];
  // The nudge sends every tie the same way.
  const exact = exactPosition(edge, grid) - 0.004;
  const weight = Math.min(2.5, 0.7 + edge.weight / 10);
  const choices: Choice[] = [];
  for (let value = Math.ceil(exact - 1.55); value < exact + 1.55; value++) {
    const isClipped = (value < 0 && exact > -0.1) || (value > side && exact < side + 0.1);
    const shift = Math.abs(value - exact);
    const excess = Math.max(0, shift - 0.55);
    if (!isClipped) choices.push({ value, cost: weight * (shift * shift + 16 * excess * excess) });
  }
  return choices;
}

/** A line that is drawn a little off its contour's weight must not be rounded another way for it. */
function usualWidth(low: Edge, high: Edge, { scale }: Grid): number {
  const pixels = (high.position - low.position) * scale;
  for (const { figure } of [...low.runs, ...high.runs]) {
    const usual = figure.gauge * scale;
    if (Math.abs(usual - pixels) < Math.min(0.5, pixels * LINE_SLACK)) return usual;
  }
  return pixels;
}

function linkWish({ low, high, kind, length, isAlike }: Link, grid: Grid): Wish {
  const sum = between(low, high);
  const width = high.position - low.position;
  const pixels = width * grid.scale;
  const shown = Math.min(1, 0.15 + length / 3);
  if (kind === 'stroke') return wish(sum, wholeWidth(pixels), LINES.stroke.weight);
  if (width <= SAME && isAlike && length > 0) {
    const overlap = low.facing > 0 ? sum : between(high, low);
    return wish(overlap, 0, WEIGHTS.touching, 0, PENALTIES.closed);
  }
  if (width <= SAME) return wish(sum, 0, length > 0 ? WEIGHTS.abutting : WEIGHTS.touching);
  if (pixels < grid.hairline) return wish(sum, pixels, 2 * shown, 0, PENALTIES.crossed);
  if (kind !== 'gap') {
    const { weight, penalty } = LINES[kind];
    const usual = kind === 'line' || kind === 'cut' ? usualWidth(low, high, grid) : pixels;
    return wish(
      sum,
      wholeWidth(usual),
      weight * shown,
      1,
      penalty * (kind === 'strip' ? shown : 1),
    );
  }
  const weight = shown / Math.max(1, pixels);
  if (low.facing >= high.facing) return wish(sum, pixels, weight, 0, PENALTIES.crossed);
  // A short sliver was hardly open to begin with.
  return wish(sum, pixels, weight, 1, PENALTIES.closed * (pixels < 0.8 ? shown / 5 : 1));
}

/** Two edges that are seen together may gain or lose only so much ink between them. */
function inkWish(a: Edge, b: Edge, grid: Grid): Wish {
  const isAlike = a.facing === b.facing;
  const sum: Four = isAlike ? [a.index, b.index, NONE, NONE] : between(b, a);
  const target = exactPosition(a, grid) + (isAlike ? 1 : -1) * exactPosition(b, grid);
  const result = wish(sum, target, WEIGHTS.ink);
  result.slack = INK_PIXELS;
  return result;
}

/** Keeps open the gaps that corners and tips cannot open by themselves. */
function narrowWishes({ narrows, handles }: Study, grid: Grid): Wish[] {
  const wishes = new Map<string, Wish>();
  for (const narrow of narrows) {
    let spare = 0.15 + Math.max(0, narrow.width * grid.scale - CLEAR_PIXELS);
    for (const { effect } of narrow.corners) spare += Math.abs(effect) * 0.25;
    if (spare > 0.9 || narrow.handles.length === 0) continue;
    const terms = narrow.handles.map(({ axis, index, effect }) => {
      const { edge } = handles[axis][index] as Handle;
      return { unknown: edge.index, factor: effect, from: exactPosition(edge, grid) };
    });
    const open = atLeast(terms, spare, PENALTIES.narrowed);
    // One gap is seen from many points.
    const key = `${open.sum.join()} ${Math.round(open.factors[0] * 4)}`;
    if (!wishes.has(key)) wishes.set(key, open);
  }
  return [...wishes.values()];
}

function likenessWishes({ likenesses }: Study, { scale, offset, pixels }: Grid): Wish[] {
  const wishes = likenesses.pairs.map(({ kind, spans: { 0: a, 1: b }, weight }) => {
    const sum: Four =
      kind === 'middle'
        ? [a[0].index, a[1].index, b[0].index, b[1].index]
        : [a[1].index, b[0].index, a[0].index, b[1].index];
    return wish(sum, 0, weight);
  });
  // Just under the true size, so that a tie shrinks.
  for (const span of likenesses.extents)
    wishes.push(wish(between(...span), sizeOfSpan(span) * scale - 0.02, WEIGHTS.extent));
  for (const span of likenesses.mirrors) {
    const { axis, index } = span[0];
    if (Math.abs(middleOfSpan(span) * scale + offset[axis] - pixels[axis] / 2) < SAME * scale)
      wishes.push(wish([index, span[1].index, NONE, NONE], pixels[axis], WEIGHTS.centred));
  }
  return wishes;
}

export function wishesFor(study: Study, grid: Grid): Wish[] {
  const { edges, links, corners } = study;
  const wishes = links.map((link) => linkWish(link, grid));
  for (const corner of corners) wishes.push(inkWish(corner[0], corner[1], grid));
  for (const { low, high, length } of links) {
    const isSlot = low.facing < high.facing && (high.position - low.position) * grid.scale < 4;
    if (isSlot && length > 1) wishes.push(inkWish(low, high, grid));
  }
  // Edges that do not face each other should still keep their order, and stay level if they were.
  edges.forEach((high, at) => {
    const low = edges[at - 1];
    if (low?.axis !== high.axis) return;
    const sum = between(low, high);
    const isLevel = high.position - low.position <= SAME;
    wishes.push(isLevel ? wish(sum, 0, WEIGHTS.level) : wish(sum, 0, 0, 0, PENALTIES.reordered));
  });
  return wishes.concat(likenessWishes(study, grid), narrowWishes(study, grid));
}
