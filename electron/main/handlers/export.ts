import { join } from 'node:path';
import { app, dialog, screen, shell } from 'electron';
import { ArtstackError } from '../../../shared/errors';
import { planExport } from '../../export/export';
import { portableName } from '../../export/names';
import { openExport } from '../../export/open-export';
import { userIconsDir } from '../../freedesktop/base-dirs';
import { makePack } from '../../packs/make-pack';
import { inBackground } from '../../raster/urgency';
import { sendPack } from '../../shipped/send';
import type { Handlers } from '../context';
import { pickPaths, typedFolder } from '../dialogs';

const PACKS: Electron.FileFilter[] = [{ name: 'Artstack packs', extensions: ['zip'] }];

let exporting: Promise<unknown> = Promise.resolve();

/** Resolves once every export has finished or cleaned up, so that quitting cuts none off. */
export function exportsSettled(): Promise<unknown> {
  return exporting;
}

export const exportHandlers = {
  planExport: ({ session }, options) =>
    session.jobs.run(
      'export-plan',
      'Listing icons',
      async (work) => (await planExport(session.theme, session.resolver(), options, work)).summary,
    ),
  runExport: ({ session, bench }, { options, out, force }) =>
    session.jobs.run('export', 'Exporting', async (work) => {
      if (!out && options.format !== 'freedesktop')
        throw new ArtstackError('usage', 'Only a Linux icon theme can be installed.');
      const zip = Boolean(out && options.zip);
      const path = out
        ? typedFolder(out) + (zip && !/\.zip$/i.test(out) ? '.zip' : '')
        : userIconsDir();
      const plan = await planExport(session.theme, session.resolver(), { ...options, zip }, work);
      const writing = plan.write(path, { force });
      exporting = Promise.allSettled([exporting, writing]).then(() => undefined);
      const summary = await writing;
      bench.lastExport = path;
      return { ...summary, out: path };
    }),
  revealExport: ({ bench }) => void (bench.lastExport && shell.showItemInFolder(bench.lastExport)),
  measurePack: ({ session }, options) =>
    session.jobs.run(`measure ${options.embed}`, 'Measuring the pack', (work) =>
      // It draws every icon, and must not hold up whatever the user does next.
      inBackground({ isAwaited: true }, async () => {
        const all = { ...options, format: 'wx-pack' } as const;
        const { context } = await openExport(session.theme, session.resolver(), all, work);
        return (await makePack(context)).length;
      }),
    ),

  suggestPackFile: ({ session }) =>
    join(app.getPath('userData'), 'Packs', `${portableName(session.theme.document.name)}.zip`),
  async pickPackFile({ window }, defaultPath) {
    return (await dialog.showSaveDialog(window, { defaultPath, filters: PACKS })).filePath || null;
  },
  sendPack: ({ session }, { folder, sending: { file, isForAnyDisplay, idPrefix, idCase } }) =>
    session.jobs.run('send', 'Sending to the app', async (work) => {
      if (session.theme.folder !== folder) throw new ArtstackError('cancelled', 'Cancelled.');
      const own = screen.getAllDisplays().map(({ scaleFactor }) => Number(scaleFactor.toFixed(2)));
      const options = { idPrefix, idCase, scales: isForAnyDisplay ? undefined : own };
      return sendPack(session.theme, session.resolver(), typedFolder(file), options, work);
    }),
  async openPack(studio) {
    const [path] = await pickPaths(studio, {
      title: 'Open a pack',
      properties: ['openFile'],
      filters: PACKS,
    });
    if (path) await studio.session.open(path);
  },
} satisfies Partial<Handlers>;
