import type { Run } from './runs';
import { isOval } from './trace';
import { type Axis, LINE_SLACK, SAME, WIDEST_STEM } from './units';

/** Runs that line up and face the same way. They move as one, so what was aligned stays so. */
export interface Edge {
  /** Its place among the edges of both axes. */
  index: number;
  axis: Axis;
  position: number;
  facing: number;
  runs: Run[];
  /** How much it shows: its length, by the strength of its paint. */
  weight: number;
}

/** Two edges with nothing between them, somewhere along their length. */
export interface Link {
  low: Edge;
  high: Edge;
  /**
   * What they are the sides of: a stroke; a filled line of its contour's usual width, or of another;
   * a line cut out of ink; a strip of colour; or anything else.
   */
  kind: 'stroke' | 'line' | 'stem' | 'cut' | 'strip' | 'gap';
  /** How far they run side by side, by the strength of their paint. */
  length: number;
  /** Whether both have the same solid colour, so that their ink may overlap unseen. */
  isAlike: boolean;
}

/** Edges further apart than this do not affect how each other looks. */
const REACH = 8;

/** Gathers one axis's runs into edges, and adds them to `edges`. */
export function gatherEdges(runs: Run[], edges: Edge[]): Map<Run, Edge> {
  const edgeOf = new Map<Run, Edge>();
  const latest = new Map<number, Edge>();
  for (const run of runs) {
    const { axis, position, facing } = run;
    let edge = latest.get(facing);
    if (!edge || position - (edge.runs[0] as Run).position > SAME) {
      edge = { index: edges.length, axis, position, facing, runs: [], weight: 0 };
      edges.push(edge);
      latest.set(facing, edge);
    }
    const weight = (run.straight + (run.to - run.from - run.straight) / 3 + 0.01) * strengthOf(run);
    edge.weight += weight;
    edge.position += ((position - edge.position) * weight) / edge.weight;
    edge.runs.push(run);
    edgeOf.set(run, edge);
  }
  return edgeOf;
}

const strengthOf = (run: Run): number => run.figure.layer.strength;

function colorOf({ figure }: Run): unknown {
  const { fill, stroke } = figure.layer.shape;
  const paint = stroke?.paint ?? fill;
  return paint && 'hex' in paint && figure.layer.strength === 1 ? paint.hex : paint;
}

function kindOf(low: Run, high: Run): Link['kind'] {
  const width = high.position - low.position;
  if (width > WIDEST_STEM) return 'gap';
  const isLine = ({ figure }: Run): boolean => Math.abs(figure.width - width) < width * LINE_SLACK;
  const isCut = ({ figure }: Run): boolean => Math.abs(figure.width + width) < width * LINE_SLACK;
  if (low.figure.layer === high.figure.layer) {
    if (low.figure.isStroke) return 'gap';
    // A disc is no line: its width may give way, to keep it centred.
    if (low.figure === high.figure && isOval(low.figure)) return 'strip';
    if (low.facing > high.facing) return isLine(low) || isLine(high) ? 'line' : 'stem';
    return low.facing < high.facing && (isCut(low) || isCut(high)) ? 'cut' : 'gap';
  }
  return low.facing === high.facing && colorOf(low) !== colorOf(high) ? 'strip' : 'gap';
}

const RANK: Record<Link['kind'], number> = {
  gap: 0,
  strip: 1,
  cut: 2,
  stem: 3,
  line: 4,
  stroke: 5,
};

/** `runs` are one axis's, in order of position. */
export function findLinks(runs: Run[], edgeOf: ReadonlyMap<Run, Edge>): Link[] {
  const links = new Map<number, Link>();
  const add = (from: Run, to: Run, kind: Link['kind'], overlap: number): void => {
    const low = edgeOf.get(from) as Edge;
    const high = edgeOf.get(to) as Edge;
    if (low === high) return;
    const length = Math.max(0, overlap) * Math.min(strengthOf(from), strengthOf(to));
    const key = low.index * 65536 + high.index;
    const known = links.get(key);
    const isAlike = colorOf(from) === colorOf(to) && known?.isAlike !== false;
    if (!known || RANK[kind] > RANK[known.kind])
      links.set(key, { low, high, kind, length, isAlike });
    else if (kind === known.kind) Object.assign(known, { length: known.length + length, isAlike });
  };
  runs.forEach((low, at) => {
    if (low.twin) add(low, low.twin, 'stroke', low.to - low.from);
    const between: Run[] = [];
    for (let next = at + 1; next < runs.length; next++) {
      const high = runs[next] as Run;
      const width = high.position - low.position;
      if (width > REACH) break;
      const from = Math.max(low.from, high.from);
      const to = Math.min(low.to, high.to);
      // Shapes that abut must not part, even if they only meet at a corner.
      if (width <= SAME && to - from > -SAME) add(low, high, 'gap', to - from);
      if (width <= SAME || to - from < -SAME) continue;
      const kind = kindOf(low, high);
      if (to - from < SAME) {
        // A stem goes on being one where something joins it.
        if (kind === 'line') add(low, high, kind, 0);
        continue;
      }
      const isHidden = between.some(
        (run) =>
          run.position < high.position - SAME &&
          run.from <= from + SAME &&
          run.to >= to - SAME &&
          (RANK[kind] < RANK.stem || run.figure.layer === low.figure.layer),
      );
      if (isHidden) continue;
      if (high !== low.twin) add(low, high, kind, to - from);
      between.push(high);
    }
  });
  return [...links.values()];
}

/** An edge across and an edge down that meet, or are joined by a curve. */
export type Corner = readonly [Edge, Edge];

export function findCorners(edges: Edge[]): Corner[] {
  const strong = edges.filter(({ weight }) => weight > 0.7);
  const reaches = (run: Run, position: number): boolean => {
    const slack = run.straight > 0 ? 1.5 : 0.5 + (run.to - run.from) ** 2 / 2.4;
    return position > run.from - slack && position < run.to + slack;
  };
  const corners: Corner[] = [];
  for (const a of strong) {
    for (const b of strong) {
      if (a.axis >= b.axis) continue;
      const meet =
        a.runs.some((run) => reaches(run, b.position)) &&
        b.runs.some((run) => reaches(run, a.position));
      if (meet) corners.push([a, b]);
    }
  }
  return corners;
}
