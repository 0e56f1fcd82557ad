import { BitmapBundle } from './bundle';
import { windowScaleFor } from './display';
import { type Size, square } from './size';
import { PORT_RULES, type Target } from './target';

/** What an app passes to `SetToolBitmapSize`. */
export interface ToolBitmapSize {
  side: number;
  /** Whether it goes through `FromDIP`, as XRC's `bitmapsize` does. */
  isDips: boolean;
}

/** The side of a tool on Windows. wx multiplies it only by whole numbers: by 2 above 150 %. */
export function fixedToolSide({ side, isDips }: ToolBitmapSize, scale: number): number {
  const dips = isDips ? side : Math.round(side / scale);
  return Math.max(1, dips) * Math.max(1, Math.floor(Math.ceil(2 * scale) / 2));
}

/** The pixel size that a toolbar gives all its tools, or nothing where each keeps its own. */
export function sharedToolSize(
  bundles: readonly (BitmapBundle | null)[],
  scale: number,
  target: Target,
  fixed?: ToolBitmapSize,
): Size | undefined {
  if (!PORT_RULES[target.platform].toolsShareSize || !bundles.some(Boolean)) return undefined;
  return fixed
    ? square(fixedToolSide(fixed, scale))
    : BitmapBundle.getConsensusSizeFor(windowScaleFor(target, scale), bundles);
}
