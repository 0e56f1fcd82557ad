// The corrections that a person makes to a layout.
import type { Layout, LayoutGroup } from './layout';

/** Takes light for dark and dark for light. Doing it twice reads the same files as before. */
export function swapAppearances(pattern: string): string {
  return pattern
    .replace(/\{(dark|light):|\{appearance\}/g, (_, name?: string) =>
      name ? `{${name === 'dark' ? 'light' : 'dark'}:` : '{dark:light}{light:dark}',
    )
    .replaceAll('{light:light}{dark:dark}', '{appearance}');
}

/** With no patterns left, the group goes. */
export function withGroup(layout: Layout, at: number, change: Partial<LayoutGroup>): Layout {
  const groups = layout.groups.map((group, index) =>
    index === at ? { ...group, ...change } : group,
  );
  return { ...layout, groups: groups.filter(({ patterns }) => patterns.length > 0) };
}

function tidied({ include, exclude, files, ...rest }: Layout): Layout {
  return {
    ...rest,
    ...(files && Object.keys(files).length > 0 && { files }),
    ...(include?.length && { include }),
    ...(exclude?.length && { exclude }),
  };
}

export function withoutException(layout: Layout, path: string): Layout {
  return tidied({
    ...layout,
    files: Object.fromEntries(
      Object.entries(layout.files ?? {}).filter(([other]) => other !== path),
    ),
  });
}

/** Has a folder or a file read, or left out, whatever was said of it before. */
export function withPath(layout: Layout, path: string, list: 'include' | 'exclude'): Layout {
  const others = (paths: readonly string[] = []): string[] =>
    paths.filter((other) => other !== path);
  const cleared = { ...layout, include: others(layout.include), exclude: others(layout.exclude) };
  const wasExcluded = layout.exclude?.includes(path) || layout.files?.[path] === null;
  if (list === 'include' && wasExcluded) return withoutException(cleared, path);
  return tidied({ ...cleared, [list]: [...cleared[list], path] });
}
