import { ArtstackError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { isWithin } from '../files/contain';
import { isCompiledIntoGtk } from '../freedesktop/compiled-in';
import { IconTheme } from '../freedesktop/icon-theme';
import { findLicense } from '../freedesktop/license';
import { iconNamesFor, themeIconName } from '../freedesktop/stock';
import { IconThemeProvider } from './icon-theme-provider';
import type { Credit, Layer } from './layer';

const opened: Lru<string, Promise<IconTheme>> = new Lru(16);

/** Opens a usable icon theme by name or path, sharing it with earlier callers. */
export function openIconTheme(nameOrPath: string): Promise<IconTheme> {
  return remember(opened, nameOrPath, async () => {
    const theme = await IconTheme.open(nameOrPath);
    if (theme.isUsable) return theme;
    const [problem] = theme.problems;
    const isAbsent = problem?.kind === 'missing-theme' && /[/\\]/.test(nameOrPath);
    const cause = isAbsent
      ? `${nameOrPath}: no such folder`
      : problem && `${problem.file}: ${problem.message}`;
    throw new ArtstackError('unreadable', cause ?? `${nameOrPath}: it has no index.theme`);
  });
}

/** Makes the next `openIconTheme` read the disk again. */
export function forgetIconThemes(): void {
  opened.clear();
}

/** The licences of the themes in a chain that these files come from. */
export function iconThemeCredits(theme: IconTheme, paths: readonly string[]): Promise<Credit[]> {
  const used = theme.links.filter(({ folders }) =>
    folders.some((folder) => paths.some((path) => isWithin(folder, path))),
  );
  return Promise.all(
    used.map(async ({ name, folders }) => ({ name, text: await findLicense(folders) })),
  );
}

export async function iconThemeLayer(
  nameOrPath: string,
  kind: 'icon-theme' | 'icon-theme-folder',
): Promise<Layer> {
  const theme = await openIconTheme(nameOrPath);
  return {
    name: theme.own.name,
    kind,
    problems: theme.problems,
    ids: [],
    iconTheme: theme,
    createProvider: (context) => new IconThemeProvider(theme, context),
    has: async (id) => (await theme.lookup(iconNamesFor(id).names, 16)) !== null,
    lacks(id) {
      const name = themeIconName(id);
      if (name.startsWith('wxART_')) return 'is not asked: wxGTK has no icon name for this ID';
      return `has no icon named ${name}${isCompiledIntoGtk(name) ? ' (GTK itself has one, which the studio cannot show)' : ''}`;
    },
    credits: (paths) => iconThemeCredits(theme, paths),
  };
}
