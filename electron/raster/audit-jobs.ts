import { pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import type { SvgAudit } from '../../shared/svg/audit';
import { repairLosses, repairSvg } from '../../shared/svg/repair';
import { writeScene } from '../../shared/svg/scene';
import { drawAsWx } from '../../shared/svg/wx-draw';
import { readAsWx, type WxReading } from '../../shared/svg/wx-scene';
import { encodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import { type Size, square } from '../../shared/wx/size';
import type { ArtInput } from './art-input';
import { coloredDesign, drawDesign } from './svg-jobs';

/** The size at which pictures are compared. */
const JUDGED_SIZE: Size = square(32);
/** How far our drawing of what wx draws may be from the real thing, in all but rare cases. */
const MODEL_ERROR = 2;

/** Compares the file and its repair, as wx would draw them, with the design. */
async function auditSvg(input: ArtInput): Promise<SvgAudit> {
  const design = await coloredDesign(input);
  const reference = (await drawDesign(design, [JUDGED_SIZE]))[0] as Bitmap;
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

export const auditJobs = { auditSvg };
