import type { FixSummary } from '../../../shared/checks/fix-plan';
import { ArtstackError, type Problem } from '../../../shared/errors';
import { picturesOf } from '../../fixing/fix-pictures';
import { type FixPlan, planFixes } from '../../fixing/plan-fixes';
import type { Session } from '../../studio/session';
import type { Handlers } from '../context';

/** Each window's latest dry run. */
const dryRuns: WeakMap<Session, FixPlan> = new WeakMap();

export const fixHandlers = {
  planFixes: ({ session }, target) =>
    session.jobs.run('fix-plan', 'Checking', async (work) => {
      const plan = await planFixes(session.theme, session.resolver(target), { keys: 'all' }, work);
      dryRuns.set(session, plan);
      return { fixes: plan.fixes, problems: plan.problems };
    }),
  getFixPictures({ session }, { key, side }) {
    const plan = dryRuns.get(session);
    const fix = plan?.fixes.find((one) => one.key === key);
    if (!plan || !fix) throw new ArtstackError('conflict', 'That fix is no longer planned.');
    return picturesOf(plan, fix, side);
  },
  async applyFixes({ session }, { target, keys }) {
    let problems: Problem[] = [];
    // Planned again, since one fix may have built on another that is now left out.
    await session.editable.save((theme) =>
      session.jobs.run('fix-apply', 'Fixing', async (work) => {
        const plan = await planFixes(
          theme,
          session.resolver(target),
          { keys: new Set(keys) },
          work,
        );
        problems = plan.problems;
        return plan.edit;
      }),
    );
    dryRuns.delete(session);
    return problems;
  },
  async fixRule({ session }, { target, rule }) {
    let summary: FixSummary = { fixes: [], problems: [] };
    await session.editable.save((theme) =>
      session.jobs.run('fix-apply', 'Fixing', async (work) => {
        const { fixes, problems, edit } = await planFixes(
          theme,
          session.resolver(target),
          { rules: [rule] },
          work,
        );
        summary = { fixes, problems };
        return { ...edit, label: `Fix ${rule}` };
      }),
    );
    return summary;
  },
} satisfies Partial<Handlers>;
