import { isSamePicture } from '../../shared/pixels/compare';
import { type Design, readDesign } from '../../shared/svg/design';
import { withAttributes } from '../../shared/svg/element';
import { type Box, viewMatrix } from '../../shared/svg/geometry';
import {
  awkwardParts,
  isolatePart,
  outlineTexts,
  replacePart,
} from '../../shared/svg/mend/outline-edits';
import { PASSES, runPasses } from '../../shared/svg/mend/passes';
import {
  applySplices,
  bytesOfText,
  readSource,
  type Source,
  type Splice,
  sourceText,
} from '../../shared/svg/mend/source';
import { numberText, setAttribute } from '../../shared/svg/mend/splices';
import { unpackSvg } from '../../shared/svg/parse';
import type { Verdict } from '../../shared/svg/verdict';
import { countOf } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import { longerSide, type Size, square } from '../../shared/wx/size';
import { auditJobs, judgeSvg } from './audit-jobs';
import { drawDesign } from './designs';

export interface MendInput {
  bytes: Uint8Array;
  /** Whether art that is not square is asked for in its own shape, rather than centred in a square. */
  keepsShape: boolean;
  /** Whether colours that follow a palette must go on doing so. */
  keepsRoles: boolean;
}

/** `beyond`: no edit short of flattening the whole file makes wx draw it right. */
type Mending =
  | { outcome: 'sound' }
  | { outcome: 'beyond' }
  | { outcome: 'edited'; bytes: Uint8Array; steps: string[] };

/** An edit stays if the picture is this much further from the design without it. */
const NOTICEABLE = 0.25;
/** With more parts than this to flatten, little of the file would be left as it was. */
const MAX_PARTS = 24;

/** A square of the design's longer side, in its user units, with the art at the top left or centred. */
function squareAround({ root, size, viewBox }: Design, isCentred: boolean): Box {
  const [across, , , down, left, top] = viewMatrix(
    viewBox,
    size,
    root.attributes.get('preserveAspectRatio'),
  );
  const side = longerSide(size);
  const margin = (own: number): number => (isCentred ? (side - own) / 2 : 0);
  return {
    x: (-left - margin(size.width)) / across,
    y: (-top - margin(size.height)) / down,
    width: side / across,
    height: side / down,
  };
}

/** The judge draws squares, in which wx rightly puts art of another shape at the top left. */
function asJudged(design: Design, keepsShape: boolean): Design {
  const { root, size } = design;
  if (!keepsShape || size.width === size.height) return design;
  return {
    ...design,
    root: withAttributes(root, { preserveAspectRatio: 'none' }),
    size: square(longerSide(size)),
    viewBox: squareAround(design, false),
  };
}

function framed(source: Source, size: Size, { x, y, width, height }: Box): Source {
  const values = { width: [size.width], height: [size.height], viewBox: [x, y, width, height] };
  const splices = Object.entries(values).map(([name, numbers]) =>
    setAttribute(source, source.root, name, numbers.map(numberText).join(' ')),
  );
  return readSource(applySplices(source.text, splices));
}

/** Whether every other renderer still draws what it drew. */
async function keepsDesign(candidate: Uint8Array, design: Design): Promise<boolean> {
  const [before] = await drawDesign(design, [square(64)]);
  const [after] = await drawDesign(readDesign(candidate), [square(64)]);
  return isSamePicture(before as Bitmap, after as Bitmap);
}

/** For each part that can be flattened with no loss, the edit that does it. */
async function flattenedParts(source: Source): Promise<Splice[]> {
  const parts = awkwardParts(source);
  if (parts.length === 0 || parts.length > MAX_PARTS) return [];
  const design = readDesign(bytesOfText(source.text));
  const splices: Splice[] = [];
  for (const part of parts) {
    const { repaired, losses } = await auditJobs.svgRepair({ bytes: isolatePart(source, part) });
    if (losses.length === 0) splices.push(replacePart(source, part, design, repaired));
  }
  return splices;
}

/** Leaves out, one at a time, each edit that wx draws as well without. */
async function fewest<Edit>(
  edits: readonly Edit[],
  best: Verdict,
  judge: (kept: Edit[]) => Promise<Verdict>,
): Promise<Edit[]> {
  let kept = [...edits];
  for (const edit of edits.toReversed()) {
    const rest = kept.filter((other) => other !== edit);
    const verdict = await judge(rest);
    const isAsGood = !verdict.isDamaged && verdict.isRight >= best.isRight;
    if (isAsGood && verdict.distance <= best.distance + NOTICEABLE) kept = rest;
  }
  return kept;
}

/** The smallest edit to an SVG's text that makes wx draw it as designed. An SVGZ is judged unpacked. */
async function mendSvg({ bytes, keepsShape, keepsRoles }: MendInput): Promise<Mending> {
  const design = readDesign(bytes);
  const judged = asJudged(design, keepsShape);
  const judge = (text: string): Promise<Verdict> => judgeSvg(bytesOfText(text), judged);
  if (!(await judgeSvg(unpackSvg(bytes), judged)).isDamaged) return { outcome: 'sound' };

  const read = readSource(sourceText(bytes));
  const isSquared = !keepsShape && design.size.width !== design.size.height;
  const start = isSquared
    ? framed(read, square(longerSide(design.size)), squareAround(design, true))
    : read;
  const all = runPasses(start, PASSES, keepsRoles);
  const followsPalette =
    keepsRoles && /currentcolor|prefers-color-scheme|light-dark\(/i.test(read.text);
  let verdict = await judge(all.source.text);
  const needsParts = verdict.isDamaged && !followsPalette;
  const parts = needsParts ? await flattenedParts(all.source) : [];
  if (parts.length > 0) verdict = await judge(applySplices(all.source.text, parts));
  if (verdict.isDamaged) return { outcome: 'beyond' };

  const keptParts = await fewest(parts, verdict, (kept) =>
    judge(applySplices(all.source.text, kept)),
  );
  const passes =
    keptParts.length > 0
      ? all.applied
      : await fewest(all.applied, verdict, (kept) =>
          judge(runPasses(start, kept, keepsRoles).source.text),
        );
  const { source, applied } = runPasses(start, passes, keepsRoles);
  const mended = bytesOfText(applySplices(source.text, keptParts));
  if (!(await keepsDesign(mended, design))) return { outcome: 'beyond' };
  const steps = [
    ...(unpackSvg(bytes).subarray(0, 4).includes(0) ? ['saved as UTF-8'] : []),
    ...(isSquared ? ['centred in a square'] : []),
    ...applied.map(({ step }) => step),
    ...(design.standIns.length > 0 && applied.some(({ edits }) => edits === outlineTexts)
      ? ['a bundled font standing in']
      : []),
    ...(keptParts.length > 0 ? [`${countOf(keptParts.length, 'element')} made plain paths`] : []),
  ];
  return { outcome: 'edited', bytes: mended, steps };
}

/** A flattened SVG, which is square, in the shape of the one that it was made from. */
async function reframeFlattened({
  bytes,
  flat,
  keepsShape,
}: MendInput & { flat: Uint8Array }): Promise<Uint8Array> {
  const { size } = readDesign(bytes);
  if (!keepsShape || size.width === size.height) return flat;
  const [x, y] = [(longerSide(size) - size.width) / 2, (longerSide(size) - size.height) / 2];
  return bytesOfText(framed(readSource(sourceText(flat)), size, { x, y, ...size }).text);
}

export const mendJobs = { mendSvg, reframeFlattened };
