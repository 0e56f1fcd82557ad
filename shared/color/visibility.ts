// Whether an icon can be made out on a background.
import type { Bitmap } from '../wx/bitmap';
import type { Appearance } from '../wx/request';
import { BACKGROUNDS, contrastRatio } from './contrast';
import { type Rgb, toRgb } from './parse';

/** The contrast ratio, with colourfulness added, below which a pixel is faint. */
const FAINT = 1.7;
/** With no pixel above this, the icon is gone. */
const INVISIBLE = 1.15;
/** A sheet of paper is as white as the window, and this much of an outline is enough for it. */
const PAPER_OUTLINE = 1.2;

export interface Faintness {
  /** The WCAG ratio that its most visible tenth reaches. */
  ratio: number;
  isGone: boolean;
}

/** Whether over a tenth of the ink shows well. Nearly every picture's does, and this needs no sorting. */
function isPlain(data: Uint8Array, ground: Rgb): boolean {
  let [total, shown] = [0, 0];
  for (let at = 3; at < data.length; at += 4) total += (data[at] as number) ** 2;
  for (let at = 0; at < data.length && shown <= total * 0.11; at += 4) {
    if (data[at + 3] !== 255) continue;
    const seen: Rgb = [data[at] as number, data[at + 1] as number, data[at + 2] as number];
    if (contrastRatio(seen, ground) >= FAINT) shown += 255 ** 2;
  }
  return shown > total * 0.11;
}

/** How faint a picture is on a background. Nothing if it shows, or has no ink. */
export function faintnessOn({ data }: Bitmap, appearance: Appearance): Faintness | undefined {
  const ground = toRgb(BACKGROUNDS[appearance]);
  if (isPlain(data, ground)) return undefined;
  const ink: { ratio: number; strength: number; weight: number }[] = [];
  let total = 0;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = (data[at + 3] as number) / 255;
    if (alpha === 0) continue;
    const over = (channel: 0 | 1 | 2): number =>
      (data[at + channel] as number) * alpha + ground[channel] * (1 - alpha);
    const seen: Rgb = [over(0), over(1), over(2)];
    const ratio = contrastRatio(seen, ground);
    const chroma = (Math.max(...seen) - Math.min(...seen)) / 255;
    // Squared, so that soft edges and shadows count for little.
    ink.push({ ratio, strength: ratio + chroma * 1.5, weight: alpha * alpha });
    total += alpha * alpha;
  }
  ink.sort((a, b) => b.strength - a.strength);
  const reachedBy = (share: number): (typeof ink)[number] | undefined => {
    let weighed = 0;
    return ink.find(({ weight }) => {
      weighed += weight;
      return weighed >= total * share;
    });
  };
  const [tenth, half] = [reachedBy(0.1), reachedBy(0.5)];
  if (!tenth || !half || tenth.strength >= FAINT) return undefined;
  const outline = reachedBy(0.03)?.strength ?? 0;
  if (appearance === 'light' && half.strength < INVISIBLE && outline >= PAPER_OUTLINE)
    return undefined;
  return { ratio: tenth.ratio, isGone: (ink[0]?.strength ?? 0) < INVISIBLE };
}
