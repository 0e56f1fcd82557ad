import { type Lab, labDistance, labOf } from '../color/nearness';
import { toHex } from '../color/parse';
import type { Hex } from '../color/recolor';
import type { Bitmap } from '../wx/bitmap';

const MAX_SWATCHES = 16;
/** Two swatches nearer than this cannot be told apart. */
const ALIKE = 0.04;

/** A drawing's colours, most used first. Of those that look alike, the most solid stands for all. */
export function swatchesOf({ data }: Bitmap): Hex[] {
  const weights = new Map<Hex, number>();
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] as number;
    if (alpha < 128) continue;
    // A soft edge has lost precision in its colour, so it counts for far less.
    const hex = toHex(data.subarray(at, at + 3));
    weights.set(hex, (weights.get(hex) ?? 0) + (alpha === 255 ? 1 : alpha / 255 / 16));
  }
  const swatches: { hex: Hex; lab: Lab; weight: number }[] = [];
  for (const [hex, weight] of [...weights].sort((a, b) => b[1] - a[1])) {
    const lab = labOf(hex);
    const like = swatches.find((swatch) => labDistance(swatch.lab, lab) < ALIKE);
    if (like) like.weight += weight;
    else if (swatches.length < MAX_SWATCHES * 4) swatches.push({ hex, lab, weight });
  }
  return swatches
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_SWATCHES)
    .map(({ hex }) => hex);
}
