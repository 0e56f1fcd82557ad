// What running Artstack under Wine needs besides Wine: Windows' own Node, and a prefix. Both are kept
// in the user's cache folder, and the tests change neither.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasMicromamba, installFromCondaForge } from './conda-forge.mjs';
import { CACHE, makeWhole, verify } from './pinned-package.mjs';

const NODE_VERSION = '20.20.0';
const EXE_SHA256 = 'fda2b2a8857735f7958ba9771a2b24734ff36434e85ae606bcf7744d41d7adc0';

/** All that Wine is told. Nothing of the user's own Wine, desktop or Node settings gets in. */
export function wineEnv(prefix) {
  return {
    PATH: process.env.PATH,
    HOME: prefix,
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Mono and Gecko would be downloaded, and the menu builder writes to the desktop.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  };
}

/** Runs one of Wine's own programs. It gets no pipe, which the services that it starts would hold. */
export async function runWine(prefix, command, ...args) {
  const [status] = await once(
    spawn(command, args, { env: wineEnv(prefix), stdio: 'ignore' }),
    'exit',
  );
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${prefix} (${status})`);
}

/** Ends Wine's processes in one prefix, and waits until its registry is written. */
export async function stopWine(prefix) {
  // This fails if they have ended by themselves, and the wait then returns at once.
  await runWine(prefix, 'wineserver', '-k').catch(() => undefined);
  await runWine(prefix, 'wineserver', '-w');
}

/** conda-forge's package holds the very file that Node's makers publish, so one hash serves for both. */
async function fetchNode(work, path) {
  if (hasMicromamba()) {
    const folder = join(work, 'conda');
    await installFromCondaForge(folder, [`nodejs=${NODE_VERSION}`], 'win-64');
    return renameSync(join(folder, 'node.exe'), path);
  }
  const url = `https://nodejs.org/dist/v${NODE_VERSION}/win-x64/node.exe`;
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    writeFileSync(path, Buffer.from(await response.arrayBuffer()));
  } catch (error) {
    const cause = (error.cause ?? error).message;
    throw new Error(
      `${url} could not be fetched (${cause}). With micromamba on the PATH, it comes from conda-forge instead.`,
    );
  }
}

/** The path of node.exe. */
export async function windowsNode() {
  const folder = join(CACHE, `node-win-x64-${NODE_VERSION}`);
  const checked = async (path) => verify(path, 'sha256', 'hex', EXE_SHA256);
  if (!existsSync(folder)) {
    console.error(`Fetching Node ${NODE_VERSION} for Windows…`);
    await makeWhole(folder, async (work) => {
      const made = join(work, 'node');
      mkdirSync(made);
      await fetchNode(work, join(made, 'node.exe'));
      await checked(join(made, 'node.exe'));
      return made;
    });
  }
  await checked(join(folder, 'node.exe'));
  return join(folder, 'node.exe');
}

/** A prefix set to Windows 10, made by the Wine that is installed. */
export async function templatePrefix() {
  const [version] = execFileSync('wine', ['--version'], { env: wineEnv(CACHE), encoding: 'utf8' })
    .trim()
    .split(' ');
  const folder = join(CACHE, `${version}-win10`);
  if (existsSync(folder)) return folder;
  console.error(`Making a Windows 10 prefix for ${version} in ${folder}…`);
  await makeWhole(folder, async (work) => {
    const prefix = join(work, 'prefix');
    try {
      await runWine(prefix, 'wine', 'wineboot', '--init');
      await runWine(prefix, 'wine', 'winecfg', '-v', 'win10');
    } finally {
      await stopWine(prefix);
    }
    return prefix;
  });
  return folder;
}
