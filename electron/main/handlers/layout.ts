import { isFolder } from '../../files/probe';
import { previewLayout } from '../../studio/app-view';
import type { Handlers } from '../context';

export const layoutHandlers = {
  async openIfFolder({ session }, path) {
    if (!(await isFolder(path))) return false;
    await session.open(path);
    return true;
  },
  previewLayout: ({ session }, request) =>
    session.jobs.run('layout', 'Reading the folder', (work) =>
      previewLayout(session.theme, request, work),
    ),
} satisfies Partial<Handlers>;
