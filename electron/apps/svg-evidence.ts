import { join } from 'node:path';
import type { SvgEvidence } from '../../shared/layout/infer';
import { mapWork, type Work } from '../../shared/work';
import { readThroughArchives } from '../files/archives';
import { asBuffer } from '../formats/bytes';
import { unlessBroken } from '../pictures/faults';

const CODE =
  /\.(c|cc|cpp|cxx|h|hh|hpp|mm|pyw?|xrc|fbp|cmake|sh|bat|ps1|mk|am)$|(^|\/)(CMakeLists\.txt|(GNU)?[Mm]akefile|meson\.build)$/;
const LOADS = /FromSVG|\bSVGimage\b|\.svg\s*<\/|; [^<\n]*\.svg;/;
const CONVERTS =
  /\b(inkscape\b.*(-e\b|-o\b|export)|rsvg-convert|cairosvg|svg2png|resvg\b|(magick|convert)\b.*\.svg)/i;

/** Asks an app's code whether wx is given its SVGs, and whether its build turns them into bitmaps. */
export async function findSvgEvidence(
  root: string,
  paths: readonly string[],
  work: Work,
): Promise<SvgEvidence> {
  const evidence: SvgEvidence = { loads: false, converts: false };
  const code = paths.filter((path) => CODE.test(path));
  await mapWork(code, { ...work, label: 'Reading the code', concurrency: 16 }, async (path) => {
    // The scan for uses reads the same files, and names those that it cannot.
    const bytes = await readThroughArchives(join(root, path)).catch(unlessBroken);
    const text = bytes ? asBuffer(bytes).toString('latin1') : '';
    if (!/svg/i.test(text)) return;
    evidence.loads ||= LOADS.test(text);
    evidence.converts ||=
      !/\.(c|cc|cpp|cxx|h|hh|hpp|mm|xrc|fbp)$/.test(path) && CONVERTS.test(text);
  });
  return evidence;
}
