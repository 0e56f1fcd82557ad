import { Lru, remember } from '../lru';
import type { Bitmap } from './bitmap';
import { BitmapBundle } from './bundle';
import { LiveImpl } from './bundle-live';
import { wxART_ERROR, wxART_MESSAGE_BOX, wxART_OTHER } from './constants';
import { fitPicture } from './fit';
import { IconBundle } from './icon-bundle';
import type { ArtClient, ArtId } from './ids';
import { messageBoxIconId } from './message-box';
import { drawPicture, type Picture, toPicture } from './picture';
import { type ArtProvider, nativeDipSizeHint, OWNERS } from './provider';
import { requestedSize, type Size, scaleSize } from './size';
import { completeTarget, PORT_RULES, type Target } from './target';

export interface StackOptions {
  /** Called where wx would assert and carry on. */
  onAssert?: (message: string) => void;
  /** The primary display's scale, for size hints asked without a window and the system icon size. Default 1. */
  primaryScale?: number;
  /** Entries per cache. The default is no limit, as in wx. */
  cacheLimit?: number;
}

export interface SizeHintOptions {
  /** The scale of the window that the hint is for. */
  scale?: number;
  /** The older way to ask for the native hint, past any provider's own. */
  platformDefault?: boolean;
}

export interface FoundBundle {
  bundle: BitmapBundle;
  provider: ArtProvider;
}

/** wxArtProvider's static half. It starts empty, and nothing about it is global. */
export class ArtStack {
  readonly target: Target;
  private readonly primaryScale: number;
  private readonly stack: ArtProvider[] = [];
  private readonly pictures: Lru<string, Promise<Picture | null>>;
  private readonly iconBundles: Lru<string, Promise<IconBundle | null>>;
  /** As in wx, no change to the stack empties this one. */
  private readonly bundles: Lru<string, Promise<FoundBundle | null>>;
  private readonly drawn = new WeakMap<Picture, Bitmap>();

  constructor(
    target?: Partial<Target>,
    private readonly options: StackOptions = {},
  ) {
    this.target = completeTarget(target);
    this.primaryScale = options.primaryScale ?? 1;
    const limit = options.cacheLimit ?? Number.POSITIVE_INFINITY;
    this.pictures = new Lru(limit);
    this.iconBundles = new Lru(limit);
    this.bundles = new Lru(limit);
  }

  /** Top first. */
  get providers(): readonly ArtProvider[] {
    return [...this.stack];
  }

  push(provider: ArtProvider): void {
    this.add(provider, 0);
  }

  pushBack(provider: ArtProvider): void {
    this.add(provider, this.stack.length);
  }

  /** @deprecated The old name of `pushBack`; wx 3.3 has dropped it. */
  insert(provider: ArtProvider): void {
    this.pushBack(provider);
  }

  /** Disposes of the top provider, which need not be the latest added. */
  pop(): boolean {
    const top = this.stack[0];
    if (!top) this.options.onAssert?.('pop was called on an empty stack');
    return top ? this.delete(top) : false;
  }

  /** Takes a provider off without disposing of it. Returns whether it was on. */
  remove(provider: ArtProvider): boolean {
    const index = this.stack.indexOf(provider);
    if (index < 0) return false;
    this.stack.splice(index, 1);
    const owners = OWNERS.get(provider) ?? [];
    owners.splice(owners.indexOf(this), 1);
    this.clearCaches();
    return true;
  }

  delete(provider: ArtProvider): boolean {
    this.remove(provider);
    provider.dispose();
    return true;
  }

  /** What wx does at exit: disposes of every provider and forgets everything, bundles included. */
  cleanUpProviders(): void {
    while (this.stack.length > 0) this.pop();
    this.clearCaches();
    this.bundles.clear();
  }

  async getBitmap(id: ArtId, client: ArtClient = wxART_OTHER, size?: Size): Promise<Bitmap | null> {
    const picture = await this.getPicture(id, client, size);
    if (!picture) return null;
    const bitmap = this.drawn.get(picture) ?? (await drawPicture(picture));
    this.drawn.set(picture, bitmap);
    return bitmap;
  }

  getIcon(id: ArtId, client: ArtClient = wxART_OTHER, size?: Size): Promise<Bitmap | null> {
    return this.getBitmap(id, client, size);
  }

  async getBitmapBundle(
    id: ArtId,
    client: ArtClient = wxART_OTHER,
    size?: Size,
  ): Promise<BitmapBundle | null> {
    return (await this.findBitmapBundle(id, client, size))?.bundle ?? null;
  }

  async getIconBundle(id: ArtId, client: ArtClient = wxART_OTHER): Promise<IconBundle | null> {
    const own = await this.firstIconBundle(id, client);
    if (own) return own.primaryScale === this.primaryScale ? own : this.iconsHere(own.icons);
    const icon = await this.getIcon(id, client);
    if (!icon) this.options.onAssert?.(`no provider has an icon for ${id}`);
    return icon && this.iconsHere([icon]);
  }

