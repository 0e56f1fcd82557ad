import { BitmapBundleImpl } from './bundle-impl';
import type { Picture } from './picture';
import { divideSize, type Size } from './size';

/** What wx makes of a createBitmap answer: it holds no pixels, and asks the stack again each time. */
export class LiveImpl extends BitmapBundleImpl {
  private readonly defaultSize: Size;
  private readonly scales: number[];

  constructor(
    first: Picture,
    requested: Size | undefined,
    private readonly ask: (size: Size) => Promise<Picture | null>,
  ) {
    super();
    this.defaultSize = requested ?? divideSize(first, first.scaleFactor);
    this.scales = first.scaleFactor === 1 ? [1] : [1, first.scaleFactor];
  }

  getDefaultSize(): Size {
    return { ...this.defaultSize };
  }

  getPreferredBitmapSizeAtScale(scale: number): Size {
    return this.doGetPreferredSize(scale);
  }

  override getNextAvailableScale(index: number): number {
    return this.scales[index] ?? 0;
  }

  getBitmap(size: Size): Promise<Picture | null> {
    return this.ask(size);
  }
}
