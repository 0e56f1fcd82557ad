import { currentIconTheme } from '../../freedesktop/current-theme';
import { listInstalledThemes } from '../../freedesktop/installed';
import { openIconTheme } from '../../providers/icon-theme-layer';
import { describeCell } from '../../studio/detail';
import { drawRef } from '../../studio/picture-refs';
import { filterIds, toolbarSize } from '../../studio/survey';
import type { Handlers } from '../context';

export const previewHandlers = {
  getPictures: ({ session, bench }, refs) =>
    Promise.all(refs.map((ref) => drawRef(session, bench, ref))),
  getDetail: ({ session }, { request, target }) => describeCell(session.resolver(target), request),
  filterIds: ({ session }, query) =>
    session.jobs.run('filter', 'Filtering', (work) =>
      filterIds(session.resolver(query.target), session.workspace.ids, query, work),
    ),
  getToolbarSize: ({ session }, query) => toolbarSize(session.resolver(query.target), query),
  listIconThemes: async () => ({
    themes: await listInstalledThemes(),
    current: await currentIconTheme(),
  }),
  listIconNames: async (_, theme) => (await (await openIconTheme(theme)).names()).join('\n'),
  addFolderLayer: ({ session }, { kind, folder }) => session.addFolderLayer(kind, folder),
  allowLayer: ({ session }, index) => session.allowLayer(index),
} satisfies Partial<Handlers>;
