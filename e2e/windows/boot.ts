// Global set-up: a Windows of this run's own, with Node and Artstack installed on it.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runWine, stopWine, templatePrefix, windowsNode } from '../../scripts/wine.mjs';
import { tempFolder } from '../support/files';

/** Below C:. */
export const PROGRAM_FOLDER = 'Program Files/Ärtstack 图标 (x64)';

/** What `npm install` would put there, less Electron and sharp's builds for Linux. */
function install(folder) {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const modules = Object.keys(packages).filter((path) => {
    const { dev, os } = packages[path];
    return path && !dev && !os && !/electron/.test(path) && existsSync(path);
  });
  for (const path of ['package.json', 'dist', 'resources', ...modules])
    cpSync(path, join(folder, path), { recursive: true });
}

export default async function boot({ provide }) {
  const [template, node] = await Promise.all([templatePrefix(), windowsNode()]);
  const prefix = tempFolder();
  for (const name of ['system.reg', 'user.reg', 'userdef.reg'])
    cpSync(join(template, name), join(prefix, name));
  // Wine would bring the system folder up to date, which is the template's.
  writeFileSync(join(prefix, '.update-timestamp'), 'disable\n');
  for (const name of ['dosdevices/unc/studio', 'drive_c', 'drive_d', 'share'])
    mkdirSync(join(prefix, name), { recursive: true });
  // There is no Z:, so nothing of Linux's own is in reach.
  for (const [link, target] of Object.entries({
    'dosdevices/c:': join(prefix, 'drive_c'),
    'dosdevices/d:': join(prefix, 'drive_d'),
    // Wine finds a file's real path only through a drive letter, so the share is mapped to one too.
    'dosdevices/s:': join(prefix, 'share'),
    'dosdevices/unc/studio/art': join(prefix, 'share'),
    'drive_c/windows': join(template, 'drive_c/windows'),
    'drive_c/node.exe': node,
  }))
    symlinkSync(target, join(prefix, link));
  cpSync(join(template, 'drive_c/users'), join(prefix, 'drive_c/users'), {
    recursive: true,
    filter: (path) => existsSync(path),
  });
  install(join(prefix, 'drive_c', PROGRAM_FOLDER));

  // Left to itself, Wine shuts down three seconds after each command, and boots again for the next.
  await runWine(prefix, 'wineserver', '--persistent=300');
  await runWine(prefix, 'wine', 'wineboot');
  provide('prefix', prefix);
  return () => stopWine(prefix);
}
