import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Sheet } from '../../../shared/paint/gesture';
import { resample } from '../../../shared/pixels/resample';
import type { Box, Point } from '../../../shared/svg/geometry';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { scaleSize, square } from '../../../shared/wx/size';
import { usePixelRatio } from '../../pictures/device';
import { fittingZoom, PixelGrid } from '../../pictures/magnified';
import { Pixels } from '../../pictures/pixels';
import { useClientSize } from '../../ui/use-size';

interface BoardProps {
  sheet: Sheet;
  underlay: Bitmap | undefined;
  isPressed: boolean;
  onPress(point: Point, modifiers: { altKey: boolean; shiftKey: boolean }): void;
  onDrag(point: Point, modifiers: { shiftKey: boolean }): void;
  onRelease(): void;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The magnified pixels. By keyboard, the arrows move a cursor and Space is the mouse button. */
export function Board({
  sheet: { bitmap, selection },
  underlay,
  isPressed,
  onPress,
  onDrag,
  onRelease,
}: BoardProps): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const room = useClientSize(stage);
  const ratio = usePixelRatio();
  const [cursor, setCursor] = useState<Point>([0, 0]);
  const fitting = (length: number, within: number): number =>
    fittingZoom(square(length), within - 32, ratio);
  const { width: columns, height: rows } = bitmap;
  const zoom = Math.min(fitting(columns, room.width), fitting(rows, room.height));
  const under = useMemo(
    () => underlay && resample(underlay, scaleSize({ width: columns, height: rows }, zoom)),
    [underlay, columns, rows, zoom],
  );

  const moveTo = ([x, y]: Point, event: { shiftKey: boolean }): Point => {
    const point: Point = [
      Math.min(bitmap.width - 1, Math.max(0, x)),
      Math.min(bitmap.height - 1, Math.max(0, y)),
    ];
    if (String(point) === String(cursor)) return point;
    setCursor(point);
    if (isPressed) onDrag(point, event);
    return point;
  };
  const follow = (event: PointerEvent): Point => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    return moveTo(
      [
        Math.floor(((event.clientX - left) / width) * bitmap.width),
        Math.floor(((event.clientY - top) / height) * bitmap.height),
      ],
      event,
    );
  };
  const behaviour = {
    role: 'application',
    tabIndex: 0,
    'aria-label': 'Canvas',
    'aria-description': 'Arrow keys move the cursor. Hold Space to draw.',
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      onPress(follow(event), event);
    },
    onPointerMove: follow,
    onPointerUp: onRelease,
    onKeyDown(event: KeyboardEvent) {
      const step = ARROWS[event.key];
      if (step) moveTo([cursor[0] + step[0], cursor[1] + step[1]], event);
      else if (event.key !== ' ') return;
      else if (!event.repeat) onPress(cursor, event);
      event.preventDefault();
    },
    onKeyUp: (event: KeyboardEvent) => event.key === ' ' && onRelease(),
  };
  const place = ({ x, y, width, height }: Box): object => ({
    left: (x * zoom) / ratio,
    top: (y * zoom) / ratio,
    width: (width * zoom) / ratio,
    height: (height * zoom) / ratio,
  });

  return (
    <div ref={stage} className="board">
      <div className="framed backdrop" data-first {...behaviour}>
        {under && <Pixels bitmap={under} style={{ position: 'absolute', opacity: 0.25 }} />}
        <Pixels bitmap={bitmap} zoom={zoom} style={{ position: 'relative' }} />
        <PixelGrid size={bitmap} zoom={zoom} />
        {selection && <span className="selection" style={place(selection)} />}
        <span
          className="cursor"
          style={place({ x: cursor[0], y: cursor[1], width: 1, height: 1 })}
        />
      </div>
      <output className="muted" aria-label="Cursor">
        {cursor.join(', ')}
      </output>
    </div>
  );
}
