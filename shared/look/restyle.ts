// Stroke widths and padding are in 24ths of an icon's shorter side: pixels of a 24 px icon.
export const LOOK_GRID = 24;

/** What a theme's look does to one SVG when it is drawn. */
export interface Restyle {
  /** The width of its main lines, in the file and in the picture. Only for stroke-based art. */
  lines?: { from: number; to: number } | undefined;
  /** Room added on each side. Less than nothing enlarges the art. */
  padding?: number | undefined;
}

/** How much padding scales art by. */
export function zoomOf(padding = 0): number {
  return 1 - (2 * padding) / LOOK_GRID;
}

export function describeRestyle({ lines, padding }: Restyle): string {
  const parts = [
    lines && lines.from !== lines.to && `a stroke width of ${lines.to} in place of ${lines.from}`,
    padding && (padding > 0 ? `${padding} more padding` : `${-padding} less padding`),
  ].filter(Boolean);
  return `The theme’s look gave it ${parts.join(' and ')}, in pixels of a ${LOOK_GRID} px icon.`;
}
