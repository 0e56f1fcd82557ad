import { shell } from 'electron';
import { groupChanges } from '../../../shared/diff/change';
import { ArtstackError } from '../../../shared/errors';
import { acceptFindings, withAccepted } from '../../checks/accepted-file';
import { checkIconTheme } from '../../checks/check-folder';
import { checkTheme } from '../../checks/check-theme';
import { approveEdit } from '../../diff/baseline';
import { diffSides } from '../../diff/diff';
import { resolverSide } from '../../diff/side';
import { planExport } from '../../export/export';
import { userIconsDir } from '../../freedesktop/base-dirs';
import { checkHtml } from '../../reports/check-report';
import { diffHtml } from '../../reports/diff-report';
import type { Handlers } from '../context';
import { saveAs } from '../dialogs';
import { typedFolder } from './theme';

let exporting: Promise<unknown> = Promise.resolve();

/** Resolves once every export has finished or cleaned up, so that quitting cuts none off. */
export function exportsSettled(): Promise<unknown> {
  return exporting;
}

export const deliverHandlers = {
  planExport: ({ session }, options) =>
    session.jobs.run(
      'export-plan',
      'Listing icons',
      async (work) => (await planExport(session.theme, session.resolver(), options, work)).summary,
    ),
  runExport: ({ session, bench }, { options, out, force }) =>
    session.jobs.run('export', 'Exporting', async (work) => {
      if (!out && options.format !== 'freedesktop')
        throw new ArtstackError('usage', 'Only a Linux icon theme can be installed.');
      const zip = Boolean(out && options.zip);
      const path = out
        ? typedFolder(out) + (zip && !/\.zip$/i.test(out) ? '.zip' : '')
        : userIconsDir();
      const plan = await planExport(session.theme, session.resolver(), { ...options, zip }, work);
      const writing = plan.write(path, { force });
      exporting = Promise.allSettled([exporting, writing]).then(() => undefined);
      const summary = await writing;
      bench.lastExport = path;
      return { ...summary, out: path };
    }),
  revealExport: ({ bench }) => void (bench.lastExport && shell.showItemInFolder(bench.lastExport)),

  runChecks: ({ session, bench }, { target, iconTheme }) =>
    session.jobs.run('checks', 'Checking', async (work) => {
      const resolver = iconTheme ? undefined : session.resolver(target);
      const found = resolver
        ? await checkTheme(session.theme, resolver, work)
        : await checkIconTheme(iconTheme ?? '', undefined, work);
      const result = await withAccepted(found);
      bench.lastCheck = { result, resolver };
      return result;
    }),
  async acceptFindings({ bench: { lastCheck } }) {
    if (!lastCheck) throw new ArtstackError('usage', 'There is nothing to accept yet.');
    return (await acceptFindings(lastCheck.result, lastCheck.resolver?.theme)).path;
  },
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
        if (kind === 'checks' && lastCheck)
          return checkHtml(lastCheck.result, lastCheck.resolver, work);
        if (kind === 'comparison' && lastComparison)
          return diffHtml('Comparison', lastComparison.changes, lastComparison.sides, work);
        throw new ArtstackError('usage', 'There is nothing to report yet.');
      }),
    );
  },
  saveContactSheet: (studio, png) => saveAs(studio, 'contact-sheet.png', async () => png),
} satisfies Partial<Handlers>;
