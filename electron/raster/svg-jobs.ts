import { darkLift } from '../../shared/color/contrast';
import type { ColorUse } from '../../shared/color/recolor';
import { ArtstackError } from '../../shared/errors';
import { lineWidthOf } from '../../shared/look/lines';
import { overhangOf } from '../../shared/look/overhang';
import type { Restyle } from '../../shared/look/restyle';
import { restyleDesign } from '../../shared/look/restyle-design';
import { mentionsColorScheme } from '../../shared/svg/color-scheme';
import { decodeDataUri } from '../../shared/svg/data-uri';
import { type Design, type DesignNotes, mergeNotes, readDesign } from '../../shared/svg/design';
import {
  allElements,
  noteOn,
  SVG_NAMESPACE,
  type SvgNote,
  withAttributes,
  writeElement,
} from '../../shared/svg/element';
import { listDesignColors, recolorDesign } from '../../shared/svg/recolor';
import { writeSheet } from '../../shared/svg/sheet';
import { provideFaces } from '../../shared/svg/text/faces';
import { encodeText } from '../../shared/text';
import { type Bitmap, placeBitmap } from '../../shared/wx/bitmap';
import { type Size, square } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { decodeRaster, runSharp } from './decode';
import { loadFace } from './fonts';

provideFaces(loadFace);

/** The size at which a design's brightness is judged. */
const JUDGED_SIZE: Size = square(32);

export async function drawDesign(design: Design, sizes: readonly Size[]): Promise<Bitmap[]> {
  const sheet = await runSharp(encodeText(writeSheet(design, sizes)), true);
  let bottom = 0;
  return sizes.map((size) => {
    bottom += size.height;
    return placeBitmap(sheet, size, 0, size.height - bottom);
  });
}

async function drawJudged(design: Design): Promise<Bitmap> {
  return (await drawDesign(design, [JUDGED_SIZE]))[0] as Bitmap;
}

/** A design in its theme's look and colours. */
export async function coloredDesign({
  bytes,
  recolor,
  liftForDark,
  restyle,
}: ArtInput): Promise<Design> {
  const read = readDesign(bytes, recolor?.darkScheme ? 'dark' : 'light');
  const styled = restyle ? restyleDesign(read, restyle) : read;
  const design = recolor ? recolorDesign(styled, recolor) : styled;
  const lift = liftForDark && darkLift(await drawJudged(design));
  if (!lift) return design;
  const colors = Object.fromEntries(
    listDesignColors(design, false).map(({ color }) => [color, lift(color)]),
  );
  return recolorDesign(design, { colors, roles: {}, symbolic: false });
}

/** The SVG as designed, at each size. */
async function drawSvg(input: ArtInput & { sizes: Size[] }): Promise<Bitmap[]> {
  return drawDesign(await coloredDesign(input), input.sizes);
}

/** The SVG as designed, as a file of its own. */
async function writeSvg(input: ArtInput): Promise<string> {
  const { root, size, viewBox } = await coloredDesign(input);
  const frame = {
    xmlns: SVG_NAMESPACE,
    width: String(size.width),
    height: String(size.height),
    viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' '),
  };
  return writeElement(withAttributes(root, frame));
}

/** The design's own size. It also proves that the file is within the limits. */
async function measureSvg(bytes: Uint8Array): Promise<Size> {
  return readDesign(bytes).size;
}

async function svgLineWidth(bytes: Uint8Array): Promise<number | null> {
  return lineWidthOf(readDesign(bytes));
}

/** How far a look pushes art past its frame. Art that lies outside it already gives 0. */
async function svgOverhang({
  bytes,
  restyle,
}: {
  bytes: Uint8Array;
  restyle: Restyle;
}): Promise<number> {
  const design = readDesign(bytes);
  return overhangOf(design) > 0.25 ? 0 : overhangOf(restyleDesign(design, restyle));
}

/** The design in each colour scheme that it has rules for. */
export function designsOf(bytes: Uint8Array): Design[] {
  return [readDesign(bytes), ...(mentionsColorScheme(bytes) ? [readDesign(bytes, 'dark')] : [])];
}

/** The renderer passes over an embedded raster that it cannot decode, and says nothing. */
async function damagedImages({ root }: Design): Promise<SvgNote[]> {
  const notes: SvgNote[] = [];
  for (const element of allElements(root)) {
    const link = element.attributes.get('href');
    const bytes = link?.startsWith('data:') && decodeDataUri(link);
    if (!bytes) continue;
    await decodeRaster(bytes, true).catch((error: unknown) => {
      if (!(error instanceof ArtstackError)) throw error;
      notes.push(noteOn(element, `its image may not be drawn: ${error.message}`));
    });
  }
  return notes;
}

async function svgNotes(bytes: Uint8Array): Promise<DesignNotes> {
  const designs = designsOf(bytes);
  const dropped = await damagedImages(designs[0] as Design);
  return mergeNotes([...designs, { text: [], standIns: [], external: [], dropped }]);
}

async function svgColors({
  bytes,
  symbolic,
}: {
  bytes: Uint8Array;
  symbolic: boolean;
}): Promise<ColorUse[]> {
  const uses = designsOf(bytes).flatMap((design) => listDesignColors(design, symbolic));
  return [...new Map(uses.map((use) => [`${use.color}${use.role}`, use])).values()];
}

export const svgJobs = {
  drawSvg,
  measureSvg,
  svgNotes,
  svgColors,
  svgLineWidth,
  svgOverhang,
  writeSvg,
};
