// Rules about an index.theme that GTK accepts, but that does not say what its author meant.
import type { Finding } from '../../shared/checks/finding';
import { listOf } from '../../shared/text';
import type { IndexTheme } from '../freedesktop/index-theme';
import type { ChainLink } from '../freedesktop/theme-chain';

const FILE = 'index.theme';
const MAX_NAMED = 5;

function some(items: readonly string[]): string {
  const more = items.length - MAX_NAMED;
  return listOf(more > 0 ? [...items.slice(0, MAX_NAMED), `${more} more`] : items);
}

export function repeatFindings({ listed, repeatedSections = [] }: IndexTheme): Finding[] {
  const seen = new Set<string>();
  const folders = new Set(listed.filter((path) => seen.has(path) || !seen.add(path)));
  const sections = repeatedSections.map(({ name, line }) => `[${name}] on line ${line}`);
  return [
    folders.size > 0 &&
      `It lists ${some([...folders])} more than once. Each repeat is searched again, and can change which folder wins a tie.`,
    sections.length > 0 &&
      `It repeats ${some(sections)}. GTK merges repeated sections, and the later value of a key wins.`,
  ].flatMap((message): Finding[] =>
    message ? [{ rule: 'index-repeat', severity: 'warning', file: FILE, message }] : [],
  );
}

/** KDE reads the key from the active theme alone. To set it to false is a choice, and is let be. */
export function colorSchemeFindings(index: IndexTheme, links: readonly ChainLink[]): Finding[] {
  // Breeze is known to follow the scheme, though a build server may not have it.
  const parent = links
    .slice(1)
    .find(
      (link) =>
        !link.isFallback && (link.index?.followsColorScheme ?? /^breeze(-dark)?$/.test(link.name)),
    );
  if (!parent || index.followsColorScheme !== undefined) return [];
  return [
    {
      rule: 'follows-color-scheme',
      severity: 'warning',
      file: FILE,
      message: `It inherits from ${parent.name}, whose icons take KDE’s colours only if the active theme asks. Add FollowsColorScheme=true, or they can be dark on dark.`,
    },
  ];
}
