import {
  largestShift,
  smoothPixels,
  softnessOf,
  softShare,
  topologyOf,
} from '../../shared/pixels/softness';
import { square } from '../../shared/wx/size';

export const FIT_SIDES = [20, 24, 28, 30, 36, 42];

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
