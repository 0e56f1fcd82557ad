import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app, nativeImage } from 'electron';
import { ArtstackError } from '../../../shared/errors';
import { mapWork } from '../../../shared/work';
import type { ArtRequest } from '../../../shared/wx/request';
import { assignNames, portableName } from '../../export/names';
import { listFolder, targetAt } from '../../files/probe';
import { listIconFacts } from '../../studio/icon-facts';
import { iconFile } from '../../studio/icon-files';
import type { Handlers } from '../context';

/** The program that takes a drop may read its files much later. */
const KEPT_MS = 24 * 60 * 60 * 1000;

/** A new folder for one drag's files. Those of old drags go. */
async function newDragFolder(): Promise<string> {
  const parent = join(app.getPath('userData'), 'dragged');
  await mkdir(parent, { recursive: true });
  for (const { name } of await listFolder(parent)) {
    const old = await targetAt(join(parent, name));
    if (old && Date.now() - old.mtimeMs > KEPT_MS)
      await rm(join(parent, name), { recursive: true, force: true });
  }
  return mkdtemp(join(parent, 'drag-'));
}

export const galleryHandlers = {
  getIconFacts: ({ session }, { withTimes }) =>
    session.live ? listIconFacts(session.theme, withTimes) : [],
  getIconFile: ({ session }, { request, target, format }) =>
    iconFile(session.resolver(target), request, format),
  async dragIcons({ session, window }, { requests, target, format }) {
    const [resolver, folder] = [session.resolver(target), await newDragFolder()];
    const names = assignNames(
      requests.map(({ id }) => id),
      portableName,
    );
    const leftOut: string[] = [];
    const written = await mapWork(requests, { label: 'Dragging' }, async (request) => {
      try {
        const file = await iconFile(resolver, request, format);
        const path = join(folder, `${names.get(request.id)}.${file.format}`);
        await writeFile(path, file.bytes);
        return [{ request, path }];
      } catch (error) {
        if (!(error instanceof ArtstackError)) throw error;
        leftOut.push(error.message);
        return [];
      }
    });
    const [first] = written.flat();
    if (!first) return leftOut;
    const small: ArtRequest = { ...first.request, size: 32, scale: 1 };
    window.webContents.startDrag({
      file: first.path,
      files: written.flat().map(({ path }) => path),
      icon: nativeImage.createFromBuffer(
        Buffer.from((await iconFile(resolver, small, 'png')).bytes),
      ),
    });
    return leftOut;
  },
} satisfies Partial<Handlers>;
