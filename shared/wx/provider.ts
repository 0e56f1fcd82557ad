import type { Bitmap } from './bitmap';
import type { BitmapBundle } from './bundle';
import type { Answer } from './bundle-impl';
import type { IconBundle } from './icon-bundle';
import type { ArtClient, ArtId } from './ids';
import type { Picture } from './picture';
import { type Size, square } from './size';
import { DEFAULT_TARGET, PORT_RULES, type Target } from './target';

/** What a provider knows of a stack that it is on. */
export interface ProviderOwner {
  readonly target: Target;
  remove(provider: ArtProvider): boolean;
}

/** The stacks that each provider is on, oldest first. Only ArtStack writes to it. */
export const OWNERS: WeakMap<ArtProvider, ProviderOwner[]> = new WeakMap();

export function nativeDipSizeHint(client: ArtClient, target: Target): Size | undefined {
  const side = PORT_RULES[target.platform].sizeHints.get(client);
  return side === undefined ? undefined : square(side);
}

/** wxArtProvider's overridable half. Extend it, and return `null` for art that you do not have. */
export class ArtProvider {
  createBitmap(_id: ArtId, _client: ArtClient, _size?: Size): Answer<Bitmap | Picture> {
    return null;
  }

  createBitmapBundle(_id: ArtId, _client: ArtClient, _size?: Size): Answer<BitmapBundle> {
    return null;
  }

  createIconBundle(_id: ArtId, _client: ArtClient): Answer<IconBundle> {
    return null;
  }

  /** The size in DIPs that suits a client. Unless overridden, the native one on this stack's port. */
  doGetSizeHint(client: ArtClient): Size | undefined {
    return nativeDipSizeHint(client, OWNERS.get(this)?.at(-1)?.target ?? DEFAULT_TARGET);
  }

  /** The destructor: takes the provider off every stack. An override should call this one. */
  dispose(): void {
    for (const owner of [...(OWNERS.get(this) ?? [])]) owner.remove(this);
  }
}
