import { type Bitmap, createBitmap } from '../wx/bitmap';
import { type Rgb, toHex, toRgb } from './parse';
import { type ColorUse, type Hex, type Recolor, SYMBOLIC_DEFAULTS } from './recolor';

const SYMBOLIC_CHANNELS = ['success', 'warning', 'error'] as const;
/** A raster has hundreds of shades. Only those with this share of the ink are worth listing. */
const LISTED_SHARE = 0.05;

function colorAt({ data }: Bitmap, pixel: number): Rgb {
  return [data[pixel * 4] as number, data[pixel * 4 + 1] as number, data[pixel * 4 + 2] as number];
}

function alphaAt({ data }: Bitmap, pixel: number): number {
  return data[pixel * 4 + 3] ?? 0;
}

/** A copy with the colour of each inked pixel replaced. Alpha is kept. */
function paint(source: Bitmap, colorOf: (pixel: number) => readonly number[]): Bitmap {
  const result = createBitmap(source, Uint8Array.from(source.data));
  const clamped = new Uint8ClampedArray(result.data.buffer);
  for (let pixel = 0; pixel < source.width * source.height; pixel++) {
    if (alphaAt(source, pixel) > 0) clamped.set(colorOf(pixel), pixel * 4);
  }
  return result;
}

export function mapBitmapColors(source: Bitmap, map: (color: Hex) => Hex): Bitmap {
  return paint(source, (pixel) => toRgb(map(toHex(colorAt(source, pixel)))));
}

/** How much of `color` is `from`, if it is a blend of `from` and `other`. */
function shareOfBlend(color: Rgb, from: Rgb, other: Rgb): number | undefined {
  const span = from.map((level, channel) => level - (other[channel] as number));
  const offset = color.map((level, channel) => level - (other[channel] as number));
  const dot = (a: number[]): number =>
    a.reduce((sum, value, channel) => sum + value * (span[channel] as number), 0);
  const share = dot(offset) / dot(span);
  const isOnLine = offset.every(
    (value, channel) => Math.abs(value - share * (span[channel] as number)) <= 2,
  );
  return share > 0.02 && share < 1 && isOnLine ? share : undefined;
}

/** Applies a palette to a raster, following each colour into its anti-aliased edges. */
export function recolorBitmap(source: Bitmap, { colors, roles, symbolic }: Recolor): Bitmap {
  if (symbolic) {
    const roleColor = (role: keyof typeof SYMBOLIC_DEFAULTS): Rgb =>
      toRgb(roles[role] ?? colors[SYMBOLIC_DEFAULTS[role]] ?? SYMBOLIC_DEFAULTS[role]);
    const [base, tints] = [roleColor('foreground'), SYMBOLIC_CHANNELS.map(roleColor)];
    // In a .symbolic.png the channels are the weights of three roles; the rest is foreground.
    return paint(source, (pixel) =>
      base.map((level, channel) =>
        colorAt(source, pixel).reduce(
          (sum, weight, at) => sum + (weight / 255) * ((tints[at]?.[channel] as number) - level),
          level,
        ),
      ),
    );
  }
  const swaps = Object.entries(colors).map(([from, to]) => ({ from: toRgb(from), to: toRgb(to) }));
  if (swaps.length === 0) return source;
  const matched = Array.from({ length: source.width * source.height }, (_, pixel) => {
    const [color, alpha] = [colorAt(source, pixel), alphaAt(source, pixel)];
    // A faint pixel has lost precision in its trip through premultiplied colour.
    const slack = alpha === 255 ? 0 : Math.ceil(255 / alpha);
    return alpha > 0
      ? swaps.find(({ from }) =>
          from.every((level, at) => Math.abs(level - (color[at] as number)) <= slack),
        )
      : undefined;
  });
  const finalColor = (pixel: number): Rgb => matched[pixel]?.to ?? colorAt(source, pixel);
  return paint(source, (pixel) => {
    if (matched[pixel]) return finalColor(pixel);
    const column = pixel % source.width;
    const isInner = column > 0 && column < source.width - 1;
    for (const step of isInner
      ? [1, source.width, source.width + 1, source.width - 1]
      : [source.width]) {
      const [a, b] = [pixel - step, pixel + step];
      if (!(matched[a] || matched[b]) || alphaAt(source, a) === 0 || alphaAt(source, b) === 0)
        continue;
      const share = shareOfBlend(colorAt(source, pixel), colorAt(source, a), colorAt(source, b));
      if (share)
        return finalColor(a).map(
          (level, at) => level * share + (finalColor(b)[at] as number) * (1 - share),
        );
    }
    return colorAt(source, pixel);
  });
}

/** The main colours of a raster. */
export function listBitmapColors(source: Bitmap, symbolic: boolean): ColorUse[] {
  const weights = new Map<Hex, number>();
  let total = 0;
  for (let pixel = 0; pixel < source.width * source.height; pixel++) {
    const hex = toHex(colorAt(source, pixel));
    weights.set(hex, (weights.get(hex) ?? 0) + alphaAt(source, pixel));
    total += alphaAt(source, pixel);
  }
  const main = [...weights]
    .filter(([, weight]) => weight > total * LISTED_SHARE)
    .map(([hex]) => hex);
  return main.map((color) => {
    if (!symbolic) return { color };
    const role =
      SYMBOLIC_CHANNELS[toRgb(color).findIndex((weight) => weight > 127)] ?? 'foreground';
    return { color: SYMBOLIC_DEFAULTS[role], role };
  });
}
