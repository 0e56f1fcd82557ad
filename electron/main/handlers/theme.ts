import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { isAbsolute, join } from 'node:path';
import { app, shell } from 'electron';
import { ArtstackError, fileError, type Problem } from '../../../shared/errors';
import { countOf } from '../../../shared/text';
import { THEME_FILE } from '../../../shared/theme/document';
import { variantKey } from '../../../shared/theme/drawing';
import { escapeName } from '../../../shared/theme/file-names';
import type { Operation } from '../../../shared/theme/operations';
import { listEarlier } from '../../editing/arrange';
import { checkWritable, drawingAt } from '../../editing/changes';
import { importDefaults, readImport } from '../../editing/import';
import { planImport, variantsReplaced } from '../../editing/into-app';
import { copyExample, newTheme } from '../../editing/new-theme';
import { planEdit } from '../../editing/plan-edit';
import { hashPixels } from '../../editing/redraw';
import { openCanvas } from '../../studio/canvas';
import { surveyPalette } from '../../studio/palette-survey';
import type { Session } from '../../studio/session';
import type { Handlers } from '../context';
import { pickPaths, startFolder } from '../dialogs';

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
];

/** A path that the user typed. A relative one would land wherever the app was started. */
export function typedFolder(text: string): string {
  const path = text.trim().replace(/^~(?=$|[/\\])/, app.getPath('home'));
  if (!isAbsolute(path)) throw new ArtstackError('usage', `"${text}" is not a full path.`);
  return path;
}

async function launch(program: string, file: string): Promise<void> {
  const [command, args] = program.endsWith('.app')
    ? ['open', ['-a', program, file]]
    : [program, [file]];
  const child = spawn(command, args, { detached: true, stdio: 'ignore' });
  child.unref();
  await once(child, 'spawn').catch((error: unknown) => {
    throw fileError(program, error);
  });
}

/** Operations that go on past a file that they can do nothing for. */
const MENDING: readonly Operation['type'][] = [
  'mend-svgs',
  'write-sizes',
  'write-dark-twins',
  'redraw-bitmaps',
  'several',
];

/** Saves what can be done, and then fails with what could not. */
async function mendWhatCan(session: Session, operation: Operation): Promise<void> {
  let problems: Problem[] = [];
  await session.editable.save((theme) =>
    session.jobs.run('edit mending', 'Fixing', async (work) => {
      const edit = await planEdit(theme, session.resolver(), operation, work);
      problems = edit.problems ?? [];
      return edit;
    }),
  );
  const [first, ...others] = problems;
  const more = others.length > 0 ? ` (and ${countOf(others.length, 'other')})` : '';
  if (first) throw new ArtstackError('usage', first.message + more);
}

export const themeHandlers = {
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
  openTheme: ({ session }, path) => session.open(path),
  openExample: async ({ session }) =>
    session.open(await copyExample(join(app.getPath('userData'), 'Harbour'))),
  closeTheme: ({ session }) => session.open(undefined),
  revealTheme: ({ session }) => shell.showItemInFolder(join(session.theme.folder, THEME_FILE)),

  edit: ({ session }, operation) =>
    MENDING.includes(operation.type) ? mendWhatCan(session, operation) : session.edit(operation),
  undo: ({ session }) => session.editable.step('undo'),
  redo: ({ session }) => session.editable.step('redo'),
  retryUnsaved: ({ session }) => session.editable.save(),
  discardUnsaved: ({ session }) => session.editable.discardHeld(),
  listDrawings: ({ session }, ids) => ids.flatMap((id) => session.theme.drawings.get(id) ?? []),
  listTrash: ({ session }) => listEarlier(session.theme),
  async openExternally({ session }, path) {
    const drawing = drawingAt(session.theme, path);
    checkWritable(drawing);
    const file = join(session.theme.folder, drawing.path);
    const { editor } = session.settings.value;
    if (editor) return launch(editor, file);
    // On Linux this settles only when the editor closes, so a failure is all that is waited for.
    const failure = await Promise.race([
      shell.openPath(file),
      new Promise<string>((resolve) => setTimeout(resolve, 2000, '')),
    ]);
    if (failure)
      throw new ArtstackError(
        'usage',
        `${file}: ${failure}. Pick a program with Edit → Choose external editor.`,
      );
  },
  async chooseEditor(studio) {
    const [editor] = await pickPaths(studio, {
      title: 'Choose the program that edits drawings',
      properties: ['openFile'],
    });
    if (editor) studio.session.settings.update({ editor });
  },
  surveyPalette: ({ session }) =>
    session.jobs.run('palette', 'Reading colours', (work) =>
      surveyPalette(session.theme, session.reader, work),
    ),
  openCanvas: ({ session }, request) =>
    openCanvas(session.theme, session.resolver(request.from.target), request),
  hashCanvas: (_, bitmap) => hashPixels(bitmap),

  pickImport: (studio, kind) =>
    pickPaths(
      studio,
      kind === 'folder'
        ? { title: 'Import a folder', properties: ['openDirectory'] }
        : {
            title: 'Import images',
            properties: ['openFile', 'multiSelections'],
            filters: [
              { name: 'Images and zips', extensions: IMPORTED },
              { name: 'All files', extensions: ['*'] },
            ],
          },
    ),
  async readImport({ session, bench }, { inputs, id }) {
    const { items, problems } = await session.jobs.run('import', 'Reading images', (work) =>
      readImport(inputs, { ...importDefaults(session.theme), id }, work),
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
