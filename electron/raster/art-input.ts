import type { Recolor } from '../../shared/color/recolor';
import type { Restyle } from '../../shared/look/restyle';

/** An image file's bytes with the palette to draw them in. */
export interface ArtInput {
  bytes: Uint8Array;
  recolor?: Recolor | undefined;
  /** Lighten it, if it would not show on a dark background. */
  liftForDark?: boolean | undefined;
  /** Only an SVG takes it. */
  restyle?: Restyle | undefined;
}
