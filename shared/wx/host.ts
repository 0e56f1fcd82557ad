import type { Picture } from './picture';
import type { Size } from './size';
import type { Target } from './target';

/** An SVG that wx would accept. */
export interface WxSvg {
  ownSize: Size;
  pictureAt(size: Size): Picture;
}

/** The file and image work that bundles need and that pure code cannot do. */
export interface ArtHost {
  /** The image at a path below `folder` as wx would load it; null if it is absent or unreadable. */
  loadImage(folder: string, name: string): Promise<Picture | null>;
  /** Null if wx would refuse the data. */
  openSvg(data: Uint8Array, target: Target): WxSvg | null;
}

let host: ArtHost | undefined;

export function setArtHost(newHost: ArtHost): void {
  host = newHost;
}

export function artHost(): ArtHost {
  if (!host)
    throw new Error('Reading images needs setArtHost, which the library entry point calls');
  return host;
}
