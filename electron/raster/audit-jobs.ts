import type { SvgAudit } from '../../shared/svg/audit';
import type { Design } from '../../shared/svg/design';
import { repairLosses, repairSvg } from '../../shared/svg/repair';
import { writeScene } from '../../shared/svg/scene';
import { JUDGED_SIZES, judgeAsWx, type Verdict } from '../../shared/svg/verdict';
import { readAsWx } from '../../shared/svg/wx-scene';
import { encodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { ArtInput } from './art-input';
import { coloredDesign, drawDesign } from './svg-jobs';

const drawings: WeakMap<Design, Bitmap[]> = new WeakMap();

/** Judges any SVG, as wx draws it, against a design. The design is drawn once for all candidates. */
export async function judgeSvg(candidate: Uint8Array, design: Design): Promise<Verdict> {
  const designed = drawings.get(design) ?? (await drawDesign(design, JUDGED_SIZES));
  drawings.set(design, designed);
  return judgeAsWx(candidate, designed);
}

/** Compares the file and its repair, as wx would draw them, with the design. */
async function auditSvg(input: ArtInput): Promise<SvgAudit> {
  const design = await coloredDesign(input);
  const original = await judgeSvg(input.bytes, design);
  let repaired = repairSvg(design);
  let verdict = await judgeSvg(encodeText(repaired), design);
  // Now and then NanoSVG's misreading is the closer picture. A repair must not make it worse.
  const reading = !verdict.isRight && original.isRight && readAsWx(input.bytes);
  if (reading && !input.recolor && !input.liftForDark) {
    repaired = writeScene(reading.scene);
    verdict = await judgeSvg(encodeText(repaired), design);
  }
  const losses = repairLosses(design).slice(0, 50);
  return {
    isDamaged: original.isDamaged,
    distance: original.distance,
    faults: original.faults.slice(0, 50),
    repaired,
    repairedDistance: verdict.distance,
    isRepairable: verdict.isRight,
    isLossless: verdict.isRight && losses.length + design.text.length === 0,
    losses,
    text: design.text,
    external: design.external,
  };
}

export const auditJobs = { auditSvg };
