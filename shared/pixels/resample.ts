import { type Bitmap, createBitmap } from '../wx/bitmap';
import { type Size, sameSize } from '../wx/size';

interface Taps {
  first: number;
  weights: number[];
}

/** Shrinking weighs source pixels by the area they cover; enlarging blends the nearest two. */
function tapsFor(from: number, to: number): Taps[] {
  const ratio = from / to;
  return Array.from({ length: to }, (_, at) => {
    if (ratio < 1) {
      const position = Math.min(from - 1, Math.max(0, (at + 0.5) * ratio - 0.5));
      const first = Math.floor(position);
      const part = position - first;
      return { first, weights: part > 0 ? [1 - part, part] : [1] };
    }
    const [start, end] = [at * ratio, Math.min(from, (at + 1) * ratio)];
    const first = Math.floor(start);
    const weights = Array.from(
      { length: Math.ceil(end) - first },
      (_, step) => (Math.min(end, first + step + 1) - Math.max(start, first + step)) / ratio,
    );
    return { first, weights };
  });
}

/** Smooth resampling on premultiplied colour, so that transparent pixels never tint an edge. */
export function resample(source: Bitmap, size: Size): Bitmap {
  if (sameSize(source, size)) return createBitmap(size, source.data);
  const { data, width } = source;
  const columns = tapsFor(width, size.width);
  const result = createBitmap(size);
  let out = 0;
  for (const rows of tapsFor(source.height, size.height)) {
    for (const { first, weights } of columns) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let row = 0; row < rows.weights.length; row++) {
        let at = ((rows.first + row) * width + first) * 4;
        for (const across of weights) {
          const weight = across * (rows.weights[row] as number) * (data[at + 3] as number);
          red += (data[at] as number) * weight;
          green += (data[at + 1] as number) * weight;
          blue += (data[at + 2] as number) * weight;
          alpha += weight;
          at += 4;
        }
      }
      if (alpha >= 0.5) {
        result.data[out] = red / alpha + 0.5;
        result.data[out + 1] = green / alpha + 0.5;
        result.data[out + 2] = blue / alpha + 0.5;
        result.data[out + 3] = alpha + 0.5;
      }
      out += 4;
    }
  }
  return result;
}
