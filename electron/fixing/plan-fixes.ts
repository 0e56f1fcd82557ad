// Turns a theme's findings into one edit.

import type { Finding } from '../../shared/checks/finding';
import type { Fix, FixSummary } from '../../shared/checks/fix-plan';
import { groupBy } from '../../shared/layout/reading';
import { compareProblems } from '../../shared/problems';
import { compareText } from '../../shared/text';
import type { Work } from '../../shared/work';
import { checkTheme } from '../checks/check-theme';
import type { PendingTheme, PlannedEdit } from '../editing/changes';
import { PendingReader } from '../editing/draft';
import { readyToSave } from '../editing/plan-edit';
import { openLayers } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { Fixer, type FixOptions } from './fixer';

export interface FixPlan extends FixSummary {
  edit: PlannedEdit;
  /** Optional fixes that were not asked for. */
  withheld: Fix[];
  /** A finding behind each fix, by its key. */
  findings: ReadonlyMap<string, Finding>;
  before: Resolver;
  after: Resolver;
}

/** A fix can bring a finding to light, so the result is checked again, up to this often. */
const MAX_ROUNDS = 6;
async function resolverOf(theme: PendingTheme, { entries, target }: Resolver): Promise<Resolver> {
  const [own] = await openLayers(theme, []);
  const stack = entries.map((entry) => (entry.kind === 'theme' && own ? own : entry));
  return new Resolver(stack, target, theme, new PendingReader(theme));
}

/** Checks a theme or an app and works out its fixes. Nothing is written. */
export async function planFixes(
  theme: Theme,
  before: Resolver,
  options: FixOptions = {},
  work: Work = {},
): Promise<FixPlan> {
  const fixer = new Fixer(theme, before, options);
  const { draft } = fixer;
  let after = before;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const checked = draft.theme;
    await fixer.fix((await checkTheme(checked, after, work)).findings, work);
    if (draft.theme === checked) break;
    after = await resolverOf(draft.theme, before);
  }
  const byRule = groupBy([...fixer.fixes.values()], ({ rule }) => rule);
  const fixes = [...byRule.values()].flatMap((own) =>
    own.sort((a, b) => compareText(a.key, b.key)),
  );
  const problems = new Map(
    draft.problems.toSorted(compareProblems).map((problem) => [problem.message, problem]),
  );
  return {
    edit: readyToSave(theme, draft.edit('Fix all')),
    fixes,
    problems: [...problems.values()].sort(compareProblems),
    withheld: [...fixer.withheld.values()],
    findings: fixer.findings,
    before,
    after,
  };
}
