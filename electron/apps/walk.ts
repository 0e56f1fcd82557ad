import type { Dirent } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { describeError, fileError, type Problem } from '../../shared/errors';
import type { PassedOver } from '../../shared/layout/layout';
import { compareText } from '../../shared/text';
import { formatOfPath } from '../../shared/theme/drawing';
import { isContainedPath, isJunkName } from '../../shared/theme/file-names';
import { throwIfCancelled, type Work } from '../../shared/work';
import { isArchiveName, openArchive } from '../files/archives';
import { isWithin } from '../files/contain';
import { listFolder, targetAt } from '../files/probe';
import { GitIgnore } from './git-ignore';
import { reasonToPass } from './pass-over';

/** What an app's folder holds. Paths are relative, with forward slashes, and sorted. */
export interface AppFiles {
  images: string[];
  /** Everything else that is the app's own, its code among it. */
  others: string[];
  /** The zips whose entries are listed. */
  archives: string[];
  passedOver: PassedOver[];
  /** What could not be listed. It may hide images. */
  unreadable: Problem[];
}

export interface WalkOptions extends Work {
  /** Folders and files that are read whatever the rules say, and those that never are. */
  include?: readonly string[] | undefined;
  exclude?: readonly string[] | undefined;
  /** Called with each folder just before it is listed, so that a watcher misses nothing. */
  beforeListing?: ((relativePath: string) => void) | undefined;
}

const trimmed = (paths: readonly string[] = []): string[] =>
  paths.map((path) => path.replace(/^\.\/|\/+$/g, ''));

/** Lists an app's own files. Hidden names and linked folders are not entered. */
export async function walkApp(root: string, options: WalkOptions = {}): Promise<AppFiles> {
  const found: AppFiles = { images: [], others: [], archives: [], passedOver: [], unreadable: [] };
  const [include, exclude] = [trimmed(options.include), new Set(trimmed(options.exclude))];
  const isWanted = (path: string): boolean =>
    include.some((kept) => kept === path || kept.startsWith(`${path}/`));
  const realRoot = await realpath(root).catch((error: unknown) => {
    throw fileError(root, error);
  });
  const pass = (path: string, reason: PassedOver['reason']): void =>
    void found.passedOver.push({ path, reason });
  const add = (path: string): void =>
    void (formatOfPath(path) ? found.images : found.others).push(path);

  const visitFile = async (path: string, entry: Dirent, isIgnored: boolean): Promise<void> => {
    const matters = formatOfPath(path) !== undefined || isArchiveName(path);
    if (exclude.has(path) || isIgnored)
      return matters ? pass(path, isIgnored ? 'ignored' : 'excluded') : undefined;
    if (entry.isSymbolicLink()) {
      const target = await targetAt(join(root, path));
      if (!target && matters) return add(path);
      if (!target?.isFile()) return;
      if (!isWithin(realRoot, await realpath(join(root, path))))
        return matters ? pass(path, 'link') : undefined;
    } else if (!entry.isFile()) return;
    add(path);
    if (!isArchiveName(path)) return;
    found.archives.push(path);
    for (const name of (await openArchive(join(root, path)))?.keys() ?? []) {
      const parts = `${path}/${name}`.split('/');
      const isLeftOut = parts.some((_, at) => exclude.has(parts.slice(0, at + 1).join('/')));
      if (isLeftOut && formatOfPath(name)) pass(`${path}/${name}`, 'excluded');
      if (!isLeftOut && isContainedPath(name) && !name.split('/').some(isJunkName))
        add(`${path}/${name}`);
    }
  };

  const visitFolder = async (
    folder: string,
    above: GitIgnore,
    siblings: readonly string[],
  ): Promise<void> => {
    throwIfCancelled(options);
    const prefix = folder && `${folder}/`;
    let entries = await listFolder(join(root, folder));
    const names = entries.map(({ name }) => name);
    const name = folder.split('/').at(-1) as string;
    const reason =
      folder && reasonToPass({ name, entries: names, siblings, isAtTop: name === folder });
    const isIgnored = folder !== '' && above.ignores(prefix);
    if ((reason || isIgnored) && !isWanted(folder)) return pass(folder, reason || 'ignored');
    if (options.beforeListing) {
      options.beforeListing(folder);
      entries = await listFolder(join(root, folder));
    }
    // A folder on the way to one that is wanted is still passed over, but for that way.
    const isOnlyOnTheWay = (reason || isIgnored) && !include.includes(folder);
    const rules = isIgnored
      ? GitIgnore.NONE
      : names.includes('.gitignore')
        ? await above.within(root, prefix)
        : above;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if ((isJunkName(entry.name) || isOnlyOnTheWay) && !isWanted(path)) continue;
      try {
        if (!entry.isDirectory())
          await visitFile(path, entry, rules.ignores(path) && !isWanted(path));
        else if (exclude.has(path)) pass(path, 'excluded');
        else await visitFolder(path, rules, names);
      } catch (error) {
        throwIfCancelled(options);
        const file = join(root, path);
        found.unreadable.push({ file, message: describeError(error).replace(`${file}: `, '') });
      }
    }
    const done = found.images.length + found.others.length;
    options.onProgress?.({ label: 'Listing files', done, total: done });
  };

  await visitFolder('', await GitIgnore.above(realRoot), []);
  for (const paths of [found.images, found.others, found.archives]) paths.sort(compareText);
  found.passedOver.sort((a, b) => compareText(a.path, b.path));
  return found;
}
