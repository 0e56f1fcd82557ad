import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

/** Where the cache lies on this system. Undefined if `ARTSTACK_CACHE` is `off`. */
export function cacheFolder(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
  home?: string,
): string | undefined {
  const { isAbsolute, join, resolve } = platform === 'win32' ? win32 : posix;
  if (env.ARTSTACK_CACHE)
    return env.ARTSTACK_CACHE === 'off' ? undefined : resolve(env.ARTSTACK_CACHE);
  if (env.ARTSTACK_HOME) return resolve(env.ARTSTACK_HOME, 'pictures');
  const given = (path: string | undefined, ...usual: string[]): string =>
    path && isAbsolute(path) ? path : join(home ?? homedir(), ...usual);
  if (platform === 'win32')
    return join(given(env.LOCALAPPDATA, 'AppData', 'Local'), 'Artstack', 'Cache');
  if (platform === 'darwin') return given(undefined, 'Library', 'Caches', 'Artstack');
  return join(given(env.XDG_CACHE_HOME, '.cache'), 'artstack', 'pictures');
}
