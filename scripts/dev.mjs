// Usage: npm run dev [-- THEME] [ELECTRON SWITCH]...
// Opens the studio, and keeps it current. A change to the window's code reloads the page, which loses
// nothing, since main holds the state. Any other change starts the studio again.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { RUNTIME_PACKAGES, requireDisplay, setUp } from './setup.mjs';

const SOURCES = ['renderer', 'shared', 'electron', 'resources', 'scripts'];
const IGNORED = /\.test\.\w+$|(^|[/\\])(fixtures([/\\]|$)|[.#])|(~|\.tmp)$/;
/** An editor saves in several steps, and git changes many files. */
const SETTLE_MS = 100;

requireDisplay('npm run dev');
const { executable } = await setUp(RUNTIME_PACKAGES);
const args = process.argv
  .slice(2)
  .map((argument) =>
    argument.startsWith('-') ? argument : resolve(process.env.INIT_CWD ?? '', argument),
  );

let studio;
function start() {
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  // Chromium's sandbox cannot start as root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  studio = spawn(executable, [...asRoot, resolve('scripts/dev/main.js'), ...args], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env,
  });
  studio.on('exit', (code) => {
    if (code === 0 && !studio.isRestarting) process.exit(0);
    if (code !== 0)
      console.error(
        'The studio failed, and will start again on the next change. `npm start` explains a sandbox that cannot start.',
      );
  });
}

const isRunning = () => studio.exitCode === null && studio.signalCode === null;

async function stop() {
  if (!isRunning()) return;
  studio.isRestarting = true;
  studio.send('quit', () => undefined);
  await once(studio, 'exit');
}

async function build(isCodeOnly) {
  const flags = isCodeOnly ? ['--code-only'] : [];
  const child = spawn(process.execPath, ['scripts/build.mjs', ...flags], { stdio: 'inherit' });
  return (await once(child, 'exit'))[0] === 0;
}

/** What has changed since the last build that worked. */
const changed = new Set();

async function refresh() {
  const paths = [...changed];
  changed.clear();
  const allIn = (...folders) => paths.every((path) => folders.includes(path.split(/[/\\]/)[0]));
  if (!(await build(allIn('renderer', 'shared', 'electron')))) {
    for (const path of paths) changed.add(path);
    console.error('The build failed. Waiting for a change.');
  } else if (allIn('renderer') && isRunning()) {
    studio.send('reload');
    console.error(`Reloaded for ${paths[0]}.`);
  } else {
    await stop();
    start();
    console.error(`Restarted for ${paths[0]}.`);
  }
}

let [queue, isQueued] = [Promise.resolve(), false];
function note(path) {
  if (IGNORED.test(path)) return;
  changed.add(path);
  if (isQueued) return;
  isQueued = true;
  queue = queue.then(async () => {
    await sleep(SETTLE_MS);
    isQueued = false;
    watchFolders();
    if (changed.size > 0) await refresh();
  });
}

/** One watch to a folder: on Linux, Node's recursive watch loses a file that an editor has replaced. */
let watchers = [];
function watchFolders() {
  const below = (folder) => [
    folder,
    ...readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !IGNORED.test(entry.name))
      .flatMap(({ name }) => below(join(folder, name))),
  ];
  const earlier = watchers;
  watchers = SOURCES.flatMap(below).map((folder) =>
    watch(folder, (_, name) => note(join(folder, name ?? ''))).on('error', () => note(folder)),
  );
  for (const watcher of earlier) watcher.close();
}

watchFolders();
start();
console.error(`Watching ${SOURCES.join(', ')}. Close the window, or press Ctrl+C, to stop.`);
