import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { LookupRules } from './index-theme';

/** Where the current user's own icon themes are installed. */
export function userIconsDir(env: NodeJS.ProcessEnv = process.env): string {
  return join(env.XDG_DATA_HOME || join(env.HOME || homedir(), '.local', 'share'), 'icons');
}

/** The folders that hold icon themes and loose icons, in the order they are searched. */
export function baseDirs(
  rules: LookupRules = 'gtk',
  env: NodeJS.ProcessEnv = process.env,
): string[] {
  const dotIcons = join(env.HOME || homedir(), '.icons');
  const data = env.XDG_DATA_DIRS?.split(delimiter).filter(Boolean) ?? [];
  if (data.length === 0) data.push('/usr/local/share', '/usr/share');
  const under = (name: string): string[] => data.map((folder) => join(folder, name));
  const bases =
    rules === 'spec'
      ? [dotIcons, userIconsDir(env), ...under('icons'), '/usr/share/pixmaps']
      : [userIconsDir(env), dotIcons, ...under('icons'), ...under('pixmaps')];
  return [...new Set(bases)];
}
