// How alike two colours look, by their distance in Oklab. Black and white are about 1 apart.
import { clampChroma, convertRgbToOklab, formatHex } from 'culori/fn';
import { toRgb } from './parse';
import type { Hex } from './recolor';

export type Lab = readonly [lightness: number, a: number, b: number];

// Oklab spreads the darkest colours further than a screen shows them. This is its author's correction.
const [K1, K2] = [0.206, 0.03];
const K3 = (1 + K1) / (1 + K2);

function toe(lightness: number): number {
  const part = K3 * lightness - K1;
  return (part + Math.sqrt(part * part + 4 * K2 * K3 * lightness)) / 2;
}

export function labOf(hex: Hex): Lab {
  const [r, g, b] = toRgb(hex);
  const lab = convertRgbToOklab({ r: r / 255, g: g / 255, b: b / 255 });
  return [toe(lab.l), lab.a, lab.b];
}

export function labDistance(a: Lab, b: Lab): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function chromaOf([, a, b]: Lab): number {
  return Math.hypot(a, b);
}

/** In degrees. */
export function hueOf([, a, b]: Lab): number {
  return ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
}

/** The nearest colour that a screen can show, with the same lightness and hue. */
export function hexOf(lab: Lab): Hex {
  const lightness = Math.min(1, Math.max(0, lab[0]));
  const l = (lightness * (lightness + K1)) / (K3 * (lightness + K2));
  return formatHex(clampChroma({ mode: 'oklch', l, c: chromaOf(lab), h: hueOf(lab) }, 'oklch'));
}
