// Rules about what an app's code says of its icons.
import type { Finding } from '../../shared/checks/finding';
import type { Drawing } from '../../shared/theme/drawing';
import type { Uses } from '../../shared/uses/uses';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { exampleOf } from './checked-icon';
import { nearMatch } from './near-match';
import { notChecked } from './not-checked';
import { themePath } from './resolved-rules';

export function checkUses(theme: Theme, resolver: Resolver, uses: Uses): Finding[] {
  const answered = new Set(resolver.ids());
  const names = [
    ...new Set([...theme.drawings.values()].flatMap(([first]) => first?.placed?.name ?? [])),
  ];
  const guesses = new Map<string, string | undefined>();
  const missing = uses.missing
    .filter(({ id }) => !answered.has(id) || theme.drawings.has(id))
    .map(({ id, file, line }): Finding => {
      if (!guesses.has(id)) guesses.set(id, nearMatch(id, names));
      const guess = guesses.get(id);
      const advice = guess && guess !== id ? ` Did you mean "${guess}"?` : '';
      const message = `The code asks for "${id}", but there is no such icon.${advice}`;
      return { rule: 'missing-icon', severity: 'error', id, file, line, message };
    });
  const unused = uses.unused.flatMap((id): Finding[] => {
    const drawings = theme.drawings.get(id) ?? [];
    const first = drawings[0] as Drawing;
    return [
      {
        rule: 'unused-icon',
        severity: 'info',
        id,
        file: first.path,
        files: drawings.map(({ path }) => path),
        message: 'No code names it, though the app may build names as it runs.',
        example: exampleOf(first),
      },
    ];
  });
  const unread = uses.problems.map(({ file, message }) =>
    notChecked(themePath(theme, file), message, file),
  );
  return [...missing, ...unused, ...unread];
}
