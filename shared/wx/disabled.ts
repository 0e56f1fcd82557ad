import { unreachable } from '../errors';
import type { Bitmap } from './bitmap';
import type { Appearance } from './request';
import { type Target, VERSION_RULES } from './target';

/** The controls that can be disabled with their icon. */
export type Control = 'toolbar' | 'menu' | 'button';

export type DisabledLook = 'lightened' | 'darkened' | 'greyed' | 'faded' | 'unchanged';

export interface DisabledRule {
  look: DisabledLook;
  /** Who does what, as a sentence. It says so where the system draws it, and the look is a stand-in. */
  note: string;
}

/** How a control shows an icon for which the app gives no disabled bitmap. */
export function disabledRule(
  control: Control,
  { platform, wx }: Target,
  appearance: Appearance,
): DisabledRule {
  if (platform === 'mac')
    return {
      look: 'faded',
      note: 'macOS dims a disabled icon itself. Half opacity stands in for that.',
    };
  if (platform === 'gtk')
    return control === 'menu'
      ? { look: 'unchanged', note: 'wx leaves the icon of a disabled item as it is.' }
      : { look: 'faded', note: 'wx draws a disabled icon at half opacity.' };
  if (control !== 'button')
    return {
      look: 'greyed',
      note: 'A disabled icon is shown in wx’s greyscale, in which black stays black. wx mostly leaves this to Windows, whose grey may differ.',
    };
  return appearance === 'dark' && VERSION_RULES[wx].hasWindowsDarkMode
    ? { look: 'darkened', note: 'In dark mode, wx 3.3 darkens a disabled icon by a third.' }
    : {
        look: 'lightened',
        note: `wx blends a disabled icon 60% towards white${appearance === 'dark' ? ', even on dark' : ''}.`,
      };
}

type Rgba = [red: number, green: number, blue: number, alpha: number];

function blend([red, green, blue, alpha]: Rgba, towards: number, kept: number): Rgba {
  const mix = (level: number): number => Math.trunc(towards + kept * (level - towards));
  return [mix(red), mix(green), mix(blue), alpha];
}

function disablePixel(pixel: Rgba, look: DisabledLook): Rgba {
  const [red, green, blue, alpha] = pixel;
  switch (look) {
    case 'lightened':
      return blend(pixel, 255, 0.4);
    case 'darkened':
      // Not 0.66: this is a little less, which shows once the result is cut to a whole number.
      return blend(pixel, 0, 1 - 0.34);
    case 'greyed': {
      const grey = Math.round(red * 0.299 + green * 0.587 + blue * 0.114);
      return [grey, grey, grey, alpha];
    }
    case 'faded':
      return [red, green, blue, Math.round((alpha * 127) / 255)];
    case 'unchanged':
      return pixel;
    default:
      return unreachable(look);
  }
}

/** In turn: wxImage's ConvertToDisabled, ChangeLightness(66) and ConvertToGreyscale, and wxGTK's fade. */
export function disableBitmap(bitmap: Bitmap, look: DisabledLook): Bitmap {
  const data = new Uint8Array(bitmap.data.length);
  for (let at = 0; at < data.length; at += 4)
    data.set(disablePixel([...bitmap.data.subarray(at, at + 4)] as Rgba, look), at);
  return { ...bitmap, data };
}
