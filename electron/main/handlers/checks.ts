import { ArtstackError } from '../../../shared/errors';
import { acceptFindings, withAccepted } from '../../checks/accepted-file';
import { checkIconTheme } from '../../checks/check-folder';
import { checkTheme } from '../../checks/check-theme';
import type { Handlers } from '../context';

export const checksHandlers = {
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
} satisfies Partial<Handlers>;
