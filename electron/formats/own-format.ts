// Writes new content for a file in the format that the file has.
import { gzipSync } from 'fflate';
import { ArtstackError } from '../../shared/errors';
import { sniffFormat } from '../../shared/pixels/sniff';
import { unpackSvg } from '../../shared/svg/parse';
import { formatOfPath } from '../../shared/theme/drawing';
import type { Bitmap } from '../../shared/wx/bitmap';
import { formatSize, longerSide } from '../../shared/wx/size';
import { encodeBmp } from './dib';
import { countGifFrames, encodeGif, GIF_COLORS } from './gif';
import { encodeIco, withIcoSize } from './ico';
import { solidColors } from './indexed';
import { encodePng, pngChunkTypes } from './png';
import { encodeXpm } from './write-xpm';

export interface Destination {
  path: string;
  /** What the file holds now. Its content decides the format, since extensions are often wrong. */
  old?: Uint8Array | undefined;
  /** Refuse pixels that the format could only come near to. */
  isExact?: boolean | undefined;
}

/** Why a file cannot hold a bitmap, if it cannot. */
function shortfall(
  bitmap: Bitmap,
  format: string | undefined,
  { old, isExact }: Destination,
): string | undefined {
  const isAnimated =
    old && (format === 'gif' ? countGifFrames(old) > 1 : pngChunkTypes(old).includes('acTL'));
  if (isAnimated) return 'it is an animation, and only its first picture would be left';
  if (format === 'ico' && longerSide(bitmap) > 256)
    return `an ICO holds pictures of up to 256 px, and this is ${formatSize(bitmap)}`;
  const someAlpha = (holds: (alpha: number) => boolean): boolean =>
    bitmap.data.some((level, at) => at % 4 === 3 && holds(level));
  if (format === 'bmp' && !someAlpha((alpha) => alpha > 0))
    return 'a BMP that is clear throughout is read as black';
  if (!isExact || (format !== 'xpm' && format !== 'gif')) return undefined;
  if (someAlpha((alpha) => alpha > 0 && alpha < 255))
    return `${format === 'xpm' ? 'an XPM' : 'a GIF'} cannot hold pixels that are partly transparent. Paint at 100% opacity`;
  const { size } = new Set(solidColors(bitmap));
  return format === 'gif' && size > GIF_COLORS
    ? `a GIF holds ${GIF_COLORS} colours, and this has ${size}`
    : undefined;
}

/** A bitmap as the file's new content. In an ICO it takes the place of its own size only. */
export function encodeBitmapFor(bitmap: Bitmap, destination: Destination): Uint8Array {
  const { path, old } = destination;
  const format = old ? sniffFormat(old) : formatOfPath(path);
  const cause = shortfall(bitmap, format, destination);
  if (cause) throw new ArtstackError('usage', `${path}: ${cause}.`);
  if (format === 'xpm') return encodeXpm(bitmap, path, old);
  if (format === 'ico') return old ? withIcoSize(old, bitmap) : encodeIco([bitmap]);
  if (format === 'gif') return encodeGif(bitmap);
  return format === 'bmp' ? encodeBmp(bitmap) : encodePng(bitmap);
}

/** An SVG as the file's new content: compressed if the file is, and otherwise not. */
export function encodeSvgFor(svg: Uint8Array, { path, old }: Destination): Uint8Array {
  const isPacked = old ? sniffFormat(old) === 'svgz' : /\.svgz$/i.test(path);
  if (!isPacked) return unpackSvg(svg);
  return sniffFormat(svg) === 'svgz' ? svg : gzipSync(svg, { mtime: 0 });
}
