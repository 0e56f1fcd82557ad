import type { SvgEvidence } from '../../shared/layout/infer';
import type { Work } from '../../shared/work';
import { asBuffer } from '../formats/bytes';
import { factsOf } from './file-facts';

const CODE =
  /\.(c|cc|cpp|cxx|h|hh|hpp|mm|pyw?|xrc|fbp|cmake|sh|bat|ps1|mk|am)$|(^|\/)(CMakeLists\.txt|(GNU)?[Mm]akefile|meson\.build)$/;
const LOADS = /FromSVG|\bSVGimage\b|\.svg\s*<\/|; [^<\n]*\.svg;/;
const CONVERTS =
  /\b(inkscape\b.*(-e\b|-o\b|export)|rsvg-convert|cairosvg|svg2png|resvg\b|(magick|convert)\b.*\.svg)/i;

function evidenceIn(bytes: Uint8Array, path: string): SvgEvidence {
  const text = asBuffer(bytes).toString('latin1');
  const mentions = /svg/i.test(text);
  return {
    loads: mentions && LOADS.test(text),
    converts:
      mentions && !/\.(c|cc|cpp|cxx|h|hh|hpp|mm|xrc|fbp)$/.test(path) && CONVERTS.test(text),
  };
}

/** Asks an app's code whether wx is given its SVGs, and whether its build turns them into bitmaps. */
export async function findSvgEvidence(
  root: string,
  paths: readonly string[],
  work: Work,
): Promise<SvgEvidence> {
  const code = { root, paths: paths.filter((path) => CODE.test(path)) };
  // The scan for uses reads the same files, and names those that it cannot.
  const all = await factsOf(
    'svg-evidence',
    code,
    { ...work, label: 'Reading the code' },
    evidenceIn,
  );
  return { loads: all.some((one) => one?.loads), converts: all.some((one) => one?.converts) };
}
