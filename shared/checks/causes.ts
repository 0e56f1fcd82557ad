// One cause is one finding. Rules report an icon, a file or a line at a time; this gathers them.
import { groupBy } from '../layout/reading';
import { countOf } from '../text';
import { sortedScales } from '../theme/document';
import { type CheckResult, type Finding, itemsOf, type RuleName, type Severity } from './finding';
import { fixesOf } from './fixes';

/** What a rule counts, and what its findings share when they give no `cause` of their own. */
const SHARED: Partial<Record<RuleName, [noun: 'icon' | 'ID' | 'file' | 'line', cause: string]>> = {
  'broken-file': ['file', 'cannot be drawn'],
  'unused-file': ['file', 'are not named as drawings, and are not used'],
  'missing-icon': ['line', 'ask for an icon that does not exist'],
  'missing-id': ['ID', 'have no art in any layer, for some place or appearance'],
  'oversized-fallback': ['ID', 'fall back on stock art that comes out too large on Windows'],
  'fixed-tool-size': [
    'line',
    'fix the size of a toolbar’s bitmaps, so on Windows they do not follow the scale',
  ],
  'missing-dark': ['icon', 'lack the dark drawing that the others have'],
  'stale-bitmap': ['file', 'no longer show what their SVG does'],
  'scale-mismatch': ['file', 'are not the size that their scale calls for'],
  'upscaled-bitmap': ['file', 'are only enlargements of a smaller one, and add no detail'],
  enlarged: ['icon', 'have no drawing large enough for some scales, so they look blurred there'],
  padded: ['icon', 'are padded at some scales, instead of filling their space'],
  undersized: ['icon', 'are smaller than some scales call for'],
  'off-grid': ['file', 'have their straight edges between pixels, so they look soft'],
  'outdated-painting': ['file', 'were painted over an SVG that has changed since'],
  'low-contrast': ['icon', 'are hard to see'],
  'empty-art': ['file', 'draw nothing'],
  'clipped-art': ['file', 'are cut off by their viewBox'],
  'edge-halo': ['file', 'have a fringe, which shows on another background'],
  'sizes-differ': ['icon', 'show another picture at another size'],
  'nanosvg-damage': ['file', 'are drawn by wx differently from their design'],
  'svg-text': ['file', 'have text'],
  'svg-not-drawn': ['file', 'have parts that cannot be drawn'],
  'svg-external-reference': ['file', 'refer to other files'],
  'symbolic-stroke': ['file', 'have strokes or unfilled shapes, which GTK recolours wrongly'],
  'color-key': ['file', 'have an opaque background in a colour that stands for transparency'],
  'color-profile': ['file', 'have a colour profile, which can make wx open a warning box'],
  'wrong-size': ['file', 'are not the size that their path says'],
  'unused-icon': ['icon', 'are not named in the code, though it may build names as it runs'],
  'odd-weight': ['icon', 'are much heavier or lighter than the rest of their set'],
  'odd-size': ['icon', 'are much larger or smaller than the rest of their set'],
  'odd-centre': ['icon', 'lie off centre, unlike the rest of their set'],
  'odd-color': ['icon', 'have a colour that the rest of their set does not use'],
  'duplicate-art': ['icon', 'show the same picture as another'],
};

/** A rule's rarer causes are told as one, so that odd cases cannot bury the rest. */
const MAX_CAUSES = 4;

export interface Cause {
  rule: RuleName;
  severity: Severity;
  /** Such as "160 icons have only a 24 px drawing." Only where several share a cause. */
  summary: string | undefined;
  items: Finding[];
}

/** Whether a finding is about an icon as a whole, whichever files it has. */
export function isAboutIcon({ rule, id }: Finding): boolean {
  return id !== undefined && /^(icon|ID)$/.test(SHARED[rule]?.[0] ?? '');
}

export function filesOf({ file, files }: Finding): string[] {
  return files ?? (file === undefined ? [] : [file]);
}

function summarise(items: readonly Finding[]): string | undefined {
  const [{ rule, cause }] = items as [Finding];
  const [noun, usual] = SHARED[rule] ?? [];
  if (!noun || items.length < 2) return undefined;
  // An icon and its alias have the same files.
  const subjectsOf = (item: Finding): unknown[] =>
    noun === 'file' && filesOf(item).length > 0 ? filesOf(item) : [item];
  const count = new Set(items.flatMap(subjectsOf)).size;
  if (count < 2) return undefined;
  const isShared = items.every((item) => item.cause === cause);
  return `${countOf(count, isShared ? noun : `other ${noun}`)} ${(isShared && cause) || usual}.`;
}

/** Findings by rule, severity and cause, the commonest cause of each rule first. */
export function causesOf(findings: readonly Finding[], kind: CheckResult['kind']): Cause[] {
  const byRule = groupBy(itemsOf(findings), ({ rule, severity }) => rule + severity);
  return [...byRule.values()].flatMap((all) => {
    const [{ rule, severity }] = all as [Finding];
    const sets = [...groupBy(all, ({ cause }) => cause ?? '').values()].sort(
      (a, b) => b.length - a.length,
    );
    const kept = sets.length > MAX_CAUSES ? MAX_CAUSES - 1 : MAX_CAUSES;
    return [...sets.slice(0, kept), sets.slice(kept).flat()]
      .filter((items) => items.length > 0)
      .map((items) => ({
        rule,
        severity,
        // An icon theme's rules gather their own repeats, in words of their own.
        summary: kind === 'theme' ? summarise(items) : undefined,
        items,
      }));
  });
}

/** One operation that mends all of these findings that can be. */
export function fixOfAll(items: readonly Finding[]): Finding['fix'] {
  const labels = new Set(items.flatMap(({ fix }) => fix?.label ?? []));
  const operations = fixesOf(items).filter((operation) => operation.type !== 'several');
  const [first] = operations;
  if (!first) return undefined;
  return {
    label: labels.size === 1 ? ([...labels][0] as string) : 'Fix',
    operation: operations.length === 1 ? first : { type: 'several', operations },
  };
}

function standingFor(items: Finding[], message: string): Finding {
  const [first] = items as [Finding];
  if (items.length === 1) return first;
  const files = [...new Set(items.flatMap(filesOf))];
  const ids = [...new Set(items.flatMap(({ id }) => id ?? []))];
  return {
    rule: first.rule,
    severity: first.severity,
    message,
    ids: ids.length > 0 ? ids : undefined,
    file: files[0],
    files: files.length > 0 ? files : undefined,
    scales: sortedScales(items.flatMap(({ scales }) => scales ?? [])),
    example: first.example,
    fix: fixOfAll(items),
    items,
  };
}

/** One finding for each cause. It may be given findings that are gathered already. */
export function gatherByCause(findings: readonly Finding[], kind: CheckResult['kind']): Finding[] {
  return causesOf(findings, kind).flatMap(({ summary, items }) =>
    [...groupBy(items, ({ message }) => summary ?? message)].map(([message, same]) =>
      standingFor(same, message),
    ),
  );
}

/** Whether the items of a group need only be named. */
export function areAlike(items: readonly Finding[]): boolean {
  return items.every(({ message, line }) => message === items[0]?.message && !line);
}
