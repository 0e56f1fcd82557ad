import {
  colorsNamed,
  formatHex,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  useMode as registerMode,
} from 'culori/fn';
import type { Hex } from './recolor';

for (const mode of [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) {
  registerMode(mode as typeof modeRgb);
}

export interface Color {
  hex: Hex;
  alpha: number;
}

export type Rgb = readonly [red: number, green: number, blue: number];

/** Reads any CSS colour. */
export function parseColor(text: string): Color | undefined {
  const lower = text.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(lower)) return { hex: lower, alpha: 1 };
  // culori takes bare hex digits for a colour, and looks names up on a plain object.
  if (!/^#|\(/.test(lower) && lower !== 'transparent' && !namedColor(lower)) return undefined;
  try {
    const color = parse(lower.replace(/\s+icc-color\(.*$/, ''));
    return color && { hex: formatHex(color), alpha: color.alpha ?? 1 };
  } catch {
    return undefined;
  }
}

/** The colour of a lower-case CSS keyword. */
export function namedColor(name: string): Hex | undefined {
  if (!Object.hasOwn(colorsNamed, name)) return undefined;
  return `#${colorsNamed[name as keyof typeof colorsNamed].toString(16).padStart(6, '0')}`;
}

export function formatColor({ hex, alpha }: Color): string {
  return alpha >= 1 ? hex : `rgba(${toRgb(hex).join(',')},${alpha})`;
}

export function toRgb(hex: Hex): Rgb {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function toHex(channels: Iterable<number>): Hex {
  return `#${Array.from(channels, (value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}
