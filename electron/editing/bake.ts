import type { ColorUse, Hex } from '../../shared/color/recolor';
import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { resample } from '../../shared/pixels/resample';
import { isFitted, type Look, lookOf } from '../../shared/theme/document';
import type { Drawing, Slot } from '../../shared/theme/drawing';
import { isAppDrawing, pixelSides } from '../../shared/theme/occupant';
import { drawingGroups, selectDrawing } from '../../shared/theme/select';
import { pixelSide, selectDesign } from '../../shared/theme/select-design';
import { type Bitmap, createBitmap, padBitmap } from '../../shared/wx/bitmap';
import { containSize, longerSide, type Size, sameSize, square } from '../../shared/wx/size';
import { restyleFor } from '../look/restyle-for';
import { type ArtFile, artFileOf, naturalSize } from '../pictures/art-file';
import { rasterPicture, svgPicture, type Telling } from '../pictures/pictures';
import { type Frame, framesOf } from '../providers/drawing-files';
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

/** Every edit that makes a bitmap of an SVG draws it here. */
function drawSvg(file: ArtFile, size: Size, telling: Telling): Promise<Bitmap> {
  return svgPicture(file, size, telling).origin.draw();
}

interface BakeOptions {
  symbolic?: boolean | undefined;
  /** Applies an SVG's own dark rules. */
  dark?: boolean | undefined;
  /** Whether a palette will apply to the pixels. None does to an app's. */
  hasPalette?: boolean | undefined;
  /** Fits an SVG to the pixel grid. */
  fit?: boolean | undefined;
  /** The stroke width and padding, which no bitmap takes afterwards. */
  look?: Look | undefined;
}

/** A file centred in a size, resampled on premultiplied colour if it is a raster. */
export async function bakeFile(
  file: ArtFile,
  size: Size,
  { symbolic = false, dark, hasPalette, fit, look = {} }: BakeOptions = {},
): Promise<Baked> {
  const uses =
    hasPalette && (symbolic || file.mayFollowRoles) ? await colorsOf(file, symbolic) : [];
  // Binding pure black would recolour every black outline in the theme.
  const followed = uses.flatMap(({ color, role }) =>
    role ? [[role, color === '#000000' ? '#010101' : color] as const] : [],
  );
  const roles = Object.fromEntries(followed);
  const darkScheme = (dark && file.mayFollowScheme) || undefined;
  const telling = {
    name: file.path,
    choice: '',
    fit,
    restyle: await restyleFor(file, look),
    recolor:
      followed.length > 0 || darkScheme ? { colors: {}, roles, symbolic, darkScheme } : undefined,
  };
  const drawn = await (file.format === 'svg'
    ? drawSvg(file, size, telling)
    : (await rasterPicture(file, telling)).origin.draw());
  return {
    bitmap: padBitmap(resample(drawn, nearlyFilling(drawn, size)), size),
    bind: Object.fromEntries(Object.entries(roles).map(([role, color]) => [color, role])),
  };
}

/** As `containSize`, but proportions that differ only by rounding fill the box. */
function nearlyFilling(content: Size, box: Size): Size {
  const isRounded = sameSize(containSize(content, square(longerSide(box))), box);
  return isRounded ? box : containSize(content, box);
}

/** The best of the theme's drawings for a slot, at a longer side in pixels. */
export function bestDrawing(
  theme: Theme,
  { id, client = '', dark, scale = 1 }: Slot,
  side: number,
): Frame | undefined {
  const frames = framesOf(drawingsFor(theme, id));
  const groups = drawingGroups(frames, { client, dark, lightServesDark: false });
  const best =
    theme.document.formatVersion === 1
      ? selectDrawing(groups, side)
      : selectDesign(groups, Math.round(side / scale), side)?.drawing;
  const sideOf = (drawing: Drawing): number => pixelSide(drawing) ?? 0;
  const isTooSmall = best && best.format !== 'svg' && sideOf(best) < side;
  // Enlarging smoothly, the most pixels is best, whole multiple or not.
  return isTooSmall ? groups[0]?.toSorted((a, b) => sideOf(b) - sideOf(a))[0] : best;
}

/** Of a bitmap's pictures, the one with this longer side. */
export function frameAt(drawing: Drawing, side: number): Frame {
  return framesOf([drawing])[pixelSides(drawing).indexOf(side)] ?? drawing;
}

/** A drawing's file; of an ICO, the one picture that the frame names. */
export async function readPicture(theme: Theme, drawing: Frame): Promise<ArtFile> {
  const file = await readDrawing(theme, drawing);
  const { frame } = drawing;
  if (!frame) return file;
  const pictures = await runRasterJob('cleanRaster', file.bytes).catch((error: unknown) => {
    throw fileError(file.path, error);
  });
  const png = pictures.find(({ size }) => sameSize(size, frame))?.png;
  return png ? artFileOf(file.path, png) : file;
}

/** A drawing at a size. Given only a longer side, it keeps its shape, but for format 1's squares. */
export async function bakeDrawing(
  theme: Theme,
  drawing: Frame | undefined,
  box: Size | number,
  dark: boolean | undefined = drawing?.dark,
): Promise<Baked> {
  const room = typeof box === 'number' ? square(box) : box;
  if (!drawing) return { bitmap: createBitmap(room), bind: {} };
  const file = await readPicture(theme, drawing);
  const keepsShape = typeof box === 'number' && theme.document.formatVersion > 1;
  return bakeFile(file, keepsShape ? containSize(await naturalSize(file), room) : room, {
    symbolic: drawing.symbolic,
    dark,
    hasPalette: !isAppDrawing(drawing),
    fit: isFitted(theme.document, drawing.id),
    look: isAppDrawing(drawing) ? undefined : lookOf(theme.document, drawing.id),
  });
}

/** The SVG that a slot's bitmap is drawn from: one of its own appearance, where the icon has any. */
export function svgFor(theme: Theme, slot: Slot, side: number): Drawing | undefined {
  const { id, client = '', dark, scale = 1 } = slot;
  const svgs = drawingsFor(theme, id).filter(({ format }) => format === 'svg');
  const groups = drawingGroups(svgs, { client, dark, lightServesDark: false });
  return selectDesign(groups, Math.round(side / scale), side)?.drawing;
}
