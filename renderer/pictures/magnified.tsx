import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { resample } from '../../shared/pixels/resample';
import type { Bitmap } from '../../shared/wx/bitmap';
import { containSize, type Size, square } from '../../shared/wx/size';
import { cssPixels, usePixelRatio } from './device';
import { Pixels } from './pixels';

/** The largest whole zoom at which a size fits in `room` CSS pixels. */
export function fittingZoom({ width, height }: Size, room: number, ratio: number): number {
  return Math.max(1, Math.floor((room * ratio) / Math.max(width, height)));
}

/** Lines between magnified pixels. It lies over its positioned parent. */
export function PixelGrid({
  size: { width, height },
  zoom,
}: {
  size: Size;
  zoom: number;
}): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = usePixelRatio();
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.clearRect(0, 0, width * zoom, height * zoom);
    context.fillStyle = 'rgb(128 128 128 / 22%)';
    for (let x = 1; x < width; x++) context.fillRect(x * zoom, 0, 1, height * zoom);
    for (let y = 1; y < height; y++) context.fillRect(0, y * zoom, width * zoom, 1);
  }, [width, height, zoom]);
  const style = { width: cssPixels(width * zoom, ratio), height: cssPixels(height * zoom, ratio) };
  return (
    zoom >= 4 && (
      <canvas
        ref={canvas}
        className="pixels overlay"
        width={width * zoom}
        height={height * zoom}
        style={style}
      />
    )
  );
}

export function Magnified({
  bitmap,
  room,
  label,
}: {
  bitmap: Bitmap;
  room: number;
  label: string;
}): ReactNode {
  const ratio = usePixelRatio();
  const zoom = fittingZoom(bitmap, room, ratio);
  const shown = useMemo(() => {
    const side = Math.floor(room * ratio);
    return Math.max(bitmap.width, bitmap.height) > side
      ? resample(bitmap, containSize(bitmap, square(side)))
      : bitmap;
  }, [bitmap, room, ratio]);
  return (
    <div className="framed" title={shown === bitmap ? undefined : 'Reduced to fit'}>
      <Pixels bitmap={shown} zoom={zoom} label={label} />
      <PixelGrid size={bitmap} zoom={zoom} />
    </div>
  );
}
