// What a desktop makes of an icon theme's folder, beyond the files in it.
import { utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { ArtstackError, describeError } from '../../shared/errors';
import { destinationOf } from '../files/contain';
import { entryAt, exists, targetAt } from '../files/probe';
import { baseDirs, userIconsDir } from '../freedesktop/base-dirs';

/** The icon themes that a list of an export's files makes up. */
function themesAmong(files: readonly string[]): string[] {
  return files.flatMap((path) => /^([^/]+)\/index\.theme$/.exec(path)?.[1] ?? []);
}

/**
 * The first index.theme of a name is the one that counts, and the user's folder is searched first. So
 * hiding an installed theme is refused, unless it is forced or done already; then it is a warning.
 */
export async function checkHiding(
  out: string,
  files: readonly string[],
  force = false,
): Promise<string[]> {
  const names = themesAmong(files);
  if (names.length === 0) return [];
  const home = await destinationOf(out);
  // A folder that cannot be looked into here is closed to the user's desktop too.
  const visible = (path: string): Promise<string | undefined> =>
    destinationOf(path).catch(() => undefined);
  if (home !== (await visible(userIconsDir()))) return [];
  const warnings: string[] = [];
  for (const name of names) {
    for (const base of baseDirs()) {
      const index = await visible(join(base, name, 'index.theme'));
      if (!index || (await visible(base)) === home || !(await exists(index))) continue;
      const effect = `the installed icon theme ${join(base, name)}`;
      if (!force && !(await exists(join(out, name, 'index.theme'))))
        throw new ArtstackError(
          'conflict',
          `${join(out, name)} would hide ${effect}. Nothing was exported. Choose another name, or force it.`,
        );
      warnings.push(`${join(out, name)} hides ${effect}.`);
    }
  }
  return warnings;
}

/**
 * GTK trusts icon-theme.cache until the theme's own folder is newer, in whole seconds, and a change
 * deeper down does not touch that folder. Returns a warning for each that could not be touched.
 */
export async function outdateCaches(
  out: string,
  files: readonly string[],
  { manifestName, isChanged }: { manifestName: string; isChanged: boolean },
): Promise<string[]> {
  const warnings: string[] = [];
  const exportedMs = (await entryAt(join(out, manifestName)))?.ctimeMs ?? 0;
  for (const folder of themesAmong(files).map((name) => join(out, name))) {
    // An export that was killed may have changed the files and not come this far.
    if (!isChanged && ((await targetAt(folder))?.ctimeMs ?? 0) > exportedMs) continue;
    const cacheMs = (await targetAt(join(folder, 'icon-theme.cache')))?.mtimeMs ?? 0;
    const time = new Date(Math.max(Date.now(), (Math.floor(cacheMs / 1000) + 1) * 1000));
    await utimes(folder, time, time).catch((error: unknown) =>
      warnings.push(
        `${folder}: its time could not be set (${describeError(error)}), so run gtk-update-icon-cache --force on it.`,
      ),
    );
  }
  return warnings;
}
