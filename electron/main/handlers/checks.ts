import { ArtstackError } from '../../../shared/errors';
import { acceptFindings, withAccepted } from '../../checks/accepted-file';
import { checkIconTheme } from '../../checks/check-folder';
import type { Handlers } from '../context';

export const checksHandlers = {
  keepChecked: ({ session }, { target, isShown }) => session.checks.follow(target, isShown),
  nextFindings: ({ session }, serial) => session.checks.reportAfter(serial),
  checkAgain: ({ session }) => session.rebuild(),
  checkIconTheme: ({ session, bench }, iconTheme) =>
    session.jobs.run('checks', 'Checking', async (work) => {
      const result = await withAccepted(await checkIconTheme(iconTheme, undefined, work));
      if (!work.signal?.aborted) bench.iconThemeCheck = result;
      return result;
    }),
  leaveIconTheme({ bench }) {
    bench.iconThemeCheck = undefined;
  },
  async acceptFindings({ session }) {
    const { latest } = session.checks;
    if (!latest?.isWhole) throw new ArtstackError('usage', 'The check has not finished yet.');
    const { path } = await acceptFindings(latest.result, latest.resolver.theme);
    await session.rebuild();
    return path;
  },
} satisfies Partial<Handlers>;
