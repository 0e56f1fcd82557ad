// How alike two colours look, by their distance in Oklab. Black and white are about 1 apart.
import { convertRgbToOklab } from 'culori/fn';
import { toRgb } from './parse';
import type { Hex } from './recolor';

export type Lab = readonly [lightness: number, a: number, b: number];

/** Oklab spreads the darkest colours further than a screen shows them. This is its author's correction. */
function toe(lightness: number): number {
  const [k1, k2] = [0.206, 0.03];
  const k3 = (1 + k1) / (1 + k2);
  const part = k3 * lightness - k1;
  return (part + Math.sqrt(part * part + 4 * k2 * k3 * lightness)) / 2;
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
