import { unreachable } from '../errors';
import { type Bitmap, createBitmap, throughPremultiplied } from './bitmap';
import { requestedSize, type Size, sameSize } from './size';
import {
  completeTarget,
  portRulesOf,
  type RescaleMethod,
  type Target,
  VERSION_RULES,
} from './target';

/** wxBitmap::Rescale, byte for byte, as the target does it. */
export function rescale(bitmap: Bitmap, size: Size, target?: Partial<Target>): Bitmap {
  if (!requestedSize(size)) throw new RangeError('rescale needs a size, found the default size');
  const full = completeTarget(target);
  const method = VERSION_RULES[full.wx].rescale;
  return portRulesOf(full).storesPremultiplied
    ? throughPremultiplied(rescaleBy(method, throughPremultiplied(bitmap), size))
    : rescaleBy(method, bitmap, size);
}

export function rescaleBy(method: RescaleMethod, bitmap: Bitmap, size: Size): Bitmap {
  if (sameSize(bitmap, size)) return createBitmap(size, bitmap.data);
  switch (method) {
    case 'nearest':
    case 'nearest-centred':
      return bitmap.width % size.width === 0 && bitmap.height % size.height === 0
        ? averageBlocks(bitmap, size)
        : pickNearest(bitmap, size, method === 'nearest-centred');
    case 'bilinear-box': {
      const times = Math.floor(Math.min(bitmap.width / size.width, bitmap.height / size.height));
      if (times === 0) return scaleBox(bitmap, size);
      const between = { width: size.width * times, height: size.height * times };
      const blended = scaleBilinear(bitmap, between);
      return times > 1 ? scaleBox(blended, size) : blended;
    }
    default:
      return unreachable(method);
  }
}

function pickNearest(source: Bitmap, size: Size, centred: boolean): Bitmap {
  const indices = (from: number, to: number): number[] => {
    const step = Math.floor((from * 65536) / to);
    const start = centred ? Math.floor(step / 2) : 0;
    return Array.from({ length: to }, (_, at) => Math.floor((start + at * step) / 65536));
  };
  const columns = indices(source.width, size.width);
  const result = createBitmap(size);
  let out = 0;
  for (const row of indices(source.height, size.height)) {
    for (const column of columns) {
      const at = (row * source.width + column) * 4;
      for (let channel = 0; channel < 4; channel++) {
        result.data[out++] = source.data[at + channel] as number;
      }
    }
  }
  return result;
}

/** Sums each output pixel's block of source pixels. `divisor` finishes the colour channels. */
function sumBlocks(
  source: Bitmap,
  size: Size,
  weightOf: (alpha: number) => number,
  divisor: (alphaSum: number, count: number) => number,
): Bitmap {
  const { data, width, height } = source;
  const result = createBitmap(size);
  let out = 0;
  for (let y = 0; y < size.height; y++) {
    const top = Math.floor((y * height) / size.height);
    const bottom = Math.ceil(((y + 1) * height) / size.height);
    for (let x = 0; x < size.width; x++) {
      const left = Math.floor((x * width) / size.width);
      const right = Math.ceil(((x + 1) * width) / size.width);
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let row = top; row < bottom; row++) {
        for (let at = (row * width + left) * 4; at < (row * width + right) * 4; at += 4) {
          const weight = weightOf(data[at + 3] as number);
          red += (data[at] as number) * weight;
          green += (data[at + 1] as number) * weight;
          blue += (data[at + 2] as number) * weight;
          alpha += data[at + 3] as number;
        }
      }
      const count = (bottom - top) * (right - left);
      const by = divisor(alpha, count) || 1;
      result.data[out++] = red / by;
      result.data[out++] = green / by;
      result.data[out++] = blue / by;
      result.data[out++] = alpha / count;
    }
  }
  return result;
}

/** Transparent pixels add no colour yet still count, which is why wx 3.2 darkens edges. */
function averageBlocks(source: Bitmap, size: Size): Bitmap {
  return sumBlocks(source, size, Math.sign, (_, count) => count);
}

/** wxImage::Scale with wxIMAGE_QUALITY_BOX_AVERAGE. */
export function scaleBox(source: Bitmap, size: Size): Bitmap {
  return sumBlocks(
    source,
    size,
    (alpha) => alpha,
    (alphaSum) => alphaSum,
  );
}

/** wxImage::Scale with wxIMAGE_QUALITY_BILINEAR. */
export function scaleBilinear(source: Bitmap, size: Size): Bitmap {
  const samples = (from: number, to: number): [number, number, number][] =>
    Array.from({ length: to }, (_, at) => {
      const position = to > 1 ? at * ((from - 1) / (to - 1)) : (from - 1) / 2;
      const before = Math.trunc(position);
      return [Math.min(before, from - 1), Math.min(before + 1, from - 1), position - before];
    });
  const read = (row: number, column: number, channel: number): number =>
    source.data[(row * source.width + column) * 4 + channel] as number;
  const columns = samples(source.width, size.width);
  const result = createBitmap(size);
  let out = 0;
  for (const [top, bottom, down] of samples(source.height, size.height)) {
    for (const [left, right, across] of columns) {
      for (let channel = 0; channel < 4; channel++) {
        const upper = read(top, left, channel) * (1 - across) + read(top, right, channel) * across;
        const lower =
          read(bottom, left, channel) * (1 - across) + read(bottom, right, channel) * across;
        result.data[out++] = upper * (1 - down) + lower * down + 0.5;
      }
    }
  }
  return result;
}
