import { viewportCuts } from './designed-cuts';
import type { SvgElement } from './element';
import {
  diagonal,
  multiply,
  type Point,
  parseLength,
  parseViewBox,
  rotation,
  scaling,
  translation,
  viewMatrix,
} from './geometry';
import { type Contour, type Outline, stepsOf } from './outline';
import { type Piece, type Walk, type WalkState, withCuts } from './piece';

interface Vertex {
  point: Point;
  /** In radians: halfway between the way in and the way out. */
  angle: number;
}

const RADIANS_PER: Record<string, number> = { rad: 1, grad: Math.PI / 200, turn: 2 * Math.PI };

/** The direction from the first point to the next that differs from it. */
function headingOf([from, ...rest]: readonly Point[]): number | undefined {
  const to = rest.find(([x, y]) => x !== from?.[0] || y !== from[1]);
  return from && to && Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function verticesOf(contour: Contour): Vertex[] {
  const steps = stepsOf(contour);
  const points = [contour.start, ...steps.map((step) => step.at(-1) as Point)];
  return points.map((point, at) => {
    // The renderer that draws designs turns the end of a loop, but not its start, round the corner.
    const after = steps[at] ?? (contour.closed ? steps[0] : undefined);
    const back = headingOf(steps[at - 1]?.toReversed() ?? []);
    const leaving = headingOf(after ?? []);
    const arriving = back === undefined ? (leaving ?? 0) : back + Math.PI;
    const turn = (leaving ?? arriving) - arriving;
    return { point, angle: arriving + Math.atan2(Math.sin(turn), Math.cos(turn)) / 2 };
  });
}

function angleOf(orient: string, { angle }: Vertex, isStart: boolean): number {
  if (orient === 'auto') return angle;
  if (orient === 'auto-start-reverse') return isStart ? angle + Math.PI : angle;
  const unit = /[a-z]*$/.exec(orient)?.[0] ?? '';
  return (Number.parseFloat(orient) || 0) * (RADIANS_PER[unit] ?? Math.PI / 180);
}

function drawMarker(
  marker: SvgElement,
  vertex: Vertex,
  isStart: boolean,
  { style, matrix, viewport }: WalkState,
  walk: Walk,
): Piece[] {
  const { attributes } = marker;
  const across = (name: string): number | undefined =>
    parseLength(attributes.get(name), viewport.width);
  const down = (name: string): number | undefined =>
    parseLength(attributes.get(name), viewport.height);
  const port = { width: across('markerWidth') ?? 3, height: down('markerHeight') ?? 3 };
  if (!(port.width > 0 && port.height > 0)) return [];
  const box = parseViewBox(attributes.get('viewBox')) ?? { x: 0, y: 0, ...port };
  const [scaleX, , , scaleY] = viewMatrix(box, port, attributes.get('preserveAspectRatio'));
  const unit =
    attributes.get('markerUnits') === 'userSpaceOnUse'
      ? 1
      : (parseLength(style.get('stroke-width'), diagonal(viewport)) ?? 1);
  const placed = multiply(
    matrix,
    translation(...vertex.point),
    rotation(angleOf(attributes.get('orient') ?? '', vertex, isStart)),
    scaling(scaleX * unit, scaleY * unit),
    translation(-(across('refX') ?? 0), -(down('refY') ?? 0)),
  );
  const pieces = walk.content(marker, { matrix: placed, viewport, context: style });
  return withCuts(pieces, viewportCuts(marker, box, placed));
}

/** The markers on an outline, as pieces. */
export function markerPieces(outline: Outline, state: WalkState, walk: Walk): Piece[] {
  const [start, mid, end] = ['start', 'mid', 'end'].map((place) =>
    walk.find(state.style.get(`marker-${place}`), 'marker'),
  );
  if (!start && !mid && !end) return [];
  return outline
    .flatMap(verticesOf)
    .flatMap((vertex, at, all) => {
      const marker = at === 0 ? start : at === all.length - 1 ? end : mid;
      return marker ? drawMarker(marker, vertex, at === 0, state, walk) : [];
    })
    .map((piece) => ({ ...piece, isMarker: true }));
}
