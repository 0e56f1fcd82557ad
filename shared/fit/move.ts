// Moves every knot to where the placed edges take it.

import { type Figure, fittedWidth } from './figure';
import { exactPosition, type Grid } from './grid';
import type { Span } from './likenesses';
import { type Bank, CLEAR_PIXELS } from './narrows';
import type { Study } from './study';
import { depthOf, type Handle, type Tie } from './ties';
import type { Knot } from './trace';
import { AXES, type Axis } from './units';

/** A number for each knot, by its index: across, then down. */
export type Field = [number[], number[]];

/** The furthest that a corner is pushed to keep a gap open, in each round. */
const PUSH_PIXELS = 0.25;
const PUSH_ROUNDS = 2;

const fieldOf = (count: number): Field => [new Array(count).fill(0), new Array(count).fill(0)];

function shiftOfMiddle(span: Span | undefined, places: number[], grid: Grid): number {
  let shift = 0;
  for (const edge of span ?? [])
    shift += ((places[edge.index] as number) - exactPosition(edge, grid)) / 2;
  return shift;
}

/** How far the middle of each handle's line moves, and last, how far the drawing as a whole does. */
function shiftsOf(study: Study, axis: Axis, places: number[], grid: Grid): number[] {
  const shifts = study.handles[axis].map(({ run, edge }) => {
    const { figure, facing } = run;
    const growth = fittedWidth(figure, grid) - figure.width * grid.scale;
    const shift = (places[edge.index] as number) - exactPosition(run, grid);
    return shift + facing * (figure.isStroke ? run.inset : 0.5) * growth;
  });
  const mirror = study.likenesses.mirrors.find((span) => span[0].axis === axis);
  return [...shifts, shiftOfMiddle(mirror, places, grid)];
}

/** Holds a corner or tip back, so that ink which was inside the picture stays inside. */
function keepInside(figure: Figure, knot: Knot, axis: Axis, grid: Grid, moved: number): number {
  const isMitred = figure.layer.shape.stroke?.join === 'miter';
  const reach = figure.isStroke ? Math.max(1, isMitred ? Math.abs(knot.mitre[axis]) : 0) / 2 : 0;
  const exact = knot.at[axis] * grid.scale + grid.offset[axis];
  const before = reach * figure.width * grid.scale;
  const after = reach * fittedWidth(figure, grid);
  const least = Math.min(0, exact - before) + after;
  const most = Math.max(grid.pixels[axis], exact + before) - after;
  return Math.min(most, Math.max(least, moved));
}

/** Adds to `pushes` what would reopen the gaps that have shrunk. False if none has. */
function pushApart(study: Study, moved: Field, grid: Grid, pushes: Field): boolean {
  const { scale } = grid;
  const { knotCount, narrows } = study;
  let wanted: Field | undefined;
  let votes: Field | undefined;
  for (const { from, to, across, width, corners } of narrows) {
    if (corners.length === 0 || width * scale > CLEAR_PIXELS + 1) continue;
    const reachOf = ({ figure, knots, blend }: Bank, sign: number): number => {
      let reach = figure.isStroke ? -fittedWidth(figure, grid) / 2 : 0;
      knots.forEach(({ index }, at) => {
        const along =
          (moved[0][index] as number) * across[0] + (moved[1][index] as number) * across[1];
        reach += sign * along * (blend[at] as number);
      });
      return reach;
    };
    const lack = Math.min(CLEAR_PIXELS, width * scale) - reachOf(to, 1) - reachOf(from, -1);
    if (lack < 0.03) continue;
    let power = 0.05;
    for (const { effect } of corners) power += effect * effect;
    wanted ??= fieldOf(knotCount);
    votes ??= fieldOf(knotCount);
    for (const { axis, index, effect } of corners) {
      const vote = Math.abs(effect) * lack;
      wanted[axis][index] = (wanted[axis][index] as number) + (vote * lack * effect) / power;
      votes[axis][index] = (votes[axis][index] as number) + vote;
    }
  }
  if (!wanted || !votes) return false;
  for (const axis of AXES) {
    for (let index = 0; index < knotCount; index++) {
      const push = (wanted[axis][index] as number) / (votes[axis][index] || 1);
      pushes[axis][index] =
        (pushes[axis][index] as number) + Math.min(PUSH_PIXELS, Math.max(-PUSH_PIXELS, push));
    }
  }
  return true;
}

/** Each figure is first given its fitted weight all round, and then carried along by the edges. */
export function moveKnots(study: Study, places: number[], grid: Grid): Field {
  const { figures, handles, knotCount, ties } = study;
  const { scale, offset } = grid;
  const weighted = fieldOf(knotCount);
  const shifts = fieldOf(knotCount);
  for (const axis of AXES) {
    const pulls = shiftsOf(study, axis, places, grid);
    for (const figure of figures) {
      const width = fittedWidth(figure, grid);
      const thinning = depthOf(figure, figure.width * scale - width);
      for (const { index, at, mitre } of figure.knots) {
        const from = at[axis] * scale + offset[axis] + mitre[axis] * thinning;
        const tie = ties[axis][index] as Tie;
        let shift = 0;
        if (tie.kind === 'edge') {
          const { run, edge } = handles[axis][tie.handle] as Handle;
          shift = (places[edge.index] as number) + run.facing * run.inset * width - from;
        } else if (tie.kind === 'near') {
          shift = shiftOfMiddle(tie.about, places, grid);
          for (let handle = 0; handle < pulls.length; handle++)
            shift += (pulls[handle] as number) * (tie.shares[handle] as number);
        }
        weighted[axis][index] = from;
        shifts[axis][index] = shift;
      }
    }
  }

  const moved = fieldOf(knotCount);
  const settle = (axis: Axis): void => {
    const from = weighted[axis];
    const to = moved[axis];
    for (const figure of figures) {
      for (const knot of figure.knots) {
        const { index } = knot;
        const shifted = (from[index] as number) + (shifts[axis][index] as number);
        const isFree = ties[axis][index]?.kind === 'near';
        to[index] = isFree ? keepInside(figure, knot, axis, grid, shifted) : shifted;
      }
    }
    const shiftAt = (index: number): number => (to[index] as number) - (from[index] as number);
    ties[axis].forEach((tie, index) => {
      if (tie.kind === 'with') to[index] = to[tie.leader] as number;
    });
    ties[axis].forEach((tie, index) => {
      if (tie.kind === 'between')
        to[index] =
          (from[index] as number) +
          shiftAt(tie.from) * (1 - tie.share) +
          shiftAt(tie.to) * tie.share;
    });
  };
  AXES.forEach(settle);
  for (let round = 0; round < PUSH_ROUNDS && pushApart(study, moved, grid, shifts); round++)
    AXES.forEach(settle);
  return moved;
}
