import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFallback, type Fallback } from '../../shared/wx/fallback';
import { formatSize, longerSide, type Size } from '../../shared/wx/size';
import type { StockSource } from '../../shared/wx/stock-providers';
import { cssPixels, usePixelRatio } from '../pictures/device';
import './stand-in.css';

const SHORT_NAMES: Record<StockSource, string> = {
  windows: 'Win',
  gtk: 'GTK',
  macos: 'Mac',
  tango: 'Tango',
  standard: 'wx',
};
/** The CSS pixels that a letter of the name takes. */
const LETTER = 5.5;

/** "falls back on wx’s standard art at 96 px, too large". */
export function fallbackLabel(fallback: Fallback): string {
  return `falls back on ${describeFallback(fallback)}${fallback.isOversized ? ', too large' : ''}`;
}

/**
 * A box of the size at which an app draws wx's own art. `zoom` is in device pixels per pixel. A box
 * larger than `room`, in CSS pixels, is reduced to it and states its size.
 */
export function StandIn({
  fallback,
  zoom = 1,
  room,
}: {
  fallback: Fallback;
  zoom?: number;
  room?: Size;
}): ReactNode {
  const { size, source, isOversized } = fallback;
  const ratio = usePixelRatio();
  const fitting = room
    ? Math.min(room.width / size.width, room.height / size.height) * ratio
    : zoom;
  const factor = Math.min(zoom, fitting);
  const [width, height] = [size.width, size.height].map((side) =>
    cssPixels(side * factor, ratio),
  ) as [number, number];
  const text = factor < zoom ? formatSize(size) : SHORT_NAMES[source];
  return (
    <span className="stand-in" data-oversized={isOversized} style={{ width, height }}>
      {isOversized && height >= 28 && <TriangleAlert size={11} />}
      {text.length * LETTER + 3 <= width && text}
    </span>
  );
}

/** The same, at the largest whole zoom that fits in `room` CSS pixels, over its name and size. */
export function MagnifiedStandIn({
  fallback,
  room,
}: {
  fallback: Fallback;
  room: number;
}): ReactNode {
  const zoom = Math.max(1, Math.floor((room * usePixelRatio()) / longerSide(fallback.size)));
  return (
    <figure className="stand-in-figure">
      <StandIn fallback={fallback} zoom={zoom} room={{ width: room, height: room }} />
      <figcaption>Placeholder for {describeFallback(fallback)}</figcaption>
    </figure>
  );
}
