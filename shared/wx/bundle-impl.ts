import type { Bitmap } from './bitmap';
import type { Picture } from './picture';
import { type Size, scaleSize } from './size';

/** What an overridable method may return: a value, nothing, or a promise of either. */
export type Answer<Value> = Value | null | undefined | Promise<Value | null | undefined>;

/** wxBitmapBundleImpl: extend it, and pass an instance to `BitmapBundle.fromImpl`. */
export abstract class BitmapBundleImpl {
  abstract getDefaultSize(): Size;

  abstract getPreferredBitmapSizeAtScale(scale: number): Size;

  abstract getBitmap(size: Size): Answer<Bitmap | Picture>;

  /**
   * The scale of the bitmap at `index`, or 0 past the last. It is called with 0, 1, 2 and so on,
   * and the scales must ascend. Override it to use the two helpers below.
   */
  getNextAvailableScale(_index: number): number {
    return 0;
  }

  /** wx's standard choice of size at a scale, which avoids rescaling wherever it can. */
  doGetPreferredSize(scale: number): Size {
    return scaleSize(this.getDefaultSize(), preferredScale(this.availableScales(), scale));
  }

  /** The index of the largest bitmap that enlarges to `size` by a whole factor, else of the largest. */
  getIndexToUpscale(size: Size): number {
    const scales = this.availableScales();
    const { height } = this.getDefaultSize();
    const whole = scales.findLastIndex((scale) => Number.isInteger(size.height / (height * scale)));
    return whole >= 0 ? whole : scales.length - 1;
  }

  private availableScales(): number[] {
    const scales: number[] = [];
    for (let scale = this.getNextAvailableScale(0); scale > 0; ) {
      scales.push(scale);
      if (scales.length > 10_000) throw new RangeError('getNextAvailableScale never returns 0');
      scale = this.getNextAvailableScale(scales.length);
    }
    if (scales.length === 0)
      throw new RangeError('getNextAvailableScale must give at least one scale');
    return scales;
  }
}

// Every comparison is exact, as in wx: a tolerance would change which way ties fall.
function preferredScale(scales: readonly number[], wanted: number): number {
  const upperIndex = scales.findIndex((scale) => scale >= wanted);
  if (upperIndex >= 0) {
    const upper = scales[upperIndex] as number;
    const lower = scales[upperIndex - 1];
    return lower === undefined || upper - wanted < wanted - lower ? upper : lower;
  }
  const largest = scales.at(-1) as number;
  if (wanted <= 1.5 * largest) return largest;
  return scales.some((scale) => Number.isInteger(wanted / scale)) ? wanted : Math.round(wanted);
}
