import type { RequestOf } from '../../shared/ipc';
import type { Canvas } from '../../shared/studio/replies';
import { padBitmap } from '../../shared/wx/bitmap';
import { square } from '../../shared/wx/size';
import { svgOnly } from '../editing/app-places';
import { bakeDrawing, bestDrawing, frameAt } from '../editing/bake';
import { checkWritable, DrawingChanges, readDrawing } from '../editing/changes';
import { paintedSlot } from '../editing/redraw';
import { loadedDrawings } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';

const UNDERLAY_SIDE = 256;

/** The pixels to start painting on: the slot's bitmap, else the theme's best drawing, else what the cell shows. */
export async function openCanvas(
  theme: Theme,
  resolver: Resolver,
  { slot, side, from }: RequestOf<'openCanvas'>,
): Promise<Canvas & { path?: string }> {
  const [loaded] = loadedDrawings(theme.drawings.get(slot.id) ?? [], slot.dark);
  if (loaded?.format === 'svg' && loaded.placed?.loader === 'svg') throw svgOnly(loaded);
  const own = new DrawingChanges(theme).occupant(paintedSlot(slot, side));
  const best = own ? frameAt(own, side) : bestDrawing(theme, slot, side);
  if (best) checkWritable(best);
  const larger = bestDrawing(theme, { ...slot, scale: undefined }, UNDERLAY_SIDE);
  const underlay =
    larger && larger.path !== own?.path
      ? (await bakeDrawing(theme, larger, UNDERLAY_SIDE, slot.dark)).bitmap
      : undefined;
  const borrowed = best
    ? undefined
    : (await resolver.draw({ ...from.request, size: Math.min(512, side), scale: 1 }, square(side)))
        .bitmap;
  const start = borrowed
    ? { bitmap: padBitmap(borrowed, square(side)), bind: {} }
    : await bakeDrawing(theme, best, side, slot.dark);
  const expect = own ? (await readDrawing(theme, own)).hash : null;
  return { ...start, expect, underlay, path: own?.path };
}
