import type { Size } from '../wx/size';
import type { Design } from './design';
import { SVG_NAMESPACE, withAttributes, writeElement } from './element';
import { viewMatrix } from './geometry';

/**
 * One SVG that draws a design at several sizes, centred and undistorted, each below the last.
 * A call to the renderer costs more than an icon's pixels, so sizes share one. Each is a pattern
 * tile, which is drawn at its own origin: plain offsets would move edge pixels, and a size must
 * come out the same whatever it is drawn with.
 */
export function writeSheet({ root, size, viewBox }: Design, sizes: readonly Size[]): string {
  const isSquare = (of: Size): boolean => of.width === of.height;
  const art = withAttributes(root, {
    id: 'artstack-art',
    x: undefined,
    y: undefined,
    width: String(size.width),
    height: String(size.height),
    viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' '),
    // A square tile's edge already clips square art, and a clip of its own would cost a layer.
    overflow: isSquare(size) ? 'visible' : 'hidden',
  });
  let top = 0;
  const tiles = sizes.map((pixels, at) => {
    const box = `y="${top}" width="${pixels.width}" height="${pixels.height}"`;
    const matrix = viewMatrix({ x: 0, y: 0, ...size }, pixels).join(' ');
    top += pixels.height;
    return (
      `<pattern id="artstack-${at}" patternUnits="userSpaceOnUse" ${box}>` +
      `<use href="#artstack-art" transform="matrix(${matrix})"/></pattern><rect ${box} fill="url(#artstack-${at})"/>`
    );
  });
  const width = Math.max(...sizes.map((pixels) => pixels.width));
  return `<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${top}">${tiles.join('')}<defs>${writeElement(art)}</defs></svg>`;
}
