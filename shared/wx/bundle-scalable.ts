import { type Answer, BitmapBundleImpl } from './bundle-impl';
import type { Picture } from './picture';
import { type Size, scaleSize } from './size';

/** A bundle that can be drawn at any size, so it prefers exactly its default size times the scale. */
export class ScalableImpl extends BitmapBundleImpl {
  constructor(
    private readonly defaultSize: Size,
    private readonly pictureAt: (size: Size) => Answer<Picture>,
  ) {
    super();
  }

  getDefaultSize(): Size {
    return { ...this.defaultSize };
  }

  getPreferredBitmapSizeAtScale(scale: number): Size {
    const { width, height } = scaleSize(this.defaultSize, scale);
    return { width: Math.max(1, width), height: Math.max(1, height) };
  }

  getBitmap(size: Size): Answer<Picture> {
    return this.pictureAt(size);
  }
}
