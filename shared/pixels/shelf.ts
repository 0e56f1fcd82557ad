import type { Box } from '../svg/geometry';
import { type Bitmap, createBitmap, pasteBitmap } from '../wx/bitmap';

/** Lays bitmaps out in rows, in order, on a roughly square sheet with `gap` clear pixels between them. */
export function packSheet(
  bitmaps: readonly Bitmap[],
  gap: number,
): { sheet: Bitmap; boxes: Box[] } {
  const area = bitmaps.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = bitmaps.reduce(
    (widest, { width }) => Math.max(widest, width),
    Math.ceil(Math.sqrt(area)),
  );
  const size = { width: 1, height: 1 };
  let [x, y] = [0, 0];
  const boxes = bitmaps.map(({ width, height }) => {
    if (x + width > limit) [x, y] = [0, size.height + gap];
    const box = { x, y, width, height };
    size.width = Math.max(size.width, x + width);
    size.height = Math.max(size.height, y + height);
    x += width + gap;
    return box;
  });
  const sheet = createBitmap(size);
  for (const [at, box] of boxes.entries()) pasteBitmap(sheet, bitmaps[at] as Bitmap, box.x, box.y);
  return { sheet, boxes };
}
