import { BitmapBundleImpl } from './bundle-impl';
import { rescalePicture } from './fit';
import type { Picture } from './picture';
import { divideSize, type Size } from './size';
import { type Target, VERSION_RULES, type VersionRules } from './target';

/**
 * A bundle of ready-made bitmaps. It keeps no rescaled copies, so it has none of the dependence on
 * earlier requests that wx had up to 3.2.5.
 */
export class BitmapSetImpl extends BitmapBundleImpl {
  private readonly rules: VersionRules;
  private readonly pictures: Picture[];
  private readonly defaultSize: Size;

  constructor(
    pictures: readonly Picture[],
    private readonly target: Target,
  ) {
    super();
    this.rules = VERSION_RULES[target.wx];
    this.pictures = pictures.toSorted((a, b) => this.compare(a, b));
    const smallest = this.pictures[0] as Picture;
    this.defaultSize = divideSize(smallest, smallest.scaleFactor);
  }

  getDefaultSize(): Size {
    return { ...this.defaultSize };
  }

  getPreferredBitmapSizeAtScale(scale: number): Size {
    return this.doGetPreferredSize(scale);
  }

  override getNextAvailableScale(index: number): number {
    const picture = this.pictures[index];
    if (!picture) return 0;
    if (!this.rules.setScalesFromDips) return picture.height / this.defaultSize.height;
    const { height } = divideSize(picture, picture.scaleFactor);
    return (height / this.defaultSize.height) * picture.scaleFactor;
  }

  getBitmap(size: Size): Picture {
    const covering = this.pictures.find((picture) => this.compare(picture, size) >= 0);
    if (covering && this.compare(covering, size) === 0) return covering;
    const source = covering ?? (this.pictures[this.getIndexToUpscale(size)] as Picture);
    return rescalePicture(source, size, this.target);
  }

  private compare(a: Size, b: Size): number {
    return a.height - b.height || (this.rules.setComparesWidths ? a.width - b.width : 0);
  }
}
