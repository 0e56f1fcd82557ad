// Whether two drawings show the same thing, whatever their sizes, hinting and formats.
import { type Bitmap, createBitmap, placeBitmap } from '../wx/bitmap';
import { longerSide, square } from '../wx/size';
import { inkBounds } from './ink';
import { resample } from './resample';

const GRID = 8;
/** Mean differences, of 255, over the cells that either inks. */
const SAME_THING = 30;
const SAME_SHAPE = 56;

/** An old format's background is a colour: the one that most of the border has. This takes it away. */
function withoutGround(bitmap: Bitmap): Bitmap {
  const { width, height } = bitmap;
  const copy = createBitmap(bitmap, new Uint8Array(bitmap.data));
  const pixels = new Uint32Array(copy.data.buffer);
  const border = pixels
    .filter((_, at) => at < width || at >= width * (height - 1) || (at + 1) % width < 2)
    .sort();
  const ground = border[border.length >> 1];
  const isGround = (pixel: number): boolean => pixel === ground;
  if (border.filter(isGround).length * 2 < border.length || pixels.every(isGround)) return bitmap;
  pixels.set(pixels.map((pixel) => (isGround(pixel) ? 0 : pixel)));
  return copy;
}

function cellsOf(bitmap: Bitmap, crops: boolean): Uint8Array {
  const ink = (crops && inkBounds(bitmap, 96)) || { x: 0, y: 0, ...bitmap };
  const side = longerSide(ink);
  const [left, top] = [
    Math.round((side - ink.width) / 2) - ink.x,
    Math.round((side - ink.height) / 2) - ink.y,
  ];
  return resample(placeBitmap(bitmap, square(side), left, top), square(GRID)).data;
}

function cellDistance(a: Uint8Array, b: Uint8Array): { shape: number; color: number } {
  let [shape, color, inked] = [0, 0, 0];
  for (let at = 0; at < a.length; at += 4) {
    const [alphaA, alphaB] = [a[at + 3] as number, b[at + 3] as number];
    const apart = (channel: number): number =>
      Math.abs((a[at + channel] as number) - (b[at + channel] as number));
    inked += Math.max(alphaA, alphaB) / 255;
    shape += Math.abs(alphaA - alphaB);
    color += (Math.max(apart(0), apart(1), apart(2)) * Math.min(alphaA, alphaB)) / 255;
  }
  return inked === 0 ? { shape: 0, color: 0 } : { shape: shape / inked, color: color / inked };
}

/** How far apart two drawings are in outline and in colour, each from 0 to 255. */
export function resemblance(a: Bitmap, b: Bitmap): { shape: number; color: number } {
  // Cropping allows for other margins, but moves thin lines that were in the same place.
  const ways = [
    [a, b],
    [withoutGround(a), withoutGround(b)],
  ].flatMap((pair) =>
    [true, false].map((crops) =>
      cellDistance(...(pair.map((one) => cellsOf(one, crops)) as [Uint8Array, Uint8Array])),
    ),
  );
  return ways.reduce((best, way) => (way.shape + way.color < best.shape + best.color ? way : best));
}

export function showOneThing(a: Bitmap, b: Bitmap): boolean {
  const { shape, color } = resemblance(a, b);
  return shape <= SAME_SHAPE && color <= SAME_THING;
}

/** The same, allowing for a change of colours. */
export function haveOneShape(a: Bitmap, b: Bitmap): boolean {
  return resemblance(a, b).shape <= SAME_SHAPE;
}
