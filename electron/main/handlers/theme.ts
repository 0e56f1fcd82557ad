import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { shell } from 'electron';
import { ArtstackError, fileError, type Problem } from '../../../shared/errors';
import { countOf } from '../../../shared/text';
import { THEME_FILE } from '../../../shared/theme/document';
import type { Operation } from '../../../shared/theme/operations';
import { listEarlier } from '../../editing/arrange';
import { checkWritable, drawingAt } from '../../editing/changes';
import { planEdit } from '../../editing/plan-edit';
import { hashPixels } from '../../editing/redraw';
import { openCanvas } from '../../studio/canvas';
import type { Session } from '../../studio/session';
import type { Handlers } from '../context';
import { pickPaths } from '../dialogs';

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
  openTheme: ({ session }, path) => session.open(path),
  addFolderLayer: ({ session }, { kind, folder }) => session.addFolderLayer(kind, folder),
  allowLayer: ({ session }, index) => session.allowLayer(index),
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
  openCanvas: ({ session }, request) =>
    openCanvas(session.theme, session.resolver(request.from.target), request),
  hashCanvas: (_, bitmap) => hashPixels(bitmap),
} satisfies Partial<Handlers>;
