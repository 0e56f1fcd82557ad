import { join } from 'node:path';
import { BUNDLED_SETS } from '../../shared/sets/bundled';
import { escapeName, isContainedPath } from '../../shared/theme/file-names';
import { checkStaysIn } from '../files/contain';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { unpackedPath } from '../paths';
import { openTheme, type Theme } from '../storage/theme';
import type { Credit, Layer } from './layer';
import { drawingsFor, ThemeProvider } from './theme-provider';

async function creditsOf({ folder, document, laidOut }: Theme): Promise<Credit[]> {
  const read = async (path: string): Promise<Uint8Array> => {
    await checkStaysIn(folder, join(folder, path));
    return readLimited(join(folder, path));
  };
  // An app with no theme.json has only the licence files to say which sets it has art from.
  const sources = [...document.sources];
  for (const { title } of laidOut ? Object.values(BUNDLED_SETS) : []) {
    const license = `licenses/${escapeName(title)}.txt`;
    if (!sources.some(({ name }) => name === title) && (await targetAt(join(folder, license))))
      sources.push({ name: title, license });
  }
  return Promise.all(
    sources.map(async ({ name, license }) => ({
      name,
      text:
        license && isContainedPath(license) && (await targetAt(join(folder, license)))
          ? await read(license)
          : undefined,
    })),
  );
}

export function themeLayer(theme: Theme, kind: 'theme' | 'builtin' = 'theme'): Layer {
  return {
    name: theme.document.name,
    kind,
    problems: theme.problems,
    ids: [...theme.drawings.keys(), ...Object.keys(theme.document.aliases)],
    createProvider: (context) => new ThemeProvider(theme, context),
    has: async (id) => drawingsFor(theme, id).length > 0,
    lacks: (id) =>
      drawingsFor(theme, id).length > 0
        ? 'has it only for other clients or for dark'
        : 'has no drawing of it',
    filesOf: async (id) =>
      drawingsFor(theme, id).map(({ path, size }) => ({ path: join(theme.folder, path), size })),
    theme,
    palette: theme.document.palette,
    credits: () => creditsOf(theme),
  };
}

let builtin: Promise<Layer> | undefined;

/** The theme that the build makes from resources/builtin-theme.json. */
export function builtinLayer(): Promise<Layer> {
  builtin ??= openTheme(unpackedPath('dist', 'builtin-theme')).then((theme) =>
    themeLayer(theme, 'builtin'),
  );
  return builtin;
}
