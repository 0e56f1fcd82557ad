import { isFolder } from '../../files/probe';
import { isPackFile } from '../../shipped/pack-file';
import { previewLayout } from '../../studio/app-view';
import { findUses } from '../../uses/find-uses';
import type { Handlers } from '../context';

export const layoutHandlers = {
  async openIfFolder({ session }, path) {
    if (!(await isFolder(path)) && !(await isPackFile(path))) return false;
    await session.open(path);
    return true;
  },
  async getUses({ session }, id) {
    const { byId, unused, codeFiles, problems } = await session.jobs.run(
      'uses',
      'Reading the code',
      (work) => findUses(session.theme, work),
    );
    return { uses: byId.get(id) ?? [], isUnused: unused.includes(id), codeFiles, problems };
  },
  previewLayout: ({ session }, request) =>
    session.jobs.run('layout', 'Reading the folder', (work) =>
      previewLayout(session.theme, request, work),
    ),
} satisfies Partial<Handlers>;
