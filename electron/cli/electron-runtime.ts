import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ArtstackError, errorCode } from '../../shared/errors';
import { exists } from '../files/probe';

export interface Runtime {
  executable: string;
  /** Whether it is the third-party build that a checkout's set-up fetches when offline. */
  isFallback: boolean;
}

export const FALLBACK_VERSION = '33.2.1';

/** Where the program lies in an unpacked release of Electron. */
export function programInRelease(platform: NodeJS.Platform = process.platform): string {
  if (platform === 'darwin') return 'Electron.app/Contents/MacOS/Electron';
  return platform === 'win32' ? 'electron.exe' : 'electron';
}

/** Where a checkout's set-up puts the fallback runtime. An installed Artstack never fetches it. */
export function fallbackFolder(): string {
  return join(
    process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    'artstack',
    `electron-${FALLBACK_VERSION}`,
  );
}

export function isFallbackAllowed(): boolean {
  return !process.env.ARTSTACK_NO_FALLBACK && `${process.platform} ${process.arch}` === 'linux x64';
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch (error) {
    if (errorCode(error) === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

export function offlineAdvice(platform: NodeJS.Platform, arch: string): string {
  const [top] = programInRelease(platform).split('/');
  return `Or unpack electron-v45.*-${platform}-${arch}.zip from Electron's releases, and set ELECTRON_OVERRIDE_DIST_PATH to the folder that holds ${top}.`;
}

/** Runs Electron's own installer. Returns its complaint, if it has one. */
function download(folder: string): Promise<string | undefined> {
  process.stderr.write('Downloading Electron…\n');
  return new Promise((done) => {
    execFile(
      process.execPath,
      [join(folder, 'install.js')],
      { timeout: 600_000 },
      (error, _, said) =>
        done(error ? (/^\w*Error\b.*/m.exec(said)?.[0] ?? 'its installer failed') : undefined),
    );
  });
}

/** An Electron that is on this machine, or else the official one, downloaded now. If neither, the error's code is `unreadable`. */
export async function findRuntime(): Promise<Runtime> {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override) {
    const executable = resolve(override, programInRelease());
    if (await exists(executable)) return { executable, isFallback: false };
    throw new ArtstackError(
      'usage',
      `${executable} does not exist. Set ELECTRON_OVERRIDE_DIST_PATH to a folder that holds an unpacked Electron, 33 or later, or unset it.`,
    );
  }
  const folder = electronPackage();
  const official = {
    executable: join(folder ?? '', 'dist', programInRelease()),
    isFallback: false,
  };
  // Electron's installer writes this file last.
  if (folder && (await exists(join(folder, 'path.txt'))) && (await exists(official.executable)))
    return official;
  const fallback = join(fallbackFolder(), 'electron');
  if (isFallbackAllowed() && (await exists(fallback)))
    return { executable: fallback, isFallback: true };

  const otherwise = offlineAdvice(process.platform, process.arch);
  if (!folder)
    throw new ArtstackError(
      'unreadable',
      `The electron package is missing. Run \`npm install electron@45\`. ${otherwise}`,
    );
  const complaint = await download(folder);
  if (!complaint) return official;
  throw new ArtstackError(
    'unreadable',
    `Electron could not be downloaded (${complaint}). Connect to the internet and try again. ${otherwise}`,
  );
}
