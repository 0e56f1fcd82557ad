import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { largestShift, softShare } from '../../shared/pixels/softness';
import { square } from '../../shared/wx/size';
import { smoothPixels, softnessOf, topologyOf } from './fit-measures';

export const FIT_SIDES = [20, 24, 28, 30, 36, 42];

/** The pixel sizes of breeze's two small designs, at the eight display scales. */
export const THEME_SIDES = {
  16: [16, 20, 24, 28, 32, 40, 48, 64],
  22: [22, 28, 33, 38, 44, 55, 66, 88],
};

/** A theme's drawings for one size. */
export function designsIn(theme, side) {
  return readdirSync(join(theme, 'art'), { recursive: true })
    .filter((path) => path.endsWith(`/${side}.svg`))
    .sort()
    .map((name) => ({ name, bytes: readFileSync(join(theme, 'art', name)) }));
}

/** Softness and its three guards for a set, at each side. `run` runs a raster job. */
export async function fitRates(run, icons, sides, measure = softnessOf) {
  const sizes = sides.map(square);
  const drawn = [];
  for (const { name, ...input } of icons) {
    const [large, ...plain] = await run('drawSvg', { ...input, sizes: [square(96), ...sizes] });
    const fitted = await run('drawSvgFitted', { ...input, sizes });
    drawn.push({ name, shape: JSON.stringify(topologyOf(large)), plain, fitted });
  }
  return sides.map((side, at) => {
    const rows = drawn.map(({ name, shape, plain, fitted }) => ({
      name,
      shape,
      before: plain[at],
      after: fitted[at].bitmap,
      fit: fitted[at].fit,
    }));
    const mean = (of) => rows.reduce((sum, row) => sum + Number(of(row)), 0) / rows.length;
    const keepsShape = (key) => mean((row) => JSON.stringify(topologyOf(row[key])) === row.shape);
    return {
      side,
      rows,
      softBefore: softShare(...rows.map(({ before }) => measure(before))),
      soft: softShare(...rows.map(({ after }) => measure(after))),
      smooth: mean(({ after }) => smoothPixels(after)) / mean(({ before }) => smoothPixels(before)),
      shapeBefore: keepsShape('before'),
      shape: keepsShape('after'),
      near: mean(({ before, after }) => largestShift(before, after) <= 0.32),
      leftAlone: mean(({ fit }) => fit.status === 'left-alone'),
    };
  });
}

/** The palette that a theme from breeze draws with on dark. */
export const FOR_DARK = {
  colors: {},
  roles: { foreground: '#eff0f1' },
  symbolic: false,
  darkScheme: true,
};
