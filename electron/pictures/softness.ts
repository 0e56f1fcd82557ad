import { Lru, shareSuccess } from '../../shared/lru';
import { type Softness, softnessOfColors, softShare } from '../../shared/pixels/softness';
import type { Picture } from '../../shared/wx/picture';
import type { DrawnRecipe, Mark } from '../../shared/wx/recipe';
import { cached } from '../cache/cache';

/** Above this side a grey edge is too small a part of the picture to notice. */
const MAX_SIDE = 96;
/** A picture is soft when this share of its straight edges is, and that is more than a speck. */
const [SOFT_SHARE, SOFT_PIXELS] = [0.25, 8];

const measured: Lru<string, Promise<Softness>> = new Lru(50_000);

/** Of an SVG as it is first drawn. What rescales it afterwards has marks of its own, and a bitmap is as its artist made it. */
export async function softnessOfSvg({ origin, height }: Picture): Promise<Softness | undefined> {
  if (origin.source?.format !== 'svg' || !origin.key || height > MAX_SIDE) return undefined;
  const measure = async (): Promise<Softness> => softnessOfColors(await origin.draw());
  return shareSuccess(measured, origin.key, () => cached(['softness', origin.key], measure));
}

export function isSoft(softness: Softness | undefined): boolean {
  return (
    softness !== undefined && softness.soft >= SOFT_PIXELS && softShare(softness) >= SOFT_SHARE
  );
}

/** A recipe's marks, and `soft` if its pixels are. */
export async function marksOf(
  { marks }: DrawnRecipe,
  picture: Picture | undefined,
): Promise<Mark[]> {
  return picture && isSoft(await softnessOfSvg(picture)) ? [...marks, 'soft'] : marks;
}
