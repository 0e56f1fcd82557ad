import { longerSide } from '../wx/size';
import { type Drawing, type Variant, variantKey } from './drawing';

/** Of two bitmaps of one size, the one that an app is taken to use comes first. */
const BEST_FIRST: readonly Drawing['format'][] = ['png', 'ico', 'xpm', 'gif', 'bmp'];

/** Whether the app's own code turns a drawing into pixels, so that no palette or client applies. */
export function isAppDrawing(drawing: Drawing | undefined): boolean {
  return (drawing?.placed?.loader ?? 'pack') !== 'pack';
}

/** The longer sides, in pixels, of the pictures in a bitmap. An ICO has several. */
export function pixelSides({
  format,
  size = 0,
  scale = 1,
  placed,
}: Variant & Partial<Drawing>): number[] {
  if (format === 'svg') return [];
  const measured = (placed?.sizes ?? []).map(longerSide);
  return measured.length > 0 ? measured : [Math.round(size * scale)];
}

/** Of an icon's drawings, the one that a variant would replace. An app's may be in any format. */
export function occupantOf(drawings: readonly Drawing[], variant: Variant): Drawing | undefined {
  const equal = drawings.find((drawing) => variantKey(drawing) === variantKey(variant));
  if (equal || !drawings[0]?.placed || variant.client) return equal;
  const own = drawings.filter(({ dark }) => dark === variant.dark);
  if (variant.format === 'svg') return undefined;
  const side = Math.round((variant.size ?? 0) * (variant.scale ?? 1));
  return own
    .filter((drawing) => isAppDrawing(drawing) || drawing.scale === variant.scale)
    .sort((a, b) => BEST_FIRST.indexOf(a.format) - BEST_FIRST.indexOf(b.format))
    .find((drawing) => pixelSides(drawing).includes(side));
}
