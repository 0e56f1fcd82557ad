import type { Size } from '../wx/size';
import type { Design } from './design';
import { SVG_NAMESPACE, withAttributes, writeElement } from './element';
import { type Box, viewMatrix } from './geometry';

/** One SVG that draws a design at several sizes, and where in its picture each of them lies. */
export interface Sheet {
  svg: string;
  tiles: Box[];
}

/** Rows as wide as the widest size, tallest first. The renderer pays for empty pixels too. */
function layOut(sizes: readonly Size[]): { canvas: Size; tiles: Box[] } {
  const canvas = { width: Math.max(...sizes.map(({ width }) => width)), height: 0 };
  const tiles = sizes.map(({ width, height }): Box => ({ x: 0, y: 0, width, height }));
  const rows: { y: number; filled: number }[] = [];
  for (const tile of tiles.toSorted((a, b) => b.height - a.height)) {
    let row = rows.find(({ filled }) => filled + tile.width <= canvas.width);
    if (!row) {
      row = { y: canvas.height, filled: 0 };
      rows.push(row);
      canvas.height += tile.height;
    }
    [tile.x, tile.y] = [row.filled, row.y];
    row.filled += tile.width;
  }
  return { canvas, tiles };
}

/**
 * Draws a design at each size, centred and undistorted. A call to the renderer costs more than an
 * icon's pixels, so sizes share one. Each is then a pattern tile, which is drawn at its own origin:
 * plain offsets would move edge pixels, and a size must come out the same whatever it is drawn with.
 */
export function writeSheet({ root, size, viewBox }: Design, sizes: readonly Size[]): Sheet {
  const art = withAttributes(root, {
    id: 'artstack-art',
    x: undefined,
    y: undefined,
    width: String(size.width),
    height: String(size.height),
    viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' '),
    // A square tile's edge already clips square art, and a clip of its own would cost a layer.
    overflow: size.width === size.height ? 'visible' : 'hidden',
  });
  const { canvas, tiles } = layOut(sizes);
  const body = tiles.map((tile, at) => {
    const matrix = viewMatrix({ x: 0, y: 0, ...size }, tile).join(' ');
    const use = `<use href="#artstack-art" transform="matrix(${matrix})"/>`;
    if (tiles.length === 1) return use;
    const box = `x="${tile.x}" y="${tile.y}" width="${tile.width}" height="${tile.height}"`;
    return `<pattern id="artstack-${at}" patternUnits="userSpaceOnUse" ${box}>${use}</pattern><rect ${box} fill="url(#artstack-${at})"/>`;
  });
  const frame = `xmlns="${SVG_NAMESPACE}" width="${canvas.width}" height="${canvas.height}"`;
  return { svg: `<svg ${frame}>${body.join('')}<defs>${writeElement(art)}</defs></svg>`, tiles };
}
