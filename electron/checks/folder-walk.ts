import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '../../shared/errors';
import { mapWork, type Work } from '../../shared/work';
import { isAbsence } from '../files/probe';
import { passOver, type Report } from '../freedesktop/unreadable';

/** One real folder of an icon theme. */
export interface WalkedFolder {
  /** Relative to the theme; empty for its top. */
  path: string;
  /** Image files and links that lead somewhere. */
  images: string[];
  dangling: string[];
  /** Where each of the images that is a link leads. */
  targets: Map<string, string>;
}

const ICON_FILE = /\.(png|svg|xpm)$/;

/** Lists a theme's folders. A linked folder is not entered: its faults belong to its target. */
export async function walkTheme(root: string, work: Work, report: Report): Promise<WalkedFolder[]> {
  const walked: WalkedFolder[] = [];
  const links: { folder: WalkedFolder; name: string }[] = [];
  const pending = [''];
  for (const path of pending) {
    const folder: WalkedFolder = { path, images: [], dangling: [], targets: new Map() };
    walked.push(folder);
    const full = join(root, path);
    const entries = await readdir(full, { withFileTypes: true }).catch(passOver(full, report));
    for (const entry of entries ?? []) {
      if (entry.isSymbolicLink()) links.push({ folder, name: entry.name });
      else if (entry.isDirectory() && !entry.name.startsWith('.'))
        pending.push(path ? `${path}/${entry.name}` : entry.name);
      else if (ICON_FILE.test(entry.name)) folder.images.push(entry.name);
    }
  }
  await mapWork(
    links,
    { ...work, label: 'Following links', concurrency: 32 },
    async ({ folder, name }) => {
      const link = join(root, folder.path, name);
      try {
        const target = await realpath(link);
        if (!ICON_FILE.test(name)) return;
        folder.images.push(name);
        folder.targets.set(name, target);
      } catch (error) {
        if (isAbsence(error) || errorCode(error) === 'ELOOP') folder.dangling.push(name);
        else passOver(link, report)(error);
      }
    },
  );
  for (const { images, dangling } of walked) for (const names of [images, dangling]) names.sort();
  return walked;
}

export function pathsIn({ path }: WalkedFolder, names: readonly string[]): string[] {
  return names.map((name) => (path ? `${path}/${name}` : name));
}
