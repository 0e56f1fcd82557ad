import { type Corner, type Edge, findCorners, findLinks, gatherEdges, type Link } from './edges';
import { type Figure, figuresOf, type Layer } from './figure';
import { findLikenesses, type Likenesses, type Span } from './likenesses';
import { mirrorTies, withoutLopsidedRuns } from './mirror';
import { findNarrows, type Narrow } from './narrows';
import { findRuns } from './runs';
import { type Handle, joinSharedCorners, type Tie, tieKnots } from './ties';
import type { Knot } from './trace';
import { AXES } from './units';

/** All that is known about a drawing before a size is chosen. Pairs are across, then down. */
export interface Study {
  figures: Figure[];
  figuresIn: ReadonlyMap<Layer, Figure[]>;
  edges: Edge[];
  links: Link[];
  likenesses: Likenesses;
  handles: [Handle[], Handle[]];
  knotCount: number;
  /** By the index of the knot. */
  ties: [Tie[], Tie[]];
  corners: Corner[];
  narrows: Narrow[];
}

/**
 * Makes a measured width exact: that of a straight stem, or else a quarter of the design's pixel.
 * A line that is neither follows the nearest whole number of those pixels.
 */
function settleWidth(figure: Figure, stems: number[], designPixel: number): void {
  const measured = figure.gauge;
  if (figure.isStroke || measured === 0) return;
  const quarter = (Math.round((measured / designPixel) * 4) * designPixel) / 4;
  const miss = (width: number): number => Math.abs(width / measured - 1);
  const stem = stems.reduce((best, width) => (miss(width) < miss(best) ? width : best), 0);
  const exact = miss(stem) < 0.07 ? stem : miss(quarter) < 0.04 ? quarter : undefined;
  const whole = Math.max(1, Math.round(measured / designPixel)) * designPixel;
  figure.gauge = exact ?? (miss(stem) < 0.45 ? stem : miss(whole) < 0.45 ? whole : measured);
  if (exact) figure.width = Math.sign(figure.width) * exact;
}

/** `designPixel` is the length of one of the design's own pixels. */
export function studyLayers(layers: Layer[], designPixel: number): Study {
  const figuresIn = new Map(layers.map((layer) => [layer, figuresOf(layer)]));
  const figures = [...figuresIn.values()].flat();
  let knotCount = 0;
  for (const { knots } of figures) for (const knot of knots) knot.index = knotCount++;
  const edges: Edge[] = [];
  const links: Link[] = [];
  const handles: Study['handles'] = [[], []];
  const onEdge = [new Map<Knot, number>(), new Map<Knot, number>()] as const;
  for (const axis of AXES) {
    const runs = withoutLopsidedRuns(
      figures.flatMap((figure) => findRuns(figure, axis)).sort((a, b) => a.position - b.position),
    );
    const edgeOf = gatherEdges(runs, edges);
    links.push(...findLinks(runs, edgeOf));
    for (const run of runs) {
      const handle = handles[axis].push({ run, edge: edgeOf.get(run) as Edge }) - 1;
      for (const knot of run.knots) if (!onEdge[axis].has(knot)) onEdge[axis].set(knot, handle);
    }
  }
  const stems = links
    .filter(({ kind, low }) => kind !== 'gap' && low.runs.some(({ straight }) => straight > 0))
    .map(({ low, high }) => high.position - low.position);
  for (const figure of figures) settleWidth(figure, stems, designPixel);
  const ties: Study['ties'] = [[], []];
  for (const figure of figures)
    for (const axis of AXES)
      ties[axis].push(...tieKnots(figure, axis, handles[axis], onEdge[axis]));
  const likenesses = findLikenesses(edges, links);
  const lines = links
    .filter(({ kind }) => kind !== 'gap')
    .map(({ low, high }): Span => [low, high]);
  const spans = [...lines, ...likenesses.extents];
  for (const figure of figures) for (const axis of AXES) mirrorTies(figure, axis, spans, ties);
  joinSharedCorners(figures, ties);
  return {
    figures,
    figuresIn,
    edges,
    links,
    likenesses,
    handles,
    knotCount,
    ties,
    corners: findCorners(edges),
    narrows: findNarrows(figures, ties),
  };
}
