import { realpath } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import { isWithin } from '../files/contain';
import { exists, unlessAbsent } from '../files/probe';
import { baseDirs } from './base-dirs';
import type { IconTheme } from './icon-theme';

/** Where only an administrator puts files. Packages link icons to all sorts of places in here. */
const SYSTEM = /^\/(usr|opt|nix|gnu|snap|var\/lib\/(flatpak|snapd)|run\/current-system)\//;

const realRoots = new WeakMap<IconTheme, Promise<string[]>>();

function rootsOf(theme: IconTheme): Promise<string[]> {
  const roots = [...theme.links.flatMap(({ folders }) => folders), ...baseDirs()];
  // A root that cannot be resolved stays as it is written, which can only refuse more.
  const known =
    realRoots.get(theme) ?? Promise.all(roots.map((root) => realpath(root).catch(() => root)));
  realRoots.set(theme, known);
  return known;
}

/**
 * Refuses an icon that is really a file from elsewhere on the disk. Links within a theme, to a theme
 * beside it and to installed themes are normal; one to a private picture must not reach an export.
 */
export async function checkIconLink(theme: IconTheme, path: string): Promise<void> {
  const real = await unlessAbsent(path, realpath(path));
  if (!real)
    throw new ArtstackError(
      'unreadable',
      `${path}: a dangling link, or deleted since the icon cache was made`,
    );
  if (
    (SYSTEM.test(path) && SYSTEM.test(real)) ||
    (await rootsOf(theme)).some((root) => isWithin(root, real))
  )
    return;
  for (const folder of theme.own.folders) {
    const base = await realpath(dirname(folder));
    const [sibling = ''] = relative(base, real).split(sep);
    if (isWithin(base, real) && (await exists(join(base, sibling, 'index.theme')))) return;
  }
  throw new ArtstackError(
    'unreadable',
    `${path}: it leads to a file outside any icon theme, so it is not read`,
  );
}
