import type { ColorUse } from '../../shared/color/recolor';
import { ArtstackError } from '../../shared/errors';
import { lineWidthOf } from '../../shared/look/lines';
import { overhangOf } from '../../shared/look/overhang';
import type { Restyle } from '../../shared/look/restyle';
import { restyleDesign } from '../../shared/look/restyle-design';
import { decodeDataUri } from '../../shared/svg/data-uri';
import { type Design, type DesignNotes, mergeNotes } from '../../shared/svg/design';
import {
  allElements,
  noteOn,
  SVG_NAMESPACE,
  type SvgNote,
  withAttributes,
  writeElement,
} from '../../shared/svg/element';
import { listDesignColors, type PaletteNeeds, paletteNeedsOf } from '../../shared/svg/recolor';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { decodeRaster } from './decode';
import { coloredDesign, designsOf, drawDesign, plainDesign } from './designs';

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
  return (await plainDesign(bytes)).size;
}

async function svgLineWidth(bytes: Uint8Array): Promise<number | null> {
  return lineWidthOf(await plainDesign(bytes));
}

/** How far a look pushes art past its frame. Art that lies outside it already gives 0. */
async function svgOverhang({
  bytes,
  restyle,
}: {
  bytes: Uint8Array;
  restyle: Restyle;
}): Promise<number> {
  const design = await plainDesign(bytes);
  return overhangOf(design) > 0.25 ? 0 : overhangOf(restyleDesign(design, restyle));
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
  const designs = await designsOf(bytes);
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
  const uses = (await designsOf(bytes)).flatMap((design) => listDesignColors(design, symbolic));
  return [...new Map(uses.map((use) => [`${use.color}${use.role}`, use])).values()];
}

/** One for each colour scheme. */
async function svgPaletteNeeds(bytes: Uint8Array): Promise<PaletteNeeds[]> {
  return (await designsOf(bytes)).map(paletteNeedsOf);
}

export const svgJobs = {
  svgPaletteNeeds,
  drawSvg,
  measureSvg,
  svgNotes,
  svgColors,
  svgLineWidth,
  svgOverhang,
  writeSvg,
};
