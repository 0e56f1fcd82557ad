// XPM and GIF hold a table of colours, and a pixel is either clear or solid.
import type { Bitmap } from '../../shared/wx/bitmap';

export const CLEAR_COLOR = -1;

/** Each pixel as 0xrrggbb, or `CLEAR_COLOR` if it is less than half opaque. */
export function solidColors({ data }: Pick<Bitmap, 'data'>): number[] {
  return Array.from({ length: data.length / 4 }, (_, pixel) => {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(pixel * 4, pixel * 4 + 4);
    return alpha < 128 ? CLEAR_COLOR : (red << 16) | (green << 8) | blue;
  });
}

/** Merges alike colours, into the most used of them, until no more than `limit` are left. */
export function reduceColors(colors: readonly number[], limit: number): number[] {
  const uses = new Map<number, number>();
  for (const color of colors) uses.set(color, (uses.get(color) ?? 0) + 1);
  if (uses.size <= limit) return [...colors];
  const ranked = [...uses].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  // Alike colours share a cell, which grows until the cells are few enough.
  for (let bits = 1; ; bits++) {
    const mask = ((0xff << bits) & 0xff) * 0x010101;
    const cellOf = (color: number): number => (color === CLEAR_COLOR ? color : color & mask);
    const chosen = new Map(ranked.toReversed().map((color) => [cellOf(color), color]));
    if (chosen.size <= limit) return colors.map((color) => chosen.get(cellOf(color)) as number);
  }
}
