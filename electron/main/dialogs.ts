import { dirname, isAbsolute, join } from 'node:path';
import { app, dialog, type OpenDialogOptions } from 'electron';
import { ArtstackError } from '../../shared/errors';
import { portableName } from '../export/names';
import { isFolder } from '../files/probe';
import { writeOutput } from '../storage/own-files';
import type { Studio } from './context';

/** Where dialogs start. Newer Electrons would otherwise start every one in Downloads. */
export async function startFolder({ session }: Studio): Promise<string> {
  const last = session.settings.value.lastFolder;
  // A folder that can no longer be looked at is no place to start either.
  return last && (await isFolder(last).catch(() => false)) ? last : app.getPath('documents');
}

export async function pickPaths(studio: Studio, options: OpenDialogOptions): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(studio.window, {
    ...options,
    defaultPath: options.defaultPath ?? (await startFolder(studio)),
  });
  if (filePaths[0]) studio.session.settings.update({ lastFolder: dirname(filePaths[0]) });
  return filePaths;
}

/** Asks where to save, then makes and writes the file. Null if the user declined. */
export async function saveAs(
  studio: Studio,
  suffix: string,
  make: () => Promise<Uint8Array | string>,
): Promise<string | null> {
  const name = `${portableName(studio.session.live?.theme.document.name ?? 'artstack')}-${suffix}`;
  const { filePath } = await dialog.showSaveDialog(studio.window, {
    defaultPath: join(await startFolder(studio), name),
  });
  if (!filePath) return null;
  await writeOutput(filePath, await make(), studio.session.live?.theme);
  studio.session.settings.update({ lastFolder: dirname(filePath) });
  return filePath;
}

/** A path that the user typed. A relative one would land wherever the app was started. */
export function typedFolder(text: string): string {
  const path = text.trim().replace(/^~(?=$|[/\\])/, app.getPath('home'));
  if (!isAbsolute(path)) throw new ArtstackError('usage', `"${text}" is not a full path.`);
  return path;
}
