import type { ThemeDocument } from '../../shared/theme/document';

export const compareNames: (a: string, b: string) => number = new Intl.Collator(undefined, {
  numeric: true,
}).compare;

/** Every tag that a theme uses, by name. */
export function allTags(document: ThemeDocument | undefined): string[] {
  const used = Object.values(document?.icons ?? {}).flatMap(({ tags = [] }) => tags);
  return [...new Set(used)].sort(compareNames);
}
