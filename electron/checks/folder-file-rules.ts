// Rules about the files in a freedesktop theme folder.

import { join, posix } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { describeError } from '../../shared/errors';
import { countOf, listOf } from '../../shared/text';
import { foldName } from '../../shared/theme/file-names';
import { IconCache, isCacheableName } from '../freedesktop/icon-cache';
import type { IndexTheme } from '../freedesktop/index-theme';
import { cacheState, readCacheFile } from '../freedesktop/theme-folder';
import { passOver, type Report } from '../freedesktop/unreadable';
import { giveWay } from '../run-steps';
import { pathsIn, type WalkedFolder } from './folder-walk';

/** One finding for any number of files; none for none. */
export function findingFor(
  files: readonly string[],
  finding: Pick<Finding, 'rule' | 'severity' | 'message'>,
): Finding[] {
  return files.length === 0
    ? []
    : [{ ...finding, file: files[0], files: files.length > 1 ? [...files] : undefined }];
}

export function nameFindings(folders: readonly WalkedFolder[]): Finding[] {
  const dangling = folders.flatMap((folder) => pathsIn(folder, folder.dangling));
  const uncacheable = folders.flatMap((folder) =>
    pathsIn(folder, folder.path ? folder.images.filter((name) => !isCacheableName(name)) : []),
  );
  const collisions = folders.flatMap((folder) => {
    const spellings = new Map<string, string[]>();
    for (const name of folder.images)
      spellings.set(foldName(name), [...(spellings.get(foldName(name)) ?? []), name]);
    return [...spellings.values()]
      .filter((names) => names.length > 1)
      .map((names) => pathsIn(folder, names));
  });
  return [
    ...findingFor(dangling, {
      rule: 'dangling-link',
      severity: dangling.some((path) => /\.(png|svg|xpm)$/.test(path)) ? 'error' : 'warning',
      message: `${countOf(dangling.length, 'link leads', 'links lead')} nowhere. Without an icon cache, GTK picks such a link and draws nothing.`,
    }),
    ...findingFor(uncacheable, {
      rule: 'uncacheable-name',
      severity: 'warning',
      message: `${countOf(uncacheable.length, 'name has', 'names have')} a space or a non-ASCII letter, which makes gtk-update-icon-cache fail without saying why.`,
    }),
    ...findingFor(collisions.flat(), {
      rule: 'case-collision',
      severity: 'warning',
      message: `In ${countOf(collisions.length, 'place')}, names differ only in case, such as ${listOf(collisions[0] ?? [])}. On Windows and macOS one replaces the other.`,
    }),
  ];
}

/** Tells the folders that lookups search, by their own name or through a listed link. */
export function searchedBy(
  index: IndexTheme,
  linkTargets: ReadonlySet<string>,
): (folder: WalkedFolder) => boolean {
  const listed = new Set(
    index.listed.map((path) => posix.normalize(path.trim()).replace(/\/$/, '')),
  );
  return ({ path }) => listed.has(path) || linkTargets.has(path);
}

export function unlistedFindings(unsearched: readonly WalkedFolder[]): Finding[] {
  return unsearched
    .filter(({ path }) => path !== '')
    .flatMap((folder) =>
      findingFor(pathsIn(folder, folder.images), {
        rule: 'unlisted-folder',
        severity: 'warning',
        message: `${folder.path} holds ${countOf(folder.images.length, 'image')}, but index.theme does not list it, so lookups pass it over.`,
      }),
    );
}

export async function cacheFindings(
  root: string,
  folders: readonly WalkedFolder[],
  report: Report,
): Promise<Finding[]> {
  const stale = (severity: Finding['severity'], cause: string, files?: string[]): Finding[] => [
    {
      rule: 'stale-cache',
      severity,
      file: 'icon-theme.cache',
      files,
      message: `${cause} Run gtk-update-icon-cache -f on the theme.`,
    },
  ];
  const state = await cacheState(root, report);
  if (state === 'none') return [];
  if (state === 'stale')
    return stale(
      'warning',
      'The theme’s folder is newer than its icon cache, so GTK ignores the cache and apps start slowly.',
    );
  const bytes = await readCacheFile(root).catch(passOver(join(root, 'icon-theme.cache'), report));
  if (!bytes) return [];
  try {
    const cache = new IconCache(bytes);
    const onDisk = new Map(
      folders
        .filter(({ path }) => path)
        .map((folder) => [
          folder.path,
          new Map(folder.images.map((name) => [name.slice(0, -4), name])),
        ]),
    );
    const deleted: string[] = [];
    for (const name of cache.names()) {
      cache.find(name, (path, flags) => {
        if (onDisk.get(path)?.delete(name) === false && flags) deleted.push(`${path}/${name}`);
      });
      await giveWay();
    }
    const added = [...onDisk].flatMap(([path, names]) =>
      [...names.values()].map((name) => `${path}/${name}`),
    );
    if (added.length + deleted.length === 0) return [];
    const effect = `${countOf(added.length, 'added image')} cannot be found and ${countOf(deleted.length, 'deleted one')} can, such as ${added[0] ?? deleted[0]}`;
    return stale('error', `GTK trusts the icon cache, but it is out of date: ${effect}.`, [
      ...added,
      ...deleted,
    ]);
  } catch (error) {
    return stale('warning', `${describeError(error)}.`);
  }
}
