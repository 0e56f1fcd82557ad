import { BitmapBundle } from './bundle';
import { type Picture, withStep } from './picture';
import { divideSize, type Size, scaleSize } from './size';
import { PORT_RULES, portRulesOf, type Target } from './target';

/** How a bundle reaches the screen. */
export interface Display {
  /** The scale that the app's window reports. */
  windowScale: number;
  /** The size that the app asks the bundle for. */
  asked: Size;
  /** The device pixels that the logical size covers on this monitor. */
  wanted: Size;
  /** The bitmap that wx hands to the app. */
  returned: Picture;
  /** The device pixels, after the toolkit and the compositor have had their turn. */
  shown: Picture;
}

export function windowScaleFor(target: Target, monitorScale: number): number {
  return PORT_RULES[target.platform].windowScale(monitorScale);
}

export interface DisplayOptions {
  /** The size in DIPs that the app has room for. */
  logical?: Size | undefined;
  /** The pixel size that a control asks for in place of the bundle's preferred one. */
  imposed?: Size | undefined;
  /** Whether the control is given the one bitmap of `GetBitmap`, and not the bundle. */
  asBitmap?: boolean | undefined;
}

/** The pixel size that a control asks a bundle for, when it imposes none. */
export function askedSize(bundle: BitmapBundle, monitorScale: number, target: Target): Size {
  const windowScale = windowScaleFor(target, monitorScale);
  return portRulesOf(target).asksForWholeScale
    ? scaleSize(bundle.getDefaultSize(), windowScale)
    : bundle.getPreferredBitmapSizeAtScale(windowScale);
}

/** Follows a bundle from a monitor's scale to device pixels. */
export async function displayBundle(
  whole: BitmapBundle,
  monitorScale: number,
  target: Target,
  { logical = whole.getDefaultSize(), imposed, asBitmap }: DisplayOptions = {},
): Promise<Display | null> {
  const port = PORT_RULES[target.platform];
  // On Windows, GetBitmap with no size follows the display, in wx's own art and in a pack.
  const isLone = asBitmap && port.logicalPixelsAreDips;
  const bundle = isLone ? BitmapBundle.fromBitmap(await whole.getPicture(), target) : whole;
  if (!bundle) return null;
  const windowScale = port.windowScale(monitorScale);
  const deviceScale = Math.min(monitorScale, port.maxScale);
  const asked = imposed ?? askedSize(bundle, monitorScale, target);
  const returned = await bundle.getPicture(asked);
  if (!returned) return null;

  let shown = returned;
  if (port.logicalPixelsAreDips) {
    const covered = imposed
      ? divideSize(imposed, windowScale)
      : divideSize(returned, returned.scaleFactor);
    shown = withStep(shown, { op: 'resample', by: 'toolkit' }, scaleSize(covered, windowScale));
    shown = withStep(shown, { op: 'resample', by: 'compositor' }, scaleSize(covered, deviceScale));
  }
  return {
    windowScale,
    asked,
    wanted: scaleSize(logical, deviceScale),
    returned,
    shown,
  };
}
