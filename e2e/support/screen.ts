import { placeBitmap } from '../../shared/wx/bitmap';
import { worstDifference } from './art';

/** How far a screenshot is from a bitmap, at a place in CSS pixels that may round either way. */
export function worstOnScreen(shot, { x, y }, scale, bitmap) {
  const crops = [Math.floor, Math.ceil].flatMap((across) =>
    [Math.floor, Math.ceil].map((down) =>
      placeBitmap(shot, bitmap, -across(x * scale), -down(y * scale)),
    ),
  );
  return Math.min(...crops.map((crop) => worstDifference(crop, bitmap)));
}
