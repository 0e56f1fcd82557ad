import { checkTheme } from '../../electron/checks/check-theme';
import { resolverFor } from './themes';

/** What `check` finds in a theme under any of these rules. */
export async function findingsOf(theme, ...rules) {
  const resolver = await resolverFor(theme);
  const { findings } = await checkTheme(resolver.theme, resolver);
  return findings.filter(({ rule }) => rules.includes(rule));
}
