import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { mapWork, type Work } from '../../shared/work';

/** One real folder of an icon theme. */
export interface WalkedFolder {
  /** Relative to the theme; empty for its top. */
  path: string;
  /** Image files and links that lead somewhere. */
  images: string[];
  dangling: string[];
}

const ICON_FILE = /\.(png|svg|xpm)$/;

/** Lists a theme's folders. A linked folder is not entered: its faults belong to its target. */
export async function walkTheme(root: string, work: Work): Promise<WalkedFolder[]> {
  const walked: WalkedFolder[] = [];
  const links: { folder: WalkedFolder; name: string }[] = [];
  const pending = [''];
  for (const path of pending) {
    const folder: WalkedFolder = { path, images: [], dangling: [] };
    walked.push(folder);
    for (const entry of await readdir(join(root, path), { withFileTypes: true }).catch(() => [])) {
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
      if (!(await stat(join(root, folder.path, name)).catch(() => null)))
        folder.dangling.push(name);
      else if (ICON_FILE.test(name)) folder.images.push(name);
    },
  );
  for (const { images, dangling } of walked) for (const names of [images, dangling]) names.sort();
  return walked;
}

export function pathsIn({ path }: WalkedFolder, names: readonly string[]): string[] {
  return names.map((name) => (path ? `${path}/${name}` : name));
}
