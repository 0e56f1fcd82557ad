import { countOf, listOf } from '../text';
import type { Change } from './change';

/** What Artstack's model of wx once had wrong, so that a baseline approved then differs now. */
export const CORRECTIONS = {
  'msw-premultiplied': 'wx on Windows rounds translucent pixels when it rescales or pads',
  'gtk-asked-size': 'GTK’s controls ask for the default size times the scale',
  'nanosvg-version': 'each version of wx has its own way of reading SVG',
} as const;
export type Correction = keyof typeof CORRECTIONS;

/** Which of some changes come from a correction, as a sentence. Empty if none does. */
export function describeCauses(changes: readonly Change[]): string {
  const found = changes.flatMap(({ correction }) => correction ?? []);
  if (found.length === 0) return '';
  const reasons = listOf([...new Set(found)].map((correction) => CORRECTIONS[correction]));
  const share =
    found.length === changes.length
      ? 'The cause is'
      : `For ${found.length} of ${countOf(changes.length, 'cell')}, the cause is`;
  return `${share} a correction to Artstack’s model of wx, not a change to the art: ${reasons}.`;
}
