import { type Bitmap, placeBitmap } from '../wx/bitmap';
import { longerSide, square } from '../wx/size';
import { inkBounds } from './ink';
import { resample } from './resample';

const GRID = 4;
/** Past these, two sizes differ by more than hinting and detail explain. */
const DIFFERENT = { color: 110, shape: 0.5 };

/** A picture's gist: its ink, cropped and averaged down to a few cells. Hinting does not change it. */
export function gistOf(bitmap: Bitmap): Bitmap | undefined {
  const ink = inkBounds(bitmap, 96);
  if (!ink) return undefined;
  const side = longerSide(ink);
  const [left, top] = [
    Math.round((side - ink.width) / 2) - ink.x,
    Math.round((side - ink.height) / 2) - ink.y,
  ];
  return resample(placeBitmap(bitmap, square(side), left, top), square(GRID));
}

/** How far apart two gists are in mean colour (0 to 255) and in where their ink lies (0 to 1). */
function gistDistance(a: Bitmap, b: Bitmap): { color: number; shape: number } {
  const cells = Array.from({ length: GRID * GRID }, (_, cell) => cell * 4);
  const shares = ({ data }: Bitmap): number[] => {
    const total = cells.reduce((sum, at) => sum + (data[at + 3] as number), 0) || 1;
    return cells.map((at) => (data[at + 3] as number) / total);
  };
  const [inA, inB] = [shares(a), shares(b)];
  const mean = ({ data }: Bitmap, weights: number[], channel: number): number =>
    cells.reduce(
      (sum, at, cell) => sum + (data[at + channel] as number) * (weights[cell] as number),
      0,
    );
  return {
    color: Math.max(
      ...[0, 1, 2].map((channel) => Math.abs(mean(a, inA, channel) - mean(b, inB, channel))),
    ),
    shape: inA.reduce((sum, share, cell) => sum + Math.abs(share - (inB[cell] as number)), 0) / 2,
  };
}

/** In what two sizes of an icon show different things, if they do. */
export function gistsDiffer(
  a: Bitmap | undefined,
  b: Bitmap | undefined,
): 'shape' | 'colour' | undefined {
  if (!a || !b) return undefined;
  const { color, shape } = gistDistance(a, b);
  return shape > DIFFERENT.shape ? 'shape' : color > DIFFERENT.color ? 'colour' : undefined;
}
