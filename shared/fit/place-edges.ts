// Chooses a boundary between pixels for every edge, at one size.

import { type Drift, worstDrift } from './drift';
import type { Link } from './edges';
import type { Grid } from './grid';
import { atLeast, settlingOrder, solve, type Wish } from './solve';
import type { Study } from './study';
import { SAME, SIDE } from './units';
import { choicesFor, wishesFor } from './wishes';

/** The share of a block of pixels that may gain or lose ink. The estimate runs about 0.05 low. */
const DRIFT_LIMIT = 0.27;
const DRIFT_ROUNDS = 5;
/** Above this size, a drift of a pixel is not worth a second search. */
const DRIFT_SIDE = 96;

/** One order serves every size. It comes from this one, so that it does not matter which is first. */
const USUAL_GRID: Grid = { scale: 1.25, offset: [0, 0], pixels: [30, 30], hairline: 0.49 };
const orders = new WeakMap<Study, number[]>();

/** That one of the edges in a block go back. It yields to squares, circles, symmetry and lines. */
function wishAgainst({ change, causes }: Drift, places: number[]): Wish {
  const terms = causes.map(({ edge, effect }) => ({
    unknown: edge.index,
    factor: -Math.sign(change) * effect,
    from: places[edge.index] as number,
  }));
  return atLeast(terms, -0.06, 400);
}

/** A hairline that was given no pixel keeps its width, beside whichever of its sides shows more. */
function withHairlines(links: Link[], whole: number[], grid: Grid): number[] {
  const places = [...whole];
  for (const { low, high, kind } of links) {
    const width = high.position - low.position;
    const place = whole[low.index] as number;
    if (kind === 'gap' || kind === 'stroke' || width <= SAME || place !== whole[high.index])
      continue;
    const pixels = Math.min(grid.hairline, width * grid.scale);
    const lead = low.weight - high.weight;
    if (Math.abs(lead) > 0.01 ? lead > 0 : low.position + high.position < SIDE)
      places[high.index] = place + pixels;
    else places[low.index] = place - pixels;
  }
  return places;
}

/** Where each edge goes, in pixels. */
export function placeEdges(study: Study, grid: Grid): number[] {
  const { edges, links } = study;
  const wishes = wishesFor(study, grid);
  const choices = edges.map((edge) => choicesFor(edge, grid));
  const order = orders.get(study) ?? settlingOrder(edges.length, wishesFor(study, USUAL_GRID));
  orders.set(study, order);

  let places = solve(choices, wishes, order);
  let best = { places, change: Infinity };
  for (let round = 0; Math.max(...grid.pixels) <= DRIFT_SIDE; round++) {
    const drift = worstDrift(edges, places, grid, DRIFT_LIMIT);
    const change = Math.abs(drift?.change ?? 0);
    if (change < best.change - 0.01) best = { places, change };
    if (!drift || round === DRIFT_ROUNDS) break;
    wishes.push(wishAgainst(drift, places));
    const again = solve(choices, wishes, order);
    if (again.every((place, at) => place === places[at])) break;
    places = again;
  }
  return withHairlines(links, best.places, grid);
}
