import type { Drawing, Slot } from '../theme/drawing';
import { isAppDrawing, pixelSides } from '../theme/occupant';
import type { Recipe } from '../wx/recipe';
import { longerSide } from '../wx/size';

/** What the pixel editor paints: a slot, and its longer side in pixels. */
export interface PaintStart {
  slot: Slot;
  side: number;
}

/** A design this much of its slot is centred in it, and so is the one to paint. */
const NEARLY = 7 / 8;

/** An `@2x` file of an odd size is no whole size at its scale, so it goes by its pixels. */
function onPixels(slot: Slot, side: number, scale = 1): PaintStart {
  const isWhole = scale !== 1 && Math.round(Math.round(side / scale) * scale) === side;
  return { slot: { ...slot, scale: isWhole ? scale : undefined }, side };
}

/** Painting one of a theme's drawings itself, or over it if it is an SVG. */
export function startOnDrawing(drawing: Drawing): PaintStart {
  const { id, client, dark, size = 16, scale } = drawing;
  const side = pixelSides(drawing).at(-1) ?? Math.round(size * (scale ?? 1));
  return onPixels({ id, client, dark }, side, scale);
}

/** Painting what a cell shows. `used` is the theme's drawing that answers there, if one does. */
export function startOnCell(
  recipe: Recipe,
  used: Drawing | undefined,
  formatVersion: number,
): PaintStart {
  const { request } = recipe;
  const slot = { id: request.id, client: used?.client, dark: used?.dark ?? false };
  const isDrawn = recipe.status === 'drawn';
  if (formatVersion === 1)
    return {
      slot,
      side: isDrawn ? recipe.asked.height : Math.round((request.size ?? 16) * request.scale),
    };
  if (isDrawn && used && used.format !== 'svg' && isAppDrawing(used))
    return onPixels(slot, longerSide(recipe.drawn), used.scale);
  const scale = isDrawn ? recipe.windowScale : request.scale;
  const logical = isDrawn ? Math.round(longerSide(recipe.asked) / scale) : (request.size ?? 16);
  const { size = logical } = used ?? {};
  const design = size < logical && size >= logical * NEARLY ? size : logical;
  return onPixels(slot, Math.round(design * scale), scale);
}
