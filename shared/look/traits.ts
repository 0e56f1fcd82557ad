// What one picture shows of an icon's look. Lengths are in pixels of a 24 px icon.
import { toHex } from '../color/parse';
import type { Hex } from '../color/recolor';
import { inkBounds } from '../pixels/ink';
import { resample } from '../pixels/resample';
import type { Point } from '../svg/geometry';
import type { Bitmap } from '../wx/bitmap';
import { longerSide, square } from '../wx/size';
import { LOOK_GRID } from './restyle';

export interface Traits {
  /** How thick its ink is: twice the area over the perimeter, which for a line is its width. */
  weight: number;
  /** The longer side of the box round its ink. */
  extent: number;
  /** The side of a square with that box's area. A wide icon is no larger to the eye if it is low. */
  bulk: number;
  /** How far that box and the ink's own middle lie from the centre of the frame. */
  boxOffset: Point;
  inkOffset: Point;
  touchesFrame: boolean;
  /** Its main colours, each with its share of the ink, most used first. */
  colors: { hex: Hex; share: number }[];
  /** Premultiplied RGBA, `PRINT_SIDE` pixels square. */
  print: Uint8Array;
}

export const PRINT_SIDE = 16;
/** Fainter pixels are a shadow or a soft edge, and do not add to an icon's size. */
const SOLID_ALPHA = 80;
/** A colour this far from white, of 255, counts as full ink. A paler one is more like paper. */
const FULL_INK = 90;
const LEAST_COLOR_SHARE = 0.1;

function inkOf({ width, height, data }: Bitmap): Float32Array {
  const ink = new Float32Array(width * height);
  for (let at = 0; at < ink.length; at++) {
    const from = at * 4;
    const palest = Math.min(
      data[from] as number,
      data[from + 1] as number,
      data[from + 2] as number,
    );
    ink[at] = ((data[from + 3] as number) / 255) * Math.min(1, (255 - palest) / FULL_INK);
  }
  return ink;
}

function weigh(bitmap: Bitmap): { thickness: number; middle: Point } | undefined {
  const { width, height } = bitmap;
  const ink = inkOf(bitmap);
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : (ink[y * width + x] as number);
  let [area, perimeter, sumX, sumY] = [0, 0, 0, 0];
  for (let y = -1; y < height; y++) {
    for (let x = -1; x < width; x++) {
      const here = at(x, y);
      const [rising, falling] = [at(x + 1, y) - at(x, y + 1), at(x + 1, y + 1) - here];
      perimeter += Math.sqrt((rising * rising + falling * falling) / 2);
      area += here;
      sumX += here * (x + 0.5);
      sumY += here * (y + 0.5);
    }
  }
  if (area < 1) return undefined;
  return { thickness: (2 * area) / perimeter, middle: [sumX / area, sumY / area] };
}

function mainColors({ data }: Bitmap): Traits['colors'] {
  // Shades that share their top four bits count as one, and the most solid pixel stands for them.
  const bins = new Map<number, { weight: number; at: number }>();
  let total = 0;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] as number;
    if (alpha < SOLID_ALPHA) continue;
    const key =
      (((data[at] as number) >> 4) << 8) |
      (((data[at + 1] as number) >> 4) << 4) |
      ((data[at + 2] as number) >> 4);
    const bin = bins.get(key) ?? { weight: 0, at };
    bins.set(key, bin);
    bin.weight += alpha;
    if (alpha > (data[bin.at + 3] as number)) bin.at = at;
    total += alpha;
  }
  return [...bins.values()]
    .filter(({ weight }) => weight >= total * LEAST_COLOR_SHARE)
    .sort((a, b) => b.weight - a.weight)
    .map(({ weight, at }) => ({ hex: toHex(data.subarray(at, at + 3)), share: weight / total }));
}

function printOf(bitmap: Bitmap): Uint8Array {
  const { data } = resample(bitmap, square(PRINT_SIDE));
  return data.map((level, at) => (at % 4 === 3 ? level : (level * (data[at | 3] as number)) / 255));
}

/** Of a picture for a light background. Nothing if it has no ink to see there. */
export function traitsOf(bitmap: Bitmap): Traits | undefined {
  const [box, ink] = [inkBounds(bitmap, SOLID_ALPHA), weigh(bitmap)];
  if (!box || !ink) return undefined;
  const { width, height } = bitmap;
  const unit = LOOK_GRID / longerSide(bitmap);
  const offsetOf = (x: number, y: number): Point => [
    (x - width / 2) * unit,
    (y - height / 2) * unit,
  ];
  return {
    weight: ink.thickness * unit,
    extent: longerSide(box) * unit,
    bulk: Math.sqrt(box.width * box.height) * unit,
    boxOffset: offsetOf(box.x + box.width / 2, box.y + box.height / 2),
    inkOffset: offsetOf(...ink.middle),
    touchesFrame:
      box.x === 0 || box.y === 0 || box.x + box.width === width || box.y + box.height === height,
    colors: mainColors(bitmap),
    print: printOf(bitmap),
  };
}
