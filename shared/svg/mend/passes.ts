import { ArtstackError } from '../../errors';
import { LIMITS } from '../../limits';
import { moveLateGradients, spellOutGradients } from './gradient-edits';
import {
  expandUses,
  hideDefinitions,
  matchViewBox,
  separateArcFlags,
  splitPaintOrder,
} from './markup-edits';
import { outlineTexts } from './outline-edits';
import { moveOpacity, spellOutPaint } from './paint-edits';
import { applySplices, readSource, type Source, type Splice } from './source';

export interface Pass {
  /** What it does, in words that can follow a file's name. */
  step: string;
  edits(source: Source, keepsRoles: boolean): Splice[];
}

/** Each leaves the picture as the standard draws it, and prepares for those after it. */
export const PASSES: readonly Pass[] = [
  { step: '<use> or inner <svg> made a group', edits: expandUses },
  { step: 'text outlined', edits: outlineTexts },
  { step: 'definitions kept from being drawn', edits: hideDefinitions },
  { step: 'arc flags separated', edits: separateArcFlags },
  { step: 'colours and styles spelt out', edits: spellOutPaint },
  { step: 'stroke put under its fill', edits: splitPaintOrder },
  { step: 'opacity moved', edits: moveOpacity },
  { step: 'gradient spelt out', edits: spellOutGradients },
  { step: 'gradient moved before its use', edits: moveLateGradients },
  { step: 'viewBox given the size’s shape', edits: matchViewBox },
];

/** An edit can uncover another, as a `<use>` of a `<use>` does. */
const MAX_ROUNDS = 16;

/** The source after some passes, and those of them that changed it. */
export function runPasses(
  start: Source,
  passes: readonly Pass[],
  keepsRoles: boolean,
): { source: Source; applied: Pass[] } {
  let source = start;
  const applied = passes.filter(({ edits }) => {
    const before = source;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const text = applySplices(source.text, edits(source, keepsRoles));
      if (text === source.text) break;
      if (text.length > LIMITS.fileBytes)
        throw new ArtstackError(
          'limit',
          `mended, it would be past the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`,
        );
      source = readSource(text);
    }
    return source !== before;
  });
  return { source, applied };
}