  getMessageBoxIconId(flags: number): ArtId {
    const id = messageBoxIconId(flags);
    if (!id) this.options.onAssert?.('the flags must name exactly one message box icon');
    return id ?? wxART_ERROR;
  }

  getMessageBoxIcon(flags: number): Promise<Bitmap | null> {
    return this.getIcon(this.getMessageBoxIconId(flags), wxART_MESSAGE_BOX);
  }

  getNativeDIPSizeHint(client: ArtClient): Size | undefined {
    return nativeDipSizeHint(client, this.target);
  }

  /** The top provider alone decides, whatever IDs it has. */
  getDIPSizeHint(client: ArtClient): Size | undefined {
    const top = this.stack[0];
    return top ? requestedSize(top.doGetSizeHint(client)) : this.getNativeDIPSizeHint(client);
  }

  /** In logical pixels. A number stands for `{ scale }`. */
  getNativeSizeHint(client: ArtClient, window: number | SizeHintOptions = {}): Size | undefined {
    const scale = typeof window === 'number' ? window : window.scale;
    return this.toLogical(this.getNativeDIPSizeHint(client), scale);
  }

  /** In logical pixels. A number stands for `{ scale }` and a boolean for `{ platformDefault }`. */
  getSizeHint(
    client: ArtClient,
    window: number | boolean | SizeHintOptions = {},
  ): Size | undefined {
    if (typeof window === 'boolean') return this.getSizeHint(client, { platformDefault: window });
    if (typeof window === 'number') return this.getSizeHint(client, { scale: window });
    if (window.platformDefault) return this.getNativeSizeHint(client, window);
    return this.toLogical(this.getDIPSizeHint(client), window.scale);
  }

  hasNativeProvider(): boolean {
    return PORT_RULES[this.target.platform].hasNativeProvider;
  }

  /** `getBitmap` without the drawing. */
  async getPicture(id: ArtId, client: ArtClient, size?: Size): Promise<Picture | null> {
    const requested = requestedSize(size);
    return remember(this.pictures, this.keyFor(id, client, requested), () =>
      this.searchPicture(id, client, requested),
    );
  }

  /** `getBitmapBundle`, with the provider that answered. */
  async findBitmapBundle(id: ArtId, client: ArtClient, size?: Size): Promise<FoundBundle | null> {
    const requested = requestedSize(size);
    return remember(this.bundles, this.keyFor(id, client, requested), async () => {
      for (const provider of this.providers) {
        const bundle = await provider.createBitmapBundle(id, client, requested);
        if (bundle) return { bundle, provider };
        const image = await provider.createBitmap(id, client, requested);
        if (!image) continue;
        const live = new LiveImpl(toPicture(image), requested, (at) =>
          this.getPicture(id, client, at),
        );
        return { bundle: BitmapBundle.fromImpl(live), provider };
      }
      return null;
    });
  }

  private async searchPicture(
    id: ArtId,
    client: ArtClient,
    size: Size | undefined,
  ): Promise<Picture | null> {
    for (const provider of this.providers) {
      const image = await provider.createBitmap(id, client, size);
      if (image) return fitPicture(toPicture(image), size, this.target);
      const bundle = await provider.createBitmapBundle(id, client, size);
      if (!bundle) continue;
      const picture = await bundle.getPicture(size);
      if (picture) return fitPicture(picture, size, this.target);
      break;
    }
    const icons = await this.firstIconBundle(id, client);
    const iconSize = size ?? this.getNativeSizeHint(client);
    const icon = icons && this.iconsHere(icons.icons).getIcon(iconSize);
    return icon && fitPicture(toPicture(icon), iconSize, this.target);
  }

  private iconsHere(icons: readonly Bitmap[]): IconBundle {
    return new IconBundle(icons, this.target, this.primaryScale);
  }

  private firstIconBundle(id: ArtId, client: ArtClient): Promise<IconBundle | null> {
    return remember(this.iconBundles, this.keyFor(id, client, undefined), async () => {
      for (const provider of this.providers) {
        const icons = await provider.createIconBundle(id, client);
        if (icons && !icons.isEmpty()) return icons;
      }
      return null;
    });
  }

  private keyFor(id: ArtId, client: ArtClient, size: Size | undefined): string {
    if (!client.endsWith('C')) {
      this.options.onAssert?.(
        `"${client}" does not look like a client; are the arguments swapped?`,
      );
    }
    return JSON.stringify([id, client, size?.width, size?.height]);
  }

  private toLogical(size: Size | undefined, scale = this.primaryScale): Size | undefined {
    const isDips = PORT_RULES[this.target.platform].logicalPixelsAreDips;
    return size && !isDips ? scaleSize(size, scale) : size;
  }

  private add(provider: ArtProvider, index: number): void {
    this.stack.splice(index, 0, provider);
    OWNERS.set(provider, [...(OWNERS.get(provider) ?? []), this]);
    this.clearCaches();
  }

  private clearCaches(): void {
    this.pictures.clear();
    this.iconBundles.clear();
  }
}
