import { join } from 'node:path';
import { app } from 'electron';
import { ArtstackError } from '../../../shared/errors';
import { type BundledName, setSource, setsOfTheme } from '../../../shared/sets/bundled';
import { packResults } from '../../../shared/sets/library';
import { variantKey } from '../../../shared/theme/drawing';
import { escapeName } from '../../../shared/theme/file-names';
import { importDefaults, readImport } from '../../editing/import';
import { planImport, variantsReplaced } from '../../editing/into-app';
import { copyExample, newTheme } from '../../editing/new-theme';
import { currentIconTheme } from '../../freedesktop/current-theme';
import { listInstalledThemes } from '../../freedesktop/installed';
import { openIconifyFile } from '../../sets/iconify-file';
import { openSet } from '../../sets/open-set';
import { searchLibrary, suggestIcons } from '../../sets/search';
import type { Handlers, Studio } from '../context';
import { pickPaths, startFolder, typedFolder } from '../dialogs';

const IMPORTED = [
  'svg',
  'svgz',
  'png',
  'ico',
  'icns',
  'xpm',
  'bmp',
  'gif',
  'jpg',
  'jpeg',
  'webp',
  'zip',
  'json',
];

const searches: WeakMap<Studio, AbortController> = new WeakMap();

function ownSetOf({ session }: Studio): BundledName | undefined {
  return setsOfTheme(session.live?.theme.document.sources ?? [])[0];
}

export const libraryHandlers = {
  listIconThemes: async () => ({
    themes: await listInstalledThemes(),
    current: await currentIconTheme(),
  }),
  async searchLibrary(studio, { search, sources }) {
    // Each key that is typed starts a search, and only the last is waited for.
    const stop = new AbortController();
    searches.get(studio)?.abort();
    searches.set(studio, stop);
    const options = { ownSet: ownSetOf(studio), signal: stop.signal };
    const { icons, problems } = await searchLibrary(search, sources, options);
    return packResults(icons, problems);
  },
  async describeSetIcon(_, { set, label }) {
    const { title, license, entries } = await openSet(set);
    const entry = (await entries()).find((other) => other.label === label);
    return entry ? { ...entry, title, license } : null;
  },
  suggestIcons: (studio, id) => suggestIcons(id, ownSetOf(studio)),
  async openSetFile(studio) {
    const [path] = await pickPaths(studio, {
      title: 'Open an Iconify JSON file',
      properties: ['openFile'],
      filters: [{ name: 'Iconify JSON', extensions: ['json'] }],
    });
    if (path === undefined) return null;
    const { title, problems } = await openIconifyFile(path);
    return { source: setSource(path), title, problems };
  },

  suggestFolder: startFolder,
  async newTheme({ session }, { name, parent, from }) {
    const folder = join(typedFolder(parent), escapeName(name.trim()).replaceAll('%20', ' '));
    const { problems } = await session.jobs.run('new-theme', 'Creating the theme', (work) =>
      newTheme(folder, { name, from, ...work }),
    );
    session.settings.update({ lastFolder: typedFolder(parent) });
    await session.open(folder);
    return problems;
  },
  openExample: async ({ session }) =>
    session.open(await copyExample(join(app.getPath('userData'), 'Harbour'))),

  pickImport: (studio, kind) =>
    pickPaths(
      studio,
      kind === 'folder'
        ? { title: 'Import a folder', properties: ['openDirectory'] }
        : {
            title: 'Import images',
            properties: ['openFile', 'multiSelections'],
            filters: [
              { name: 'Images, icon sets and zips', extensions: IMPORTED },
              { name: 'All files', extensions: ['*'] },
            ],
          },
    ),
  async readImport({ session, bench }, { inputs, id }) {
    const { items, problems } = await session.jobs.run('import', 'Reading images', (work) =>
      readImport(inputs, { ...importDefaults(session.theme), id, isIdHint: true }, work),
    );
    bench.pendingImport = { batch: bench.pendingImport.batch + 1, items, theme: session.theme };
    const existing = [...session.theme.drawings.values()]
      .flat()
      .flatMap(variantsReplaced)
      .map(variantKey);
    return {
      batch: bench.pendingImport.batch,
      items: items.map(({ source, variant, ownId }) => ({ source, variant, ownId })),
      problems,
      existing,
    };
  },
  async commitImport({ session, bench }, { batch, rows, clearIds, replacing }) {
    const { theme } = bench.pendingImport;
    if (batch !== bench.pendingImport.batch || theme?.folder !== session.theme.folder)
      throw new ArtstackError('conflict', 'Another import has started since.');
    const items = rows.flatMap(({ index, slot }) => {
      const item = bench.pendingImport.items[index];
      if (!item) return [];
      const size = item.variant.format === 'svg' ? slot.size : item.variant.size;
      return [
        {
          ...item,
          variant: { ...item.variant, id: slot.id, client: slot.client, dark: slot.dark, size },
        },
      ];
    });
    // The user agreed to what would be replaced in the theme as it was then, and to nothing added since.
    const { edit, problems } = await planImport(theme, items, { clearIds, replacing });
    await session.editable.save(() => edit);
    bench.pendingImport = { batch: batch + 1, items: [] };
    return problems;
  },
} satisfies Partial<Handlers>;
