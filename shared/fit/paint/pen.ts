// The area that a pen covers, as polygons to fill by the non-zero rule.

import type { Stroke } from '../../svg/scene';
import { CHORD_SLACK, type Polygon, type Polyline } from './polyline';

export type Pen = Pick<Stroke, 'width' | 'cap' | 'join' | 'miterLimit'>;

/** Adds the arc about `x`, `y` between two unit directions, less its ends, by halving it. */
function addArc(
  into: Polygon,
  x: number,
  y: number,
  radius: number,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
): void {
  const cosine = Math.sqrt((fromX + toX) * (fromX + toX) + (fromY + toY) * (fromY + toY)) / 2;
  if (!(radius * (1 - cosine) > CHORD_SLACK)) return;
  const midX = cosine < 1e-3 ? -fromY : (fromX + toX) / (2 * cosine);
  const midY = cosine < 1e-3 ? fromX : (fromY + toY) / (2 * cosine);
  addArc(into, x, y, radius, fromX, fromY, midX, midY);
  into.push(x + midX * radius, y + midY * radius);
  addArc(into, x, y, radius, midX, midY, toX, toY);
}

/** Adds the left side of a line, walked in the direction `step`, and the cap that it ends in. */
function addSide(
  into: Polygon,
  { points, isJoint, closed }: Polyline,
  pen: Pen,
  step: number,
): void {
  const half = pen.width / 2;
  const count = isJoint.length;
  const indexOf = (turn: number): number => (step > 0 ? turn % count : count - 1 - (turn % count));
  // The unit normal and the length of the stretch that arrives at each point. A dot has none.
  let inX = 0;
  let inY = -step;
  let inLength = 0;
  let x = 0;
  let y = 0;
  const stretches = count === 1 ? 0 : closed ? count + 1 : count - 1;
  for (let turn = 0; turn <= stretches; turn++) {
    const at = indexOf(turn);
    x = points[2 * at] as number;
    y = points[2 * at + 1] as number;
    if (turn === stretches) break;
    const dx = (points[2 * indexOf(turn + 1)] as number) - x;
    const dy = (points[2 * indexOf(turn + 1) + 1] as number) - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const outX = dy / length;
    const outY = -dx / length;
    if (turn > 0) {
      const sine = inX * outY - inY * outX;
      const spread = 1 + inX * outX + inY * outY;
      const isOuter = sine >= 0;
      const join = isJoint[at] ? pen.join : 'round';
      const isMitred = isOuter
        ? half * (2 - spread) < 4 * CHORD_SLACK ||
          (join === 'miter' && spread * pen.miterLimit * pen.miterLimit >= 2)
        : -sine * half < (spread * Math.min(length, inLength)) / 2;
      if (isMitred && spread > 1e-6) {
        into.push(x + ((inX + outX) * half) / spread, y + ((inY + outY) * half) / spread);
      } else {
        into.push(x + inX * half, y + inY * half);
        if (!isOuter) into.push(x, y);
        else if (join === 'round') addArc(into, x, y, half, inX, inY, outX, outY);
        into.push(x + outX * half, y + outY * half);
      }
    }
    inX = outX;
    inY = outY;
    inLength = length;
  }
  if (closed && count > 1) return;
  const reach = pen.cap === 'square' ? half : 0;
  into.push(x + inX * half - inY * reach, y + inY * half + inX * reach);
  if (pen.cap === 'round') addArc(into, x, y, half, inX, inY, -inX, -inY);
  into.push(x - inX * half - inY * reach, y - inY * half + inX * reach);
}

export function penPolygons(line: Polyline, pen: Pen): Polygon[] {
  const forth: Polygon = [];
  const back: Polygon = line.closed && line.isJoint.length > 1 ? [] : forth;
  addSide(forth, line, pen, 1);
  addSide(back, line, pen, -1);
  return back === forth ? [forth] : [forth, back];
}
