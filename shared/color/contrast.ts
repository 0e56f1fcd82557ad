import { clampChroma, converter, formatHex } from 'culori/fn';
import type { Bitmap } from '../wx/bitmap';
import type { Appearance } from '../wx/request';
import { type Rgb, toRgb } from './parse';
import type { Hex } from './recolor';

/** The window colours that previews and contrast checks assume. */
export const BACKGROUNDS: Record<Appearance, Hex> = { light: '#f5f5f5', dark: '#2b2b2b' };

/** WCAG's minimum for graphics. */
export const ENOUGH_CONTRAST = 3;

const LINEAR: number[] = Array.from({ length: 256 }, (_, level) => {
  const value = level / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

export function luminance([red, green, blue]: Rgb): number {
  const linear = (level: number): number => LINEAR[Math.round(level)] as number;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrastRatio(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export interface Contrast {
  /** The WCAG ratio that the most visible tenth of the ink reaches: an outline is enough to be seen. */
  ratio: number;
  /** How colourful the ink is on average, 0 to 1. Yellow shows on white despite its low ratio. */
  chroma: number;
}

/** How well a picture shows on a background. Nothing for a picture with no ink. */
export function measureContrast({ data }: Bitmap, appearance: Appearance): Contrast | undefined {
  const ground = toRgb(BACKGROUNDS[appearance]);
  const ink: { ratio: number; weight: number }[] = [];
  let [total, chroma] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const alpha = (data[at + 3] as number) / 255;
    if (alpha === 0) continue;
    const own = [data[at], data[at + 1], data[at + 2]] as unknown as Rgb;
    const over = (channel: 0 | 1 | 2): number =>
      own[channel] * alpha + ground[channel] * (1 - alpha);
    // Squared, so that soft edges and shadows count for little.
    const weight = alpha * alpha;
    ink.push({ ratio: contrastRatio([over(0), over(1), over(2)], ground), weight });
    total += weight;
    chroma += ((Math.max(...own) - Math.min(...own)) / 255) * weight;
  }
  let seen = 0;
  for (const { ratio, weight } of ink.sort((a, b) => b.ratio - a.ratio)) {
    seen += weight;
    if (seen >= total / 10) return { ratio, chroma: chroma / total };
  }
  return undefined;
}

/** A colour mapping that makes a picture show on dark, or nothing if it shows already. */
export function darkLift(picture: Bitmap): ((color: Hex) => Hex) | undefined {
  const contrast = measureContrast(picture, 'dark');
  if (!contrast || contrast.ratio >= ENOUGH_CONTRAST) return undefined;
  const ground = toRgb(BACKGROUNDS.dark);
  const toOklch = converter('oklch');
  const lift = (hex: Hex): Hex => {
    const color = toOklch(hex);
    if (!color) return hex;
    const at = (l: number): Hex => formatHex(clampChroma({ ...color, l }, 'oklch'));
    const isGrey = color.c < 0.04;
    // In grey art the light details must turn dark, or they would vanish into the lifted body.
    if (isGrey && color.l > 0.7) return contrast.chroma < 0.15 ? at(1.25 - color.l) : hex;
    let lightness = isGrey ? 0.96 - color.l * 0.3 : color.l;
    while (lightness < 1 && contrastRatio(toRgb(at(lightness)), ground) < 5.5) lightness += 0.02;
    return at(lightness);
  };
  const known = new Map<Hex, Hex>();
  return (hex) => known.get(hex) ?? (known.set(hex, lift(hex)).get(hex) as Hex);
}
