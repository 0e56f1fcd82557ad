import { groupChanges } from '../../../shared/diff/change';
import { describeCauses } from '../../../shared/diff/corrections';
import { ArtstackError } from '../../../shared/errors';
import { approveEdit } from '../../diff/baseline';
import { diffSides } from '../../diff/diff';
import { resolverSide } from '../../diff/side';
import { checkHtml } from '../../reports/check-report';
import { diffHtml } from '../../reports/diff-report';
import type { Handlers } from '../context';
import { saveAs } from '../dialogs';

export const deliverHandlers = {
  compare: ({ session, bench }, { before, after, scope }) =>
    session.jobs.run('compare', 'Comparing', async (work) => {
      bench.forgetSides();
      const [old, now] = [await bench.side(before), await bench.side(after)];
      const changes = await diffSides(old, now, scope, work);
      bench.lastComparison = { changes, sides: [old, now] };
      return {
        rows: groupChanges(changes).map((group) => ({
          ...group.worst,
          cells: group.changes.length,
          causes: describeCauses(group.changes),
        })),
        hasBaseline: old.ids.length > 0,
      };
    }),
  approve: ({ session }, { ids, target }) =>
    session.editable.save(({ folder }) =>
      session.jobs.run('approve', 'Approving', (work) =>
        approveEdit(folder, target, resolverSide(session.resolver(target)), ids, work),
      ),
    ),
  saveReport(studio, kind) {
    const { lastCheck, lastComparison } = studio.bench;
    return saveAs(studio, `${kind}.html`, () =>
      studio.session.jobs.run('report', 'Writing the report', (work) => {
        if (kind === 'checks' && lastCheck?.isWhole)
          return checkHtml(lastCheck.result, lastCheck.resolver, work);
        if (kind === 'comparison' && lastComparison)
          return diffHtml('Comparison', lastComparison.changes, lastComparison.sides, work);
        throw new ArtstackError('usage', 'There is nothing to report yet.');
      }),
    );
  },
  saveContactSheet: (studio, png) => saveAs(studio, 'contact-sheet.png', async () => png),
} satisfies Partial<Handlers>;
