import type { Recolor } from '../../shared/color/recolor';

/** An image file's bytes with the palette to draw them in. */
export interface ArtInput {
  bytes: Uint8Array;
  recolor?: Recolor | undefined;
  /** Lighten it, if it would not show on a dark background. */
  liftForDark?: boolean | undefined;
}
