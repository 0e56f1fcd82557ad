import type { ColorUse, Hex } from '../../shared/color/recolor';
import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { resample } from '../../shared/pixels/resample';
import type { Drawing, Slot } from '../../shared/theme/drawing';
import { drawingGroups, selectDrawing } from '../../shared/theme/select';
import { type Bitmap, createBitmap, padBitmap } from '../../shared/wx/bitmap';
import { containSize, square } from '../../shared/wx/size';
import type { ArtFile } from '../pictures/art-file';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import { drawingsFor } from '../providers/theme-provider';
import { runRasterJob } from '../raster/pool';
import type { Theme } from '../storage/theme';
import { readDrawing } from './changes';

/** Pixels in the art's own colours, so that the palette goes on applying to them. */
export interface Baked {
  bitmap: Bitmap;
  /** Colours that came from a role. Binding them keeps the pixels following it, on dark too. */
  bind: Record<Hex, string>;
}

const colorLists: Lru<string, Promise<ColorUse[]>> = new Lru(20_000);

export function colorsOf(
  { path, bytes, hash, format }: ArtFile,
  symbolic: boolean,
): Promise<ColorUse[]> {
  const list = (): Promise<ColorUse[]> =>
    runRasterJob(format === 'svg' ? 'svgColors' : 'rasterColors', { bytes, symbolic });
  return remember(colorLists, `${hash}${symbolic}`, list).catch((error: unknown) => {
    throw fileError(path, error);
  });
}

/** A file as a square of pixels, resampled on premultiplied colour if it is a raster. `dark` applies an SVG's own dark rules. */
export async function bakeFile(
  file: ArtFile,
  symbolic: boolean,
  side: number,
  dark = false,
): Promise<Baked> {
  const uses = symbolic || file.mayFollowRoles ? await colorsOf(file, symbolic) : [];
  // Binding pure black would recolour every black outline in the theme.
  const followed = uses.flatMap(({ color, role }) =>
    role ? [[role, color === '#000000' ? '#010101' : color] as const] : [],
  );
  const roles = Object.fromEntries(followed);
  const darkScheme = (dark && file.mayFollowScheme) || undefined;
  const telling = {
    name: file.path,
    choice: '',
    recolor:
      followed.length > 0 || darkScheme ? { colors: {}, roles, symbolic, darkScheme } : undefined,
  };
  const picture =
    file.format === 'svg'
      ? svgPicture(file, square(side), telling)
      : await rasterPicture(file, telling);
  const drawn = await picture.origin.draw();
  return {
    bitmap: padBitmap(resample(drawn, containSize(drawn, square(side))), square(side)),
    bind: Object.fromEntries(Object.entries(roles).map(([role, color]) => [color, role])),
  };
}

/** The best of the theme's drawings for a slot. */
export function bestDrawing(
  theme: Theme,
  { id, client = '', dark }: Slot,
  side: number,
): Drawing | undefined {
  const groups = drawingGroups(drawingsFor(theme, id), { client, dark, lightServesDark: false });
  const best = selectDrawing(groups, side);
  const isTooSmall = best?.format === 'png' && (best.size ?? 0) < side;
  // Enlarging smoothly, the most pixels is best, whole multiple or not.
  return isTooSmall ? groups[0]?.toSorted((a, b) => (b.size ?? 0) - (a.size ?? 0))[0] : best;
}

export async function bakeDrawing(
  theme: Theme,
  drawing: Drawing | undefined,
  side: number,
  dark: boolean | undefined = drawing?.dark,
): Promise<Baked> {
  if (!drawing) return { bitmap: createBitmap(square(side)), bind: {} };
  return bakeFile(await readDrawing(theme, drawing), drawing.symbolic, side, dark);
}
