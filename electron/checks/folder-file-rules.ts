// Rules about the files in a freedesktop theme folder.
import { open } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { describeError } from '../../shared/errors';
import { headerSize } from '../../shared/pixels/sniff';
import { countOf, listOf } from '../../shared/text';
import { foldName } from '../../shared/theme/file-names';
import { mapWork, type Work } from '../../shared/work';
import type { Size } from '../../shared/wx/size';
import { isCacheableName } from '../freedesktop/icon-cache';
import type { IconDirectory, IndexTheme } from '../freedesktop/index-theme';
import { cacheState, readIconCache } from '../freedesktop/theme-folder';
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

export function unlistedFindings(
  folders: readonly WalkedFolder[],
  index: IndexTheme,
  linkTargets: ReadonlySet<string>,
): Finding[] {
  const listed = new Set(
    index.listed.map((path) => posix.normalize(path.trim()).replace(/\/$/, '')),
  );
  return folders
    .filter(({ path }) => path !== '' && !listed.has(path) && !linkTargets.has(path))
    .flatMap((folder) =>
      findingFor(pathsIn(folder, folder.images), {
        rule: 'unlisted-folder',
        severity: 'warning',
        message: `${folder.path} holds ${countOf(folder.images.length, 'image')}, but index.theme does not list it, so lookups pass it over.`,
      }),
    );
}

async function pngSize(path: string): Promise<Size | undefined> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(4096), 0, 4096, 0);
    return headerSize(buffer.subarray(0, bytesRead));
  } finally {
    await handle.close();
  }
}

function fits(
  { width, height }: Size,
  { path, size, scale, minSize, maxSize }: IconDirectory,
): boolean {
  const longer = Math.max(width, height);
  const isFrames = /animations?/.test(path) && width % size === 0 && height % size === 0;
  return isFrames || (longer >= minSize * scale && longer <= maxSize * scale);
}

export async function sizeFindings(
  root: string,
  folders: readonly WalkedFolder[],
  index: IndexTheme,
  work: Work,
): Promise<Finding[]> {
  const sized = folders.flatMap((folder) => {
    const directory = index.directories.find(
      ({ path, type }) => path === folder.path && type !== 'Scalable',
    );
    return directory
      ? pathsIn(
          folder,
          folder.images.filter((name) => name.endsWith('.png')),
        ).map((file) => ({ file, directory }))
      : [];
  });
  const measured = await mapWork(
    sized,
    { ...work, label: 'Measuring images', concurrency: 32 },
    async (image) => ({
      ...image,
      size: await pngSize(join(root, image.file)).catch(() => undefined),
    }),
  );
  const broken = measured.filter(({ size }) => !size).map(({ file }) => file);
  const wrong = measured.filter(({ size, directory }) => size && !fits(size, directory));
  return [
    ...findingFor(broken, {
      rule: 'broken-file',
      severity: 'error',
      message: `${countOf(broken.length, 'file')} named .png cannot be read as an image.`,
    }),
    ...[...new Set(wrong.map(({ directory }) => directory))].flatMap((directory) => {
      const here = wrong.filter((image) => image.directory === directory);
      const example = `${here[0]?.size?.width}×${here[0]?.size?.height}`;
      const others =
        here.length > 1
          ? `, and ${countOf(here.length - 1, 'other')} there ${here.length > 2 ? 'are' : 'is'} also off`
          : '';
      const message = `${directory.path} is for ${directory.size * directory.scale} px, but this image is ${example}${others}. It is drawn at the wrong size or rescaled.`;
      return findingFor(
        here.map(({ file }) => file),
        { rule: 'wrong-size', severity: 'warning', message },
      );
    }),
  ];
}

export async function cacheFindings(
  root: string,
  folders: readonly WalkedFolder[],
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
  const state = await cacheState(root);
  if (state === 'none') return [];
  if (state === 'stale')
    return stale(
      'warning',
      'The theme’s folder is newer than its icon cache, so GTK ignores the cache and apps start slowly.',
    );
  try {
    const cache = await readIconCache(root);
    const onDisk = new Map(
      folders
        .filter(({ path }) => path)
        .map((folder) => [
          folder.path,
          new Map(folder.images.map((name) => [name.slice(0, -4), name])),
        ]),
    );
    const deleted: string[] = [];
    for (const [at, name] of cache.names().entries()) {
      cache.find(name, (path, flags) => {
        if (onDisk.get(path)?.delete(name) === false && flags) deleted.push(`${path}/${name}`);
      });
      if (at % 500 === 0) await new Promise(setImmediate);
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
