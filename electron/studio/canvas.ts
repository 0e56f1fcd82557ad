import type { RequestOf } from '../../shared/ipc';
import type { Canvas } from '../../shared/studio/replies';
import { padBitmap } from '../../shared/wx/bitmap';
import { square } from '../../shared/wx/size';
import { bakeDrawing, bakeFile, bestDrawing } from '../editing/bake';
import { DrawingChanges, readDrawing } from '../editing/changes';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';

const UNDERLAY_SIDE = 256;

/** The pixels to start painting on: the slot's PNG, else the theme's best drawing, else what the cell shows. */
export async function openCanvas(
  theme: Theme,
  resolver: Resolver,
  { slot, side, from }: RequestOf<'openCanvas'>,
): Promise<Canvas> {
  const own = new DrawingChanges(theme).occupant({
    ...slot,
    size: side,
    format: 'png',
    symbolic: false,
  });
  const larger = bestDrawing(theme, slot, UNDERLAY_SIDE);
  const underlay =
    larger && larger !== own ? (await bakeDrawing(theme, larger, UNDERLAY_SIDE)).bitmap : undefined;
  if (own) {
    const file = await readDrawing(theme, own);
    return { ...(await bakeFile(file, own.symbolic, side)), expect: file.hash, underlay };
  }
  const best = bestDrawing(theme, slot, side);
  const borrowed = best
    ? undefined
    : (await resolver.draw({ ...from.request, size: Math.min(512, side), scale: 1 }, square(side)))
        .bitmap;
  const start = borrowed
    ? { bitmap: padBitmap(borrowed, square(side)), bind: {} }
    : await bakeDrawing(theme, best, side);
  return { ...start, expect: null, underlay };
}
