import { clipboard, nativeTheme } from 'electron';
import { runRasterJob } from '../../raster/pool';
import type { Handlers } from '../context';
import { pickPaths } from '../dialogs';

export const appHandlers = {
  async start({ session, opened }) {
    const notice = await opened;
    return {
      view: session.settings.value.view,
      workspace: session.workspace,
      notice: notice ?? session.settings.notice,
    };
  },
  async saveView({ session }, view) {
    const { customIds, lean } = session.settings.value.view;
    session.settings.update({ view });
    nativeTheme.themeSource = view.appearance ?? 'system';
    if (String(view.customIds) !== String(customIds) || view.lean !== lean) await session.rebuild();
  },
  about: () => runRasterJob('about', null),
  newWindow: (studio) => studio.openAnother(),
  cancelJob: ({ session }, name) => session.jobs.cancel(name),
  copyText: async (_, text) => await clipboard.writeText(text),
  async pickFolder(studio, { title, startAt }) {
    return (
      (
        await pickPaths(studio, {
          title,
          defaultPath: startAt,
          properties: ['openDirectory', 'createDirectory'],
        })
      )[0] ?? null
    );
  },
} satisfies Partial<Handlers>;
