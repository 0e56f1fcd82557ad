import { describeCell } from '../../studio/detail';
import { drawRef } from '../../studio/picture-refs';
import { shownResolver } from '../../studio/shown-resolver';
import { filterIds, toolbarSize } from '../../studio/survey';
import type { Handlers } from '../context';

export const previewHandlers = {
  getPictures: ({ session, bench }, refs) =>
    session.checks.letPass(Promise.all(refs.map((ref) => drawRef(session, bench, ref)))),
  async getDetail({ session }, { request, target }) {
    const shown = shownResolver(session, target);
    const detail = await describeCell(shown, request);
    // Nothing in a lean pack is fitted, whatever the theme says.
    return shown === session.resolver(target) ? detail : { ...detail, fitting: undefined };
  },
  filterIds: ({ session }, query) =>
    session.jobs.run('filter', 'Filtering', (work) =>
      filterIds(session.resolver(query.target), session.workspace.ids, query, work),
    ),
  getToolbarSize: ({ session }, query) => toolbarSize(session.resolver(query.target), query),
} satisfies Partial<Handlers>;
