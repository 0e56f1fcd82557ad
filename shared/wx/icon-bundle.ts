import type { Bitmap } from './bitmap';
import { requestedSize, type Size, sameSize, scaleSize, square } from './size';
import { completeTarget, PORT_RULES, type Target } from './target';

const SYSTEM_ICON_DIPS: Size = square(32);

/** wxIconBundle: icons of several sizes, in the order added. It never rescales. */
export class IconBundle {
  static readonly FALLBACK_NONE = 0;
  static readonly FALLBACK_SYSTEM = 1;
  static readonly FALLBACK_NEAREST_LARGER = 2;

  readonly target: Target;
  private readonly added: Bitmap[] = [];

  /** On Windows, the system icon size follows `primaryScale`, the primary display's. */
  constructor(
    bitmaps: readonly Bitmap[] = [],
    target?: Partial<Target>,
    readonly primaryScale: number = 1,
  ) {
    this.target = completeTarget(target);
    for (const bitmap of bitmaps) this.addIcon(bitmap);
  }

  get icons(): readonly Bitmap[] {
    return this.added;
  }

  /** An icon of a size that is there already takes its place. */
  addIcon(icon: Bitmap): void {
    const index = this.added.findIndex((other) => sameSize(other, icon));
    this.added[index >= 0 ? index : this.added.length] = icon;
  }

  getIconCount(): number {
    return this.added.length;
  }

  getIconByIndex(index: number): Bitmap | null {
    return this.added[index] ?? null;
  }

  isEmpty(): boolean {
    return this.added.length === 0;
  }

  getIconOfExactSize(size: Size): Bitmap | null {
    return this.added.find((icon) => sameSize(icon, size)) ?? null;
  }

  /** With no size, asks for the system icon size. */
  getIcon(size?: Size, flags: number = IconBundle.FALLBACK_SYSTEM): Bitmap | null {
    const { hasSystemIconSize, logicalPixelsAreDips } = PORT_RULES[this.target.platform];
    const systemSize = scaleSize(SYSTEM_ICON_DIPS, logicalPixelsAreDips ? 1 : this.primaryScale);
    const requested = requestedSize(size);
    const wanted = requested ?? systemSize;
    const trySystem = hasSystemIconSize && flags & IconBundle.FALLBACK_SYSTEM;
    const tryLarger =
      flags & IconBundle.FALLBACK_NEAREST_LARGER || (!requested && !hasSystemIconSize);
    return (
      this.getIconOfExactSize(wanted) ??
      (trySystem ? this.getIconOfExactSize(systemSize) : null) ??
      (tryLarger ? this.nearestLarger(wanted) : null)
    );
  }

  /** When none is large enough wx gives the first added, not the largest. */
  private nearestLarger(size: Size): Bitmap | null {
    const larger = this.added
      .filter((icon) => icon.width >= size.width && icon.height >= size.height)
      .sort((a, b) => a.width + a.height - (b.width + b.height));
    return larger[0] ?? this.added[0] ?? null;
  }
}
