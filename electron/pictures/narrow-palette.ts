import { Lru, remember } from '../../shared/lru';
import type { PaletteNeeds } from '../../shared/svg/recolor';
import { hashOf } from '../files/hash';
import type { ArtInput } from '../raster/art-input';
import { runRasterJob } from '../raster/pool';

const known: Lru<string, Promise<PaletteNeeds[]>> = new Lru(20_000);

/**
 * An SVG's input less the colours and roles that it does not use. A job is kept under its input, so
 * a change to those then draws nothing again. A picture's key still has them all: whether an export
 * has a dark copy goes by that.
 */
export async function narrowPalette(input: ArtInput): Promise<ArtInput> {
  const { bytes, recolor } = input;
  if (!recolor || recolor.symbolic) return input;
  const needs = await remember(known, hashOf(bytes), () => runRasterJob('svgPaletteNeeds', bytes));
  const needed = (kind: keyof PaletteNeeds): Record<string, string> => {
    const names = new Set<string>(needs.flatMap((one) => one[kind]));
    return Object.fromEntries(Object.entries(recolor[kind]).filter(([name]) => names.has(name)));
  };
  return { ...input, recolor: { ...recolor, colors: needed('colors'), roles: needed('roles') } };
}
