import { darkLift } from '../../shared/color/contrast';
import type { ColorUse } from '../../shared/color/recolor';
import { ArtstackError } from '../../shared/errors';
import { pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import type { SvgAudit } from '../../shared/svg/audit';
import { type Design, readDesign } from '../../shared/svg/design';
import { listDesignColors, recolorDesign } from '../../shared/svg/recolor';
import { repairLosses, repairSvg } from '../../shared/svg/repair';
import { writeScene } from '../../shared/svg/scene';
import { writeSheet } from '../../shared/svg/sheet';
import { drawAsWx } from '../../shared/svg/wx-draw';
import { readAsWx, type WxReading } from '../../shared/svg/wx-scene';
import { encodeText } from '../../shared/text';
import { type Bitmap, placeBitmap } from '../../shared/wx/bitmap';
import { type Size, square } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { runSharp } from './decode';

/** The size at which pictures are compared. */
const JUDGED_SIZE: Size = square(32);
/** How far our drawing of what wx draws may be from the real thing, in all but rare cases. */
const MODEL_ERROR = 2;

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

async function coloredDesign({ bytes, recolor, liftForDark }: ArtInput): Promise<Design> {
  const design = recolor ? recolorDesign(readDesign(bytes), recolor) : readDesign(bytes);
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

/** The SVG as wx draws it. `darken` adds the second premultiplication of wxGTK up to 3.2.4. */
async function drawSvgAsWx({
  bytes,
  size,
  darken,
}: {
  bytes: Uint8Array;
  size: Size;
  darken: boolean;
}): Promise<Bitmap> {
  const reading = readAsWx(bytes);
  if (!reading)
    throw new ArtstackError(
      'unreadable',
      'wx finds neither a size nor shapes in it (it reads only plain, uncompressed UTF-8)',
    );
  const bitmap = drawAsWx(reading.scene, size);
  if (!darken) return bitmap;
  const { data } = bitmap;
  return {
    ...bitmap,
    data: data.map((level, at) =>
      at % 4 === 3 ? level : (level * (data[at | 3] as number)) / 255,
    ),
  };
}

/** Compares the file and its repair, as wx would draw them, with the design. */
async function auditSvg(input: ArtInput): Promise<SvgAudit> {
  const design = await coloredDesign(input);
  const reference = await drawJudged(design);
  const distanceOf = (reading: WxReading | null): number =>
    reading ? pictureDistance(reference, drawAsWx(reading.scene, JUDGED_SIZE)) : 255;
  const reading = readAsWx(input.bytes);
  const repaired = repairSvg(design);
  const [distance, repairedDistance] = [
    distanceOf(reading),
    distanceOf(readAsWx(encodeText(repaired))),
  ];
  // Now and then NanoSVG's misreading is the closer picture. A repair must not make it worse.
  const keepsReading =
    reading && !input.recolor && !input.liftForDark && distance + 1 < repairedDistance;
  const best = keepsReading ? distance : repairedDistance;
  return {
    distance,
    faults: reading?.faults.slice(0, 50) ?? [
      { element: '<svg>', line: 1, cause: 'wx cannot read this file’s encoding or compression' },
    ],
    repaired: keepsReading ? writeScene(reading.scene) : repaired,
    repairedDistance: best,
    isRepairable: best <= SAME_PICTURE - MODEL_ERROR,
    losses: repairLosses(design).slice(0, 50),
    text: design.text,
    external: design.external,
  };
}

/** The design's own size. It also proves that the file is within the limits. */
async function measureSvg(bytes: Uint8Array): Promise<Size> {
  return readDesign(bytes).size;
}

async function svgColors({
  bytes,
  symbolic,
}: {
  bytes: Uint8Array;
  symbolic: boolean;
}): Promise<ColorUse[]> {
  return listDesignColors(readDesign(bytes), symbolic);
}

export const svgJobs = { drawSvg, drawSvgAsWx, auditSvg, measureSvg, svgColors };
