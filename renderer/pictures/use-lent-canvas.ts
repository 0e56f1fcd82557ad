import { type RefObject, useLayoutEffect } from 'react';
import type { Bitmap } from '../../shared/wx/bitmap';
import { cssPixels, usePixelRatio } from './device';
import { toImageData } from './pixels';

const spare: HTMLCanvasElement[] = [];
/** The most canvases that are kept, and the most pixels in one. */
const MAX_SPARE = { count: 2000, pixels: 128 * 128 };

/**
 * Shows a bitmap in `holder` as `Pixels` would, on a canvas that is used again afterwards. Scrolling
 * through thousands of new ones leaves garbage that takes over 50 ms to collect.
 */
export function useLentCanvas(
  holder: RefObject<HTMLElement | null>,
  bitmap: Bitmap | undefined,
  zoom: number,
): void {
  const ratio = usePixelRatio();
  useLayoutEffect(() => {
    if (!bitmap) return undefined;
    const { width, height } = bitmap;
    const canvas = spare.pop() ?? document.createElement('canvas');
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    canvas.className = 'pixels';
    canvas.style.width = `${cssPixels(width * zoom, ratio)}px`;
    canvas.style.height = `${cssPixels(height * zoom, ratio)}px`;
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(toImageData(bitmap), 0, 0);
    holder.current?.append(canvas);
    return () => {
      canvas.remove();
      if (spare.length < MAX_SPARE.count && width * height <= MAX_SPARE.pixels) spare.push(canvas);
    };
  }, [holder, bitmap, zoom, ratio]);
}
