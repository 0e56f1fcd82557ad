// How much of each pixel some polygons cover: exactly across, and on several lines down.

import type { Size } from '../../wx/size';
import type { Polygon } from './polyline';

const LINES = 8;
/** Crossings are kept as whole numbers of this part of a pixel. */
const FINE = 1024;

/** Told of each stretch of one row that is covered alike, by a share above 0 and up to 1. */
export type OnSpan = (y: number, from: number, to: number, share: number) => void;

// Every shape of every size comes here, so these are kept from call to call. `heads` starts each
// line's list of crossings, which `links` keeps in order. It and `steps` are left zeroed.
let heads = new Int32Array(0);
let steps = new Int32Array(0);
let crossings = new Int32Array(4096);
let links = new Int32Array(4096);

function doubled(list: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(list.length * 2);
  longer.set(list);
  return longer;
}

/** Lists where the polygons cross each line, and returns the first line and the one after the last. */
function listCrossings(polygons: Polygon[], { width, height }: Size): [number, number] {
  let count = 0;
  let top = height * LINES;
  let bottom = 0;
  for (const polygon of polygons) {
    for (let at = 0, before = polygon.length - 2; at < polygon.length; before = at, at += 2) {
      const x0 = polygon[before] as number;
      const y0 = (polygon[before + 1] as number) * LINES - 0.5;
      const y1 = (polygon[at + 1] as number) * LINES - 0.5;
      const first = Math.max(0, Math.ceil(Math.min(y0, y1)));
      const end = Math.min(height * LINES, Math.ceil(Math.max(y0, y1)));
      if (!(first < end)) continue;
      top = Math.min(top, first);
      bottom = Math.max(bottom, end);
      while (count + end - first >= links.length) {
        crossings = doubled(crossings);
        links = doubled(links);
      }
      const slope = ((polygon[at] as number) - x0) / (y1 - y0);
      const isDown = y1 > y0 ? 1 : 0;
      for (let line = first; line < end; line++) {
        const x = x0 + (line - y0) * slope;
        const crossing = (((x < 0 ? 0 : x > width ? width : x) * FINE + 0.5) << 1) | isDown;
        let previous = 0;
        let next = heads[line] as number;
        for (; next !== 0 && (crossings[next] as number) < crossing; next = links[next] as number)
          previous = next;
        crossings[++count] = crossing;
        links[count] = next;
        if (previous === 0) heads[line] = count;
        else links[previous] = count;
      }
    }
  }
  return [top, bottom];
}

export function cover(polygons: Polygon[], evenOdd: boolean, size: Size, onSpan: OnSpan): void {
  if (heads.length < size.height * LINES) heads = new Int32Array(size.height * LINES);
  if (steps.length < size.width + 2) steps = new Int32Array(size.width + 2);
  const { 0: top, 1: bottom } = listCrossings(polygons, size);
  const inside = evenOdd ? 1 : -1;
  for (let y = Math.floor(top / LINES); y * LINES < bottom; y++) {
    let left = size.width;
    let right = 0;
    for (let line = y * LINES; line < (y + 1) * LINES; line++) {
      let winding = 0;
      for (let at = heads[line] as number; at !== 0; at = links[at] as number) {
        const crossing = crossings[at] as number;
        const wasInside = (winding & inside) !== 0;
        winding += crossing & 1 ? 1 : -1;
        if (((winding & inside) !== 0) === wasInside) continue;
        const x = ((crossing >> 1) / FINE) | 0;
        const past = (crossing >> 1) - x * FINE;
        const sign = wasInside ? -1 : 1;
        steps[x] = (steps[x] as number) + sign * (FINE - past);
        steps[x + 1] = (steps[x + 1] as number) + sign * past;
        if (x < left) left = x;
        if (x > right) right = x;
      }
      heads[line] = 0;
    }
    let level = 0;
    let from = left;
    for (let x = left; x <= right + 1; x++) {
      const step = steps[x] as number;
      if (step === 0) continue;
      if (level > 0) onSpan(y, from, x, level / (FINE * LINES));
      steps[x] = 0;
      level += step;
      from = x;
    }
  }
}
