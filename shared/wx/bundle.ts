import { encodeText } from '../text';
import type { Bitmap } from './bitmap';
import { loadBundleFiles } from './bundle-files';
import type { BitmapBundleImpl } from './bundle-impl';
import { ScalableImpl } from './bundle-scalable';
import { BitmapSetImpl } from './bundle-set';
import { artHost } from './host';
import type { IconBundle } from './icon-bundle';
import { drawPicture, type Picture, toPicture } from './picture';
import { requestedSize, type Size } from './size';
import { completeTarget, type Target, VERSION_RULES } from './target';

/** wxBitmapBundle: one icon at several resolutions. An invalid bundle is `null`. */
export class BitmapBundle {
  private constructor(private readonly impl: BitmapBundleImpl) {}

  static fromImpl(impl: BitmapBundleImpl): BitmapBundle {
    return new BitmapBundle(impl);
  }

  static fromBitmaps(
    bitmaps: readonly (Bitmap | Picture | null)[],
    target?: Partial<Target>,
  ): BitmapBundle | null {
    const pictures = bitmaps.flatMap((bitmap) => (bitmap ? [toPicture(bitmap)] : []));
    if (pictures.length === 0) return null;
    return new BitmapBundle(new BitmapSetImpl(pictures, completeTarget(target)));
  }

  static fromBitmap(
    bitmap: Bitmap | Picture | null,
    target?: Partial<Target>,
  ): BitmapBundle | null {
    return BitmapBundle.fromBitmaps([bitmap], target);
  }

  static fromIconBundle(icons: IconBundle | null, target?: Partial<Target>): BitmapBundle | null {
    return BitmapBundle.fromBitmaps(icons?.icons ?? [], target ?? icons?.target);
  }

  /** Loads `name.png` and `name@2x.png` or `name_2x.png`. As in wx, there is no 1.5x or 3x. */
  static async fromFiles(
    folder: string,
    name: string,
    extension = 'png',
    target?: Partial<Target>,
  ): Promise<BitmapBundle | null> {
    const load = (fileName: string): Promise<Picture | null> =>
      artHost().loadImage(folder, fileName);
    const pictures = await loadBundleFiles(load, name, extension, completeTarget(target));
    return BitmapBundle.fromBitmaps(pictures, target);
  }

  /** Draws the SVG as wx's NanoSVG does, faults included. Only wx 3.3 can do without a size. */
  static fromSVG(
    data: string | Uint8Array,
    defaultSize: Size | undefined,
    target?: Partial<Target>,
  ): BitmapBundle | null {
    const full = completeTarget(target);
    const svg = artHost().openSvg(typeof data === 'string' ? encodeText(data) : data, full);
    const fallback = VERSION_RULES[full.wx].svgSizeIsOptional ? svg?.ownSize : undefined;
    const size = requestedSize(defaultSize) ?? fallback;
    return svg && size?.width && size.height
      ? new BitmapBundle(new ScalableImpl(size, svg.pictureAt))
      : null;
  }

  /** The size that most bundles prefer at a scale. A tie goes to the taller, then to the first seen. */
  static getConsensusSizeFor(scale: number, bundles: readonly (BitmapBundle | null)[]): Size {
    const tally = new Map<string, { size: Size; votes: number }>();
    for (const bundle of bundles) {
      if (!bundle) continue;
      const size = bundle.getPreferredBitmapSizeAtScale(scale);
      const key = `${size.width}x${size.height}`;
      tally.set(key, { size, votes: (tally.get(key)?.votes ?? 0) + 1 });
    }
    const ranked = [...tally.values()].sort(
      (a, b) => b.votes - a.votes || b.size.height - a.size.height,
    );
    return ranked[0]?.size ?? { width: 0, height: 0 };
  }

  getDefaultSize(): Size {
    return this.impl.getDefaultSize();
  }

  getPreferredBitmapSizeAtScale(scale: number): Size {
    return this.impl.getPreferredBitmapSizeAtScale(scale);
  }

  async getBitmap(size?: Size): Promise<Bitmap | null> {
    const picture = await this.getPicture(size);
    return picture && drawPicture(picture);
  }

  /** GetBitmapFor a window that reports this scale. */
  getBitmapFor(windowScale: number): Promise<Bitmap | null> {
    return this.getBitmap(this.getPreferredBitmapSizeAtScale(windowScale));
  }

  /** `getBitmap` without the drawing. */
  async getPicture(size?: Size): Promise<Picture | null> {
    const requested = requestedSize(size);
    const image = await this.impl.getBitmap(requested ?? this.getDefaultSize());
    if (!image) return null;
    const picture = toPicture(image);
    if (!requested) return picture;
    return { ...picture, scaleFactor: requested.height / this.getDefaultSize().height };
  }
}
