import { readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ArtstackError, fileError } from '../../shared/errors';
import { isContainedPath } from '../../shared/theme/file-names';
import { entryAt, unlessAbsent } from './probe';

/** Whether `path` is `folder` or lies below it. Neither is resolved through links. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Where a path leads through links, though its last parts, or a link's target, may not exist yet. */
export async function destinationOf(path: string): Promise<string> {
  const real = await unlessAbsent(path, realpath(path));
  if (real !== null || dirname(path) === path) return real ?? resolve(path);
  const parent = await destinationOf(dirname(path));
  if (!(await entryAt(path))?.isSymbolicLink()) return join(parent, basename(path));
  const target = await readlink(path);
  // Not joined: `..` after a link means the parent of where that link leads.
  return destinationOf(isAbsolute(target) ? target : parent + sep + target);
}

/** Refuses a path that leads, through links, out of `folder`. */
export async function checkStaysIn(folder: string, path: string): Promise<void> {
  const [realFolder, real] = await Promise.all([realpath(folder), realpath(path)]).catch(
    (error: unknown) => {
      throw fileError(path, error);
    },
  );
  if (!isWithin(realFolder, real))
    throw new ArtstackError(
      'unreadable',
      `${path}: it is a link to a file outside ${folder}, so it is not read`,
    );
}

/** Guards writes below a folder: no path may climb out of it, or pass through a link. */
export class WriteGuard {
  private readonly checked = new Set<string>();

  constructor(private readonly folder: string) {}

  /** The absolute path for a relative one. */
  async resolve(path: string): Promise<string> {
    if (!isContainedPath(path))
      throw new ArtstackError(
        'usage',
        `${JSON.stringify(path)} is not a path inside ${this.folder}`,
      );
    let parent = this.folder;
    for (const part of path.split('/').slice(0, -1)) {
      parent = join(parent, part);
      if (this.checked.has(parent)) continue;
      if ((await entryAt(parent))?.isSymbolicLink()) {
        throw new ArtstackError(
          'unwritable',
          `${parent}: it is a link, and Artstack does not write through links`,
        );
      }
      this.checked.add(parent);
    }
    return join(this.folder, path);
  }
}
