import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { exists } from '../files/probe';

export interface Runtime {
  executable: string;
  /** Whether it is the third-party build that a checkout's set-up fetches when offline. */
  isFallback: boolean;
}

export const FALLBACK_VERSION = '33.2.1';

/** Where a checkout's set-up puts the fallback runtime. An installed Artstack never fetches it. */
export function fallbackFolder(): string {
  return join(
    process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    'artstack',
    `electron-${FALLBACK_VERSION}`,
  );
}

export function isFallbackAllowed(): boolean {
  return !process.env.ARTSTACK_NO_FALLBACK;
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

async function officialBinary(): Promise<string | undefined> {
  const folder = electronPackage();
  const name = folder && (await readFile(join(folder, 'path.txt'), 'utf8').catch(() => undefined));
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const path = override
    ? join(override, name || 'electron')
    : folder && name && join(folder, 'dist', name);
  return path && (await exists(path)) ? path : undefined;
}

/** An Electron that is on this machine, or else the official one, downloaded now. */
export async function findRuntime(): Promise<Runtime | undefined> {
  const official = await officialBinary();
  if (official) return { executable: official, isFallback: false };
  const fallback = join(fallbackFolder(), 'electron');
  if (isFallbackAllowed() && (await exists(fallback)))
    return { executable: fallback, isFallback: true };

  const folder = electronPackage();
  if (!folder) return undefined;
  process.stderr.write('Downloading Electron…\n');
  await once(
    spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: 600_000 }),
    'exit',
  );
  const downloaded = await officialBinary();
  return downloaded ? { executable: downloaded, isFallback: false } : undefined;
}
