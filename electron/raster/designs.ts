// Reading and drawing designs. An icon's jobs come one after another, so what one has read or drawn
// is held for the next.
import { hash } from 'node:crypto';
import { darkLift } from '../../shared/color/contrast';
import { restyleDesign } from '../../shared/look/restyle-design';
import { Lru } from '../../shared/lru';
import { mentionsColorScheme } from '../../shared/svg/color-scheme';
import { type Design, readDesign } from '../../shared/svg/design';
import { allElements } from '../../shared/svg/element';
import { listDesignColors, recolorDesign } from '../../shared/svg/recolor';
import { writeSheet } from '../../shared/svg/sheet';
import { provideFaces } from '../../shared/svg/text/faces';
import { encodeText } from '../../shared/text';
import { type Bitmap, placeBitmap } from '../../shared/wx/bitmap';
import { formatSize, type Size, sizeOf, square } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { runSharp } from './decode';
import { loadFace } from './fonts';

provideFaces(loadFace);

/** The size at which a design's brightness is judged. */
const LIFTED_SIZE: Size = square(32);
/** With more pixels than this, being a tile of a sheet costs more than a call of its own. */
const MOST_SHARED = 128 * 128;

const designs: Lru<string, Design> = new Lru(16 * 2 ** 20);
/** Only a few icons are drawn at once, and what outlives them burdens the collector. */
const drawings: Lru<symbol, Map<string, Bitmap>> = new Lru(4 * 2 ** 20);
/** A design can be far larger than its pictures, so they must not keep it alive. */
const drawingKeys: WeakMap<Design, symbol> = new WeakMap();

/** Roughly. Its file's length would not do, since that may be compressed. */
function bytesOf({ root }: Design): number {
  let bytes = 4096;
  for (const { attributes, text } of allElements(root)) {
    bytes += 512 + text.length * 2;
    for (const value of attributes.values()) bytes += 64 + value.length * 2;
  }
  return bytes;
}

async function held(
  { bytes, recolor, liftForDark, restyle }: ArtInput,
  make: () => Design | Promise<Design>,
): Promise<Design> {
  const key = hash('sha256', bytes) + JSON.stringify([recolor, Boolean(liftForDark), restyle]);
  const known = designs.get(key);
  if (known) return known;
  const design = await make();
  designs.set(key, design, bytesOf(design));
  return design;
}

export function namesIn({ root }: Design): Set<string> {
  return new Set(allElements(root).map(({ name }) => name));
}

/** Which sizes are drawn together. */
function sheetsFor(design: Design, sizes: readonly Size[]): Size[][] {
  // The renderer cuts a filter's region down to a few times the whole sheet, which changes its pixels.
  const mayShare = sizes.length > 1 && !namesIn(design).has('filter');
  const shared = sizes.filter(({ width, height }) => mayShare && width * height <= MOST_SHARED);
  const alone = sizes.filter((size) => !shared.includes(size)).map((size) => [size]);
  return shared.length > 0 ? [shared, ...alone] : alone;
}

async function drawSheet(design: Design, sizes: readonly Size[]): Promise<Bitmap[]> {
  const { svg, tiles } = writeSheet(design, sizes);
  const sheet = await runSharp(encodeText(svg), true);
  return tiles.length === 1
    ? [sheet]
    : tiles.map((tile) => placeBitmap(sheet, sizeOf(tile), -tile.x, -tile.y));
}

/** A design at each size, in as few calls to the renderer as keep its pixels. */
export async function drawDesign(design: Design, sizes: readonly Size[]): Promise<Bitmap[]> {
  const key = drawingKeys.get(design) ?? Symbol();
  drawingKeys.set(design, key);
  const known = new Map(drawings.get(key));
  const lacking = [...new Map(sizes.map((size) => [formatSize(size), size]))].flatMap(
    ([name, size]) => (known.has(name) ? [] : [size]),
  );
  for (const together of sheetsFor(design, lacking))
    for (const bitmap of await drawSheet(design, together)) known.set(formatSize(bitmap), bitmap);
  const weight = [...known.values()].reduce((sum, { data }) => sum + data.length, 2 ** 16);
  // A pack's many sizes are the last that is asked of an icon.
  if (weight <= 2 ** 19) drawings.set(key, known, weight);
  else drawings.delete(key);
  return sizes.map((size) => known.get(formatSize(size)) as Bitmap);
}

/** A design as its file has it, on light. */
export function plainDesign(bytes: Uint8Array): Promise<Design> {
  return held({ bytes }, () => readDesign(bytes));
}

/** The design in each colour scheme that it has rules for. */
export async function designsOf(bytes: Uint8Array): Promise<Design[]> {
  const light = await plainDesign(bytes);
  return mentionsColorScheme(bytes) ? [light, readDesign(bytes, 'dark')] : [light];
}

async function color({ bytes, recolor, liftForDark, restyle }: ArtInput): Promise<Design> {
  const read = recolor?.darkScheme ? readDesign(bytes, 'dark') : await plainDesign(bytes);
  const styled = restyle ? restyleDesign(read, restyle) : read;
  const design = recolor ? recolorDesign(styled, recolor) : styled;
  const lift = liftForDark && darkLift((await drawDesign(design, [LIFTED_SIZE]))[0] as Bitmap);
  if (!lift) return design;
  const colors = Object.fromEntries(
    listDesignColors(design, false).map(({ color }) => [color, lift(color)]),
  );
  return recolorDesign(design, { colors, roles: {}, symbolic: false });
}

/** A design in its theme's look and colours. */
export function coloredDesign(input: ArtInput): Promise<Design> {
  const { bytes, recolor, liftForDark, restyle } = input;
  return recolor || liftForDark || restyle ? held(input, () => color(input)) : plainDesign(bytes);
}
