import type { PackIcon } from '../../shared/pack/format';
import type { ArtId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import { containSize, longerSide, type Size, sizeOf, square } from '../../shared/wx/size';

/** A larger drawing is a master to make icons from, and no size that an app asks for. */
export const MAX_DRAWN_SIDE = 256;

/** A drawing that a pack will hold, not yet drawn. */
export interface PlannedArt extends Size {
  isVector: boolean;
  /** Equal keys mean equal pictures at every size. */
  key: string;
  /** The first ID that shows it. */
  id: ArtId;
  /** Each ID's own art with this key. They share its fate if it is broken. */
  sharedBy: Set<PlannedArt>;
  /** A raster's own pixels, or any picture of a vector. */
  source: Picture;
  /** The size in DIPs that it is meant for. */
  side: number;
  /** Whether a copy is the answer to a request, after wx has padded or rescaled it. */
  isFinished: boolean;
  pictureAt(size: Size): Promise<Picture | null>;
  /** The sizes that the preview shows it at, each with the lowest scale that leads there. */
  shown: Map<string, Size & { scale: number }>;
}

export type PlannedIcon = PackIcon<PlannedArt>;

/** A picture before any of its steps. */
export function originOf(picture: Picture): Picture {
  return { ...picture, ...sizeOf(picture.steps[0]?.from ?? picture), steps: [] };
}

/** A vector's proportions in whole numbers. */
export function proportionsOf(natural: Size): Size {
  const isWhole = [natural.width, natural.height].every(Number.isInteger);
  return isWhole && longerSide(natural) <= 4096
    ? sizeOf(natural)
    : containSize(natural, square(4096));
}

export function noteShown({ shown }: PlannedArt, size: Size, scale: number): void {
  const key = `${size.width}x${size.height}`;
  shown.set(key, { ...sizeOf(size), scale: Math.min(scale, shown.get(key)?.scale ?? scale) });
}
