import { type CSSProperties, memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { PictureRef } from '../../shared/studio/requests';
import type { Bitmap } from '../../shared/wx/bitmap';
import { cssPixels, usePixelRatio } from './device';
import { usePicture } from './use-picture';

export function toImageData({ width, height, data }: Bitmap): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
}

interface PixelsProps {
  bitmap: Bitmap;
  /** Device pixels per bitmap pixel. Always whole, so the browser never resamples. */
  zoom?: number;
  label?: string;
  style?: CSSProperties;
}

/** A bitmap on true device pixels, whatever the display's own scale. */
export const Pixels = memo(function Pixels({
  bitmap,
  zoom = 1,
  label,
  style,
}: PixelsProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = usePixelRatio();
  // willReadFrequently keeps the canvas in software, which for hundreds of tiny ones is far cheaper.
  useLayoutEffect(
    () =>
      canvas.current
        ?.getContext('2d', { willReadFrequently: true })
        ?.putImageData(toImageData(bitmap), 0, 0),
    [bitmap],
  );
  const size = {
    width: cssPixels(bitmap.width * zoom, ratio),
    height: cssPixels(bitmap.height * zoom, ratio),
  };
  return (
    <canvas
      ref={canvas}
      className="pixels"
      width={bitmap.width}
      height={bitmap.height}
      style={{ ...size, ...style }}
      role={label ? 'img' : undefined}
      aria-label={label}
    />
  );
});

/** The pixel side that fills a thumbnail of `side` CSS pixels on this display. */
export function useThumbSide(side: number): number {
  return Math.round(side * usePixelRatio());
}

/** A small picture in a fixed box. It stays blank while loading, and is dashed if there is none. */
export function Thumb({ of, box }: { of: PictureRef; box: number }): ReactNode {
  const { reply } = usePicture(of);
  return (
    <span
      className="thumb"
      style={{ width: box, height: box }}
      data-status={reply?.status}
      title={reply?.error}
    >
      {reply?.bitmap && <Pixels bitmap={reply.bitmap} />}
    </span>
  );
}
