// What a pack holds of one art, as files that are not yet compressed.
import type { Embed } from '../../shared/export/options';
import type { FileKind } from '../../shared/pack/format';
import { encodeIndexed } from '../../shared/pack/indexed';
import { toPlainSvg } from '../../shared/pack/plain-svg';
import { SAME_PICTURE } from '../../shared/pixels/compare';
import type { SvgRepair } from '../../shared/svg/audit';
import { writeScene } from '../../shared/svg/scene';
import { readAsWx } from '../../shared/svg/wx-scene';
import { encodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Picture } from '../../shared/wx/picture';
import { containSize, longerSide, type Size, sameSize, sizeOf, square } from '../../shared/wx/size';
import { nanoSvgOf } from '../../shared/wx/target';
import type { ExportContext } from '../export/format';
import { repairOf } from '../pictures/audit';
import { pixelsOf } from '../pictures/pixel-cache';
import { encodeSmallPng } from './pack-png';
import { MAX_DRAWN_SIDE, type PlannedArt } from './planned-art';

/** Where a lean pack has to hold pictures, it holds none larger than this for a scale above 1. */
const MAX_LEAN_SIDE = 128;

export interface LooseFile extends Size {
  kind: FileKind;
  bytes: Uint8Array;
}

export interface DrawnArt {
  file?: LooseFile | undefined;
  copies: LooseFile[];
}

function encodePixels(bitmap: Bitmap): LooseFile {
  const indexed = encodeIndexed(bitmap);
  return indexed
    ? { ...sizeOf(bitmap), kind: 'indexed', bytes: indexed }
    : { ...sizeOf(bitmap), kind: 'png', bytes: encodeSmallPng(bitmap) };
}

/** Without the rounding of wxMSW's bitmaps: that port adds it itself, and the others must not get it. */
function unrounded(picture: Picture): Picture {
  return {
    ...picture,
    steps: picture.steps.map((step) => ({ ...step, premultiplied: undefined })),
  };
}

/**
 * The same anti-aliasing counts four times as much in white ink as in black, which fails thin light art.
 * Flat colours that have lost nothing, and no detail, can differ in no other way.
 */
function differsOnlyAtEdges({ repaired, repairedDistance, losses }: SvgRepair): boolean {
  const isFlat = repaired.includes('<path') && !repaired.includes('Gradient');
  return isFlat && losses.length === 0 && repairedDistance <= 3 * SAME_PICTURE;
}

/** Nothing if wx would not draw it as the preview does. */
async function svgOf({ resolver }: ExportContext, art: PlannedArt): Promise<string | undefined> {
  const { source } = art.source.origin;
  if (!source) return undefined;
  const file = await resolver.reader.read(source.path);
  if (source.drawnByWx) {
    const reading = readAsWx(file.bytes, nanoSvgOf(resolver.target));
    return reading?.scene.shapes[0] && toPlainSvg(writeScene(reading.scene));
  }
  const repair = await repairOf(file, source);
  return repair.isRepairable || differsOnlyAtEdges(repair)
    ? toPlainSvg(repair.repaired, art)
    : undefined;
}

const fitsIn = (art: Size, size: Size): boolean =>
  art.width <= size.width && art.height <= size.height;

/** In an exact pack a master that is only ever shrunk gives way to a smaller copy. */
function keepsRaster(art: PlannedArt, embed: Embed): boolean {
  const isMaster = longerSide(art) > MAX_DRAWN_SIDE && !art.isFinished;
  return embed === 'lean' || !isMaster || [...art.shown.values()].some((size) => fitsIn(art, size));
}

/** The sizes to hold pictures at. A loader pads and enlarges a theme's raster exactly, so that takes none. */
function copySizes(art: PlannedArt, embed: Embed, hasFile: boolean): Size[] {
  const shown = [...art.shown.values()];
  if (hasFile && embed === 'lean') return [];
  if (hasFile && art.isVector) return shown;
  if (hasFile)
    return shown.filter((size) => (art.isFinished ? !sameSize(art, size) : !fitsIn(art, size)));
  const held = shown.filter(
    (size) =>
      embed === 'exact' ||
      size.scale === 1 ||
      (size.scale === 2 && longerSide(size) <= MAX_LEAN_SIDE),
  );
  // Every other size is made from these, so one of them must be large enough.
  const least = Math.min(MAX_DRAWN_SIDE, art.isVector ? art.side * 2 : longerSide(art));
  const isCovered = held.some((size) => longerSide(containSize(art, size)) >= least);
  return isCovered ? held : [...held, containSize(art, square(least))];
}

/** It throws if the art's file is broken. */
export async function drawArt(
  context: ExportContext,
  art: PlannedArt,
  embed: Embed,
): Promise<DrawnArt> {
  const draw = async (picture: Picture): Promise<LooseFile> =>
    encodePixels(await pixelsOf(unrounded(picture)));
  let file: LooseFile | undefined;
  if (art.isVector) {
    const svg = await svgOf(context, art);
    if (svg) file = { width: 0, height: 0, kind: 'svg', bytes: encodeText(svg) };
  } else if (keepsRaster(art, embed)) file = await draw(art.source);

  // All of an SVG's sizes are asked for together, so that they share a call to the renderer.
  const sizes = copySizes(art, embed, file !== undefined).sort(
    (a, b) => a.height - b.height || a.width - b.width,
  );
  const pictures = await Promise.all(sizes.map((size) => art.pictureAt(sizeOf(size))));
  return { file, copies: await Promise.all(pictures.filter((one) => one !== null).map(draw)) };
}
