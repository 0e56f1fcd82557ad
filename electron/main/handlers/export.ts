import { shell } from 'electron';
import { ArtstackError } from '../../../shared/errors';
import { planExport } from '../../export/export';
import { userIconsDir } from '../../freedesktop/base-dirs';
import type { Handlers } from '../context';
import { typedFolder } from '../dialogs';

let exporting: Promise<unknown> = Promise.resolve();

/** Resolves once every export has finished or cleaned up, so that quitting cuts none off. */
export function exportsSettled(): Promise<unknown> {
  return exporting;
}

export const exportHandlers = {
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
} satisfies Partial<Handlers>;
