import { ArtstackError } from '../../shared/errors';
import { resample } from '../../shared/pixels/resample';
import type { SvgDamage, SvgRepair } from '../../shared/svg/audit';
import type { Design } from '../../shared/svg/design';
import { BLUR_LOSS } from '../../shared/svg/piece';
import { type Repair, repairSvg } from '../../shared/svg/repair';
import { writeScene } from '../../shared/svg/scene';
import { JUDGED_SIZES, judgeAsWx, type Verdict } from '../../shared/svg/verdict';
import { drawAsWx } from '../../shared/svg/wx-draw';
import { readAsWx } from '../../shared/svg/wx-scene';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import { encodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Size } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { coloredDesign, drawDesign, namesIn, plainDesign } from './designs';
import { withPathKit } from './path-kit';

/** Masks of images or filters, as Cairo writes them, can take seconds to draw at any one size. */
async function drawForJudging(design: Design): Promise<Bitmap[]> {
  const names = namesIn(design);
  const isSlow = names.has('mask') && (names.has('image') || names.has('filter'));
  if (!isSlow) return drawDesign(design, JUDGED_SIZES);
  const [largest] = await drawDesign(design, JUDGED_SIZES.slice(-1));
  return JUDGED_SIZES.map((size) => resample(largest as Bitmap, size));
}

/**
 * Judges any SVG, as wx draws it, against a design. The design is drawn once for all candidates.
 * `isSuspect` says that the candidate lacks part of the design, which then must not show at all.
 */
export async function judgeSvg(
  candidate: Uint8Array,
  design: Design,
  isSuspect = false,
  version: NanoSvg = '3.2',
): Promise<Verdict> {
  return judgeAsWx(candidate, await drawForJudging(design), isSuspect, version);
}

interface Attempt {
  repair: Repair;
  verdict: Verdict;
}

/** A shape that has only lost its blur is still there. */
function lacksPart({ losses }: Repair): boolean {
  return losses.some(({ cause }) => cause !== BLUR_LOSS);
}

/** The repair with path operations, or nothing if Skia gave up on the way. */
async function cutRepair(design: Design, outlinesStrokes: boolean): Promise<Repair | undefined> {
  try {
    return await withPathKit((kit) => repairSvg(design, { kit, outlinesStrokes }));
  } catch (error) {
    // The plain repair is left, which names each clip and mask as lost.
    if (error instanceof Error && error.name === 'RuntimeError') return undefined;
    throw error;
  }
}

/** Ways to repair a design, truest first. Few files need more than the first. */
async function* repairsOf(design: Design, misread?: Uint8Array): AsyncGenerator<Repair> {
  const plain = repairSvg(design);
  const cut = plain.wantsPathOps ? await cutRepair(design, false) : undefined;
  const truest = cut ?? plain;
  yield truest;
  const mayBeStrokes = truest.svg.includes(' stroke=') && !lacksPart(truest);
  const outlined = mayBeStrokes && (await cutRepair(design, true));
  if (outlined) yield outlined;
  // Path operations can go wrong, and leave a seam where they go right.
  if (cut) yield plain;
  // Now and then NanoSVG's misreading is the closer picture. A repair must not make it worse.
  const reading = misread && !(await judgeSvg(misread, design)).isDamaged && readAsWx(misread);
  if (reading) yield { ...plain, svg: writeScene(reading.scene) };
}

/** The first repair that wx draws as designed, or else the truest. */
async function bestRepair(design: Design, misread?: Uint8Array): Promise<Attempt> {
  let first: Attempt | undefined;
  for await (const repair of repairsOf(design, misread)) {
    const verdict = await judgeSvg(encodeText(repair.svg), design, lacksPart(repair));
    const attempt = { repair, verdict };
    if (verdict.isRight) return attempt;
    first ??= attempt;
  }
  return first as Attempt;
}

/** Compares the file, as one version of wx would draw it, with the design. */
async function svgDamage({
  bytes,
  version,
}: {
  bytes: Uint8Array;
  version: NanoSvg;
}): Promise<SvgDamage> {
  const design = await plainDesign(bytes);
  const { isDamaged, faults } = await judgeSvg(bytes, design, false, version);
  return { isDamaged, faults: faults.slice(0, 50), text: design.text };
}

async function svgRepair(input: ArtInput): Promise<SvgRepair> {
  const design = await coloredDesign(input);
  const isStyled = input.recolor || input.liftForDark || input.restyle;
  const { repair, verdict } = await bestRepair(design, isStyled ? undefined : input.bytes);
  const { detail } = verdict;
  // Of all that 3.3 reads differently, a repair can have only this: no shapes.
  const isRight = verdict.isRight && repair.svg.includes('<path');
  const losses = detail
    ? repair.blame(detail.place, `wx draws it differently at ${detail.side} px`)
    : repair.losses;
  return {
    repaired: repair.svg,
    repairedDistance: verdict.distance,
    isRepairable: isRight,
    isLossless: isRight && losses.length + design.text.length + design.dropped.length === 0,
    losses: losses.slice(0, 50),
  };
}

/** The SVG as wx draws it. `darken` adds the second premultiplication of wxGTK up to 3.2.4. */
async function drawWithNanoSvg({
  bytes,
  size,
  version,
  darken,
}: {
  bytes: Uint8Array;
  size: Size;
  version: NanoSvg;
  darken: boolean;
}): Promise<Bitmap> {
  const reading = readAsWx(bytes, version);
  if (!reading)
    throw new ArtstackError(
      'unreadable',
      readAsWx(bytes)
        ? 'wx 3.3 finds no shapes in it, and makes an invalid bundle (it draws no <use>, text or image)'
        : 'wx finds neither a size nor shapes in it (it reads only plain, uncompressed UTF-8)',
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

export const auditJobs = { svgDamage, svgRepair, drawWithNanoSvg };
