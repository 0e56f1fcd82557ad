// Estimates, without drawing, where placed edges together have moved too much ink.

import type { Edge } from './edges';
import { exactPosition, type Grid } from './grid';
import { otherAxis } from './units';

/** A block of pixels that has gained or lost ink. */
export interface Drift {
  /** How much, as a share of the block; negative for a loss. */
  change: number;
  /** The edges in it, the most telling first, with the change for each pixel that they move. */
  causes: { edge: Edge; effect: number }[];
}

const BLOCK = 4;

/** A band of ink that one run adds or takes away. Pairs are the run's axis, then the other. */
interface Strip {
  edge: Edge;
  before: number;
  after: number;
  from: number;
  to: number;
  strength: number;
}

const overlap = (from: number, to: number, start: number): number =>
  Math.max(0, Math.min(to, start + BLOCK) - Math.max(from, start));

function stripsOf(edges: Edge[], places: number[], grid: Grid): Strip[] {
  const strips: Strip[] = [];
  for (const edge of edges) {
    const before = exactPosition(edge, grid);
    const after = places[edge.index] as number;
    const offset = grid.offset[otherAxis(edge.axis)];
    if (Math.abs(after - before) < 0.05) continue;
    for (const { from, to, figure } of edge.runs) {
      const { strength } = figure.layer;
      strips.push({
        edge,
        before,
        after,
        from: from * grid.scale + offset,
        to: to * grid.scale + offset,
        strength,
      });
    }
  }
  return strips;
}

/** The worst block, if it has changed by more than `limit`. */
export function worstDrift(
  edges: Edge[],
  places: number[],
  grid: Grid,
  limit: number,
): Drift | undefined {
  const isFar = (edge: Edge): boolean =>
    Math.abs((places[edge.index] as number) - exactPosition(edge, grid)) > limit * 2;
  if (!edges.some(isFar)) return undefined;
  const strips = stripsOf(edges, places, grid);
  const { 0: width, 1: height } = grid.pixels;
  const changes = new Float32Array(width * height);
  for (const { edge, before, after, from, to, strength } of strips) {
    const low = Math.min(before, after);
    const high = Math.max(before, after);
    const gain = (edge.facing * Math.sign(before - after) * strength) / (BLOCK * BLOCK);
    const lastAcross = Math.min(high, grid.pixels[edge.axis]);
    const lastAlong = Math.min(to, grid.pixels[otherAxis(edge.axis)]);
    for (let across = Math.max(0, Math.floor(low) - BLOCK + 1); across < lastAcross; across++) {
      const depth = overlap(low, high, across) * gain;
      for (let along = Math.max(0, Math.floor(from) - BLOCK + 1); along < lastAlong; along++) {
        const at = edge.axis === 0 ? along * width + across : across * width + along;
        changes[at] = (changes[at] as number) + depth * overlap(from, to, along);
      }
    }
  }
  let worst = 0;
  for (let at = 1; at < changes.length; at++)
    if (Math.abs(changes[at] as number) > Math.abs(changes[worst] as number)) worst = at;
  const change = changes[worst] as number;
  if (!(Math.abs(change) > limit)) return undefined;

  const corner = [worst % width, Math.floor(worst / width)] as const;
  const effects = new Map<Edge, number>();
  for (const { edge, before, after, from, to, strength } of strips) {
    if (overlap(Math.min(before, after), Math.max(before, after), corner[edge.axis]) === 0)
      continue;
    const length = overlap(from, to, corner[otherAxis(edge.axis)]);
    effects.set(
      edge,
      (effects.get(edge) ?? 0) - (edge.facing * length * strength) / (BLOCK * BLOCK),
    );
  }
  const causes = [...effects].map(([edge, effect]) => ({ edge, effect }));
  return { change, causes: causes.sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect)) };
}
