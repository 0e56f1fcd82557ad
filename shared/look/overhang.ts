import { type Design, designedScene } from '../svg/design';
import { outlineBounds } from '../svg/outline';
import { LOOK_GRID } from './restyle';

/** How far a design's ink reaches past its frame, in pixels of a 24 px icon. Pens are taken to be round. */
export function overhangOf(design: Design): number {
  const zoom = LOOK_GRID / Math.min(design.size.width, design.size.height);
  const frame = { width: design.size.width * zoom, height: design.size.height * zoom };
  return designedScene(design, frame).shapes.reduce((most, { outline, stroke }) => {
    const { x, y, width, height } = outlineBounds(outline);
    const reach = Math.max(-x, -y, x + width - frame.width, y + height - frame.height);
    return Math.max(most, reach + (stroke?.width ?? 0) / 2);
  }, 0);
}
