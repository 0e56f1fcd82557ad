import { listOf } from '../text';
import { formatScale } from '../wx/request';
import { fixedToolSide } from '../wx/toolbar';
import type { Use, Uses } from './uses';

const SCALES = [1, 1.25, 1.5, 1.75, 2];

/** What each line that fixes a toolbar's size does on Windows. */
export function toolSizeWarnings({ sizings }: Uses): (Use & { message: string })[] {
  return sizings.flatMap(({ file, line, sizing }) => {
    if (sizing.kind !== 'tool-size') return [];
    const { size } = sizing;
    const what = /\.(xrc|fbp)$/i.test(file)
      ? 'bitmapsize (SetToolBitmapSize)'
      : 'SetToolBitmapSize';
    const effect = size
      ? `are ${listOf(SCALES.map((scale) => fixedToolSide(size, scale)))} px at ${listOf(SCALES.map(formatScale))}`
      : 'do not grow up to 150%, and double at 175%';
    const message = `With ${what}, tools on Windows ${effect}. Remove it, and give the tools bundles of the size that you want.`;
    return [{ file, line, message }];
  });
}
