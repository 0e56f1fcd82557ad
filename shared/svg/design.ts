import { ArtstackError } from '../errors';
import type { Appearance } from '../wx/request';
import { type Size, sizeOf } from '../wx/size';
import { designedShapes } from './designed-scene';
import { describeNote, noteOn, type SvgElement, type SvgNote } from './element';
import { inlineImage } from './embedded';
import { mapWithFont } from './font-context';
import { type Box, IDENTITY, multiply, parseLength, parseViewBox, viewMatrix } from './geometry';
import { inlineStyles } from './inline-styles';
import { outlineBounds } from './outline';
import { parseSvg } from './parse';
import { checkExpansion, sanitise } from './sanitise';
import type { Scene } from './scene';
import { textOutliner } from './text/outline-text';
import { resolveUnits } from './units';

/** Where the picture of an SVG may depart from what its designer saw. */
export interface DesignNotes {
  /** Each text, which is drawn as outlines. wx draws none in the file itself. */
  text: SvgNote[];
  /** Text for which a bundled font stands in for the one that is named. */
  standIns: SvgNote[];
  /** References to other files or addresses, which were removed. */
  external: SvgNote[];
  /** All that the file asks for and the picture lacks, `external` included. */
  dropped: SvgNote[];
}

/** An SVG as its designer meant it: styles inlined, text outlined, safe to render, and of a known size. */
export interface Design extends DesignNotes {
  root: SvgElement;
  size: Size;
  viewBox: Box;
}

/** How many SVGs may lie one inside another. */
const MAX_EMBEDDING = 4;
const NOTE_KINDS = ['text', 'standIns', 'external', 'dropped'] as const;

/** Joins lists of notes in the file's order, each note once. */
export function mergeNotes(all: readonly DesignNotes[]): DesignNotes {
  const merged = (kind: keyof DesignNotes): SvgNote[] =>
    [
      ...new Map(
        all.flatMap((notes) => notes[kind]).map((note) => [describeNote(note), note]),
      ).values(),
    ].sort((a, b) => a.line - b.line);
  return {
    text: merged('text'),
    standIns: merged('standIns'),
    external: merged('external'),
    dropped: merged('dropped'),
  };
}

/** Reads an SVG in a colour scheme. `depth` counts the SVGs that it is embedded in. */
export function readDesign(bytes: Uint8Array, scheme: Appearance = 'light', depth = 0): Design {
  const notes: DesignNotes = { text: [], standIns: [], external: [], dropped: [] };
  const styled = inlineStyles(parseSvg(bytes, notes.external), scheme, notes.dropped);
  checkExpansion(styled);

  const viewport = parseViewBox(styled.attributes.get('viewBox')) ?? {
    width: statedSide(styled, 'width') || 100,
    height: statedSide(styled, 'height') || 100,
  };
  const outlineText = textOutliner(styled, viewport, notes);
  let rootFontSize = 0;
  const plain = mapWithFont(styled, (element, font) => {
    if (element === styled) rootFontSize = font.size;
    return resolveUnits(outlineText(element, font), {
      fontSize: font.size,
      rootFontSize,
      viewport,
    });
  });

  let images = 0;
  const root = sanitise(plain, notes, (image, svg) => {
    try {
      if (depth >= MAX_EMBEDDING)
        throw new ArtstackError(
          'limit',
          `it embeds SVGs deeper than the limit of ${MAX_EMBEDDING}`,
        );
      const inner = readDesign(svg, scheme, depth + 1);
      for (const kind of NOTE_KINDS)
        for (const { element, cause } of inner[kind])
          notes[kind].push(noteOn(image, `at the ${element} of its SVG, ${cause}`));
      return [inlineImage(image, inner, `artstack-image-${images++}-`)];
    } catch (error) {
      if (!(error instanceof ArtstackError) || error.code !== 'unreadable') throw error;
      notes.dropped.push(noteOn(image, `its SVG is not drawn (${error.message})`));
      return [];
    }
  });
  const dropped = [...notes.dropped, ...notes.external];
  return { root, ...frameOf(styled, root), ...mergeNotes([{ ...notes, dropped }]) };
}

/** A percentage has nothing to refer to here, so it counts as absent. */
function statedSide({ attributes }: SvgElement, name: string): number {
  return Math.max(0, parseLength(attributes.get(name), 0) ?? 0);
}

/** The size that a file states, or else the one that its shapes reach to. */
function frameOf(source: SvgElement, drawn: SvgElement): Pick<Design, 'size' | 'viewBox'> {
  const [width, height] = [statedSide(source, 'width'), statedSide(source, 'height')];
  const box = parseViewBox(source.attributes.get('viewBox'));
  if (box) {
    const size = {
      width: width || (height ? (height * box.width) / box.height : box.width),
      height: height || (width ? (width * box.height) / box.width : box.height),
    };
    return { size, viewBox: box };
  }
  const ink =
    width && height
      ? undefined
      : outlineBounds(
          designedShapes(drawn, { width: 100, height: 100 }, IDENTITY).flatMap(
            ({ outline }) => outline,
          ),
        );
  const reach = (far: number): number => (far > 0 && Number.isFinite(far) ? far : 100);
  const size = ink
    ? { width: width || reach(ink.x + ink.width), height: height || reach(ink.y + ink.height) }
    : { width, height };
  return { size, viewBox: { x: 0, y: 0, ...size } };
}

/** The part of a design that plain shapes can draw, centred on `canvas`. */
export function designedScene({ root, size, viewBox }: Design, canvas: Size = size): Scene {
  const matrix = multiply(
    viewMatrix({ x: 0, y: 0, ...size }, canvas),
    viewMatrix(viewBox, size, root.attributes.get('preserveAspectRatio')),
  );
  return { size: sizeOf(canvas), shapes: designedShapes(root, viewBox, matrix) };
}
