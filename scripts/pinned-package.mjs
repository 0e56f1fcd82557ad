// Fetches and checks programs that are no dependency, and keeps them in the user's cache folder.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'artstack');

export const runIn = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });

export async function verify(path, algorithm, encoding, expected) {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  const found = hash.digest(encoding);
  if (found !== expected)
    throw new Error(`${path}: expected ${algorithm} ${expected}, found ${found}`);
}

/** Unpacks a package into `folder`/package, if its tarball has this SHA-512. No script of it runs. */
export async function unpackPinned(name, sha512, folder) {
  const { stdout } = await runIn(
    folder,
    'npm',
    'pack',
    name,
    '--ignore-scripts',
    '--loglevel=error',
  );
  const tarball = join(folder, stdout.trim().split('\n').at(-1));
  await verify(tarball, 'sha512', 'base64', sha512);
  await runIn(folder, 'tar', '-xzf', tarball);
}

/**
 * Has `make` work in a scratch folder, and moves the folder that it returns to `folder`. So a set-up
 * that is cut short leaves nothing that looks finished.
 */
export async function makeWhole(folder, make) {
  mkdirSync(dirname(folder), { recursive: true });
  const work = mkdtempSync(`${folder}-partial-`);
  try {
    const made = await make(work);
    // Another checkout may have made it meanwhile.
    if (!existsSync(folder)) renameSync(made, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
