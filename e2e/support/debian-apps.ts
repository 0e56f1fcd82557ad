import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const DEBIAN_APPS = {
  FileZilla: 'filezilla-common',
  'Code::Blocks': 'codeblocks-common',
  GRASS: 'grass-gui',
  'the wx samples': 'wx3.2-examples',
};

const CACHE = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'artstack',
  'test-apps',
);

/** A real app's files, unpacked from Debian's package once. Copy them before changing any. */
export function debianApp(name) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const stage = mkdtempSync(join(CACHE, '.unpacking-'));
  const run = (command, ...args) => execFileSync(command, args, { cwd: stage, stdio: 'pipe' });
  try {
    try {
      run('apt-get', 'download', name);
    } catch {
      // A new machine has no package lists, and old ones name files that are gone.
      run('apt-get', 'update');
      run('apt-get', 'download', name);
    }
    run('dpkg', '-x', readdirSync(stage)[0], 'files');
    if (!existsSync(folder)) renameSync(join(stage, 'files'), folder);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  return folder;
}
