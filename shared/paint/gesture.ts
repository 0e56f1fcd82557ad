import { unreachable } from '../errors';
import type { Box, Point } from '../svg/geometry';
import type { Bitmap } from '../wx/bitmap';
import {
  boxBetween,
  boxPoints,
  CLEAR,
  contains,
  floodPoints,
  linePoints,
  moveBox,
  paintPoints,
  type Rgba,
} from './tools';

export type Tool = 'pencil' | 'eraser' | 'fill' | 'picker' | 'line' | 'rectangle' | 'select';

export interface Sheet {
  bitmap: Bitmap;
  /** While there is one, painting stays inside it. */
  selection: Box | undefined;
}

/** A press, the pixels it was dragged through, and what it was made with. */
export interface Gesture {
  tool: Tool;
  color: Rgba;
  path: readonly [Point, ...Point[]];
  /** Shift: a filled rectangle. */
  isFilled: boolean;
}

/** The sheet after a gesture. It is worked out afresh from the start, so cancelling leaves no trace. */
export function applyGesture(sheet: Sheet, { tool, color, path, isFilled }: Gesture): Sheet {
  const { bitmap, selection } = sheet;
  const [start, end] = [path[0], path.at(-1) as Point];
  const painted = (points: Point[], paint = color): Sheet => ({
    selection,
    bitmap: paintPoints(bitmap, points, paint, selection),
  });
  switch (tool) {
    case 'pencil':
    case 'eraser':
      return painted(
        path.flatMap((point, at) => linePoints(path[at - 1] ?? point, point)),
        tool === 'eraser' ? CLEAR : color,
      );
    case 'fill':
      return painted(floodPoints(bitmap, start, selection));
    case 'line':
      return painted(linePoints(start, end));
    case 'rectangle':
      return painted(boxPoints(boxBetween(start, end), isFilled));
    case 'picker':
      return sheet;
    case 'select': {
      if (!selection || !contains(selection, start))
        return { bitmap, selection: path.length > 1 ? boxBetween(start, end) : undefined };
      const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
      return {
        bitmap: moveBox(bitmap, selection, dx, dy),
        selection: { ...selection, x: selection.x + dx, y: selection.y + dy },
      };
    }
    default:
      return unreachable(tool);
  }
}
