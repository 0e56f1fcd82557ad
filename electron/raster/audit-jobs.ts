import { resample } from '../../shared/pixels/resample';
import type { SvgAudit } from '../../shared/svg/audit';
import type { Design } from '../../shared/svg/design';
import { allElements } from '../../shared/svg/element';
import { BLUR_LOSS } from '../../shared/svg/piece';
import { type Repair, repairSvg } from '../../shared/svg/repair';
import { writeScene } from '../../shared/svg/scene';
import { JUDGED_SIZES, judgeAsWx, type Verdict } from '../../shared/svg/verdict';
import { readAsWx } from '../../shared/svg/wx-scene';
import { encodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { ArtInput } from './art-input';
import { withPathKit } from './path-kit';
import { coloredDesign, drawDesign } from './svg-jobs';

const drawings: WeakMap<Design, Bitmap[]> = new WeakMap();

/** Masks of images or filters, as Cairo writes them, can take seconds to draw at any one size. */
async function drawForJudging(design: Design): Promise<Bitmap[]> {
  const names = new Set(allElements(design.root).map(({ name }) => name));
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
): Promise<Verdict> {
  const designed = drawings.get(design) ?? (await drawForJudging(design));
  drawings.set(design, designed);
  return judgeAsWx(candidate, designed, isSuspect);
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
  const reading = misread && readAsWx(misread);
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

/** Compares the file and its repair, as wx would draw them, with the design. */
async function auditSvg(input: ArtInput): Promise<SvgAudit> {
  const design = await coloredDesign(input);
  const original = await judgeSvg(input.bytes, design);
  const mayStay = !original.isDamaged && !input.recolor && !input.liftForDark;
  const { repair, verdict } = await bestRepair(design, mayStay ? input.bytes : undefined);
  const { detail, isRight } = verdict;
  const losses = detail
    ? repair.blame(detail.place, `wx draws it differently at ${detail.side} px`)
    : repair.losses;
  const { text, external, dropped } = design;
  return {
    isDamaged: original.isDamaged,
    distance: original.distance,
    faults: original.faults.slice(0, 50),
    repaired: repair.svg,
    repairedDistance: verdict.distance,
    isRepairable: isRight,
    isLossless: isRight && losses.length + text.length + dropped.length === 0,
    losses: losses.slice(0, 50),
    text,
    external,
  };
}

export const auditJobs = { auditSvg };
