import type { ThemeDocument } from '../../shared/theme/document';
import { escapeName } from '../../shared/theme/file-names';
import type { Credit } from '../providers/layer';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';

export function licensePath(name: string): string {
  return `licenses/${escapeName(name)}.txt`;
}

function isNewTo({ sources }: ThemeDocument): (credit: { name: string }) => boolean {
  return ({ name }) => !sources.some((source) => source.name === name);
}

/** An edit that also stores the licences that the theme does not have yet, and lists them in its `sources`. */
export function withCredits<Planned extends Edit>(
  theme: Theme,
  edit: Planned,
  credits: readonly Credit[],
): Planned {
  const added = [...new Map(credits.map((credit) => [credit.name, credit])).values()]
    .filter(isNewTo(theme.document))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  if (added.length === 0) return edit;
  const files = added.flatMap(({ name, text }) =>
    text ? { path: licensePath(name), bytes: text } : [],
  );
  const listed = added.map(({ name, text }) => ({ name, license: text && licensePath(name) }));
  // An edit that was planned beside this one may have listed them since.
  const patch: Edit['patch'] = (document) => [
    ...(edit.patch?.(document) ?? []),
    { path: ['sources'], value: [...document.sources, ...listed.filter(isNewTo(document))] },
  ];
  return {
    ...edit,
    files: [...(edit.files ?? []), ...files],
    // The licence goes with the art. That is no reason to give an app a theme.json.
    patch: theme.laidOut?.report.isInferred ? edit.patch : patch,
  };
}
