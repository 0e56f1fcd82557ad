// What `npm start`, `npm test` and the rest need on a fresh machine. It imports nothing that is not
// installed yet.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

export const RUNTIME_PACKAGES =
  'libgtk-3-0 libnss3 libgbm1 libasound2 libxss1 libxtst6 fonts-dejavu-core unzip'.split(' ');
export const TEST_PACKAGES =
  `xvfb xauth git g++ make cmake ninja-build 7zip libwxgtk3.2-dev python3-wxgtk4.0 python3-gi gir1.2-gtk-3.0
  gtk-update-icon-cache papirus-icon-theme breeze-icon-theme adwaita-icon-theme tango-icon-theme gnome-icon-theme
  librsvg2-bin librsvg2-common icoutils icnsutils imagemagick`.split(/\s+/);
export const WINE_PACKAGES = ['wine', 'wine64'];

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command in view, and ends the script if it fails. */
export function run(command, args, env = {}) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...env },
  });
  if (error) fail(`${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function requireDisplay(command) {
  if (process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  fail(
    `There is no display to open the studio on: DISPLAY and WAYLAND_DISPLAY are not set.\nRun it on a desktop, or as \`xvfb-run ${command}\`. \`npm test\` and the command line need no display.`,
  );
}

/** A command on a display of its own, large enough for the biggest window that is tested. */
export function onVirtualDisplay(command, args, firstNumber = 99) {
  const display = ['-n', String(firstNumber), '-a', '-s', '-screen 0 2880x1800x24 -noreset'];
  return ['xvfb-run', [...display, command, ...args], { WAYLAND_DISPLAY: '' }];
}

export function runOnVirtualDisplay(command, args) {
  run(...onVirtualDisplay(command, args));
}

function installDependencies() {
  const stamp = 'node_modules/.artstack-lock';
  const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']);
  writeFileSync(stamp, wanted);
}

/** apt is started at once and goes on in the background, until the promise settles. */
async function installSystemPackages(packages) {
  const field = (name) => `$\{${name}}`;
  const query = spawnSync(
    'dpkg-query',
    ['-W', '-f', `${field('db:Status-Abbrev')} ${field('Package')} ${field('Provides')}\n`],
    { encoding: 'utf8', maxBuffer: 1 << 26 },
  );
  // Not Debian or a relative: its packages have other names, and are the user's to install.
  if (query.error) return;
  const installed = new Set(
    query.stdout
      .split('\n')
      .filter((line) => /^.i/.test(line))
      .flatMap((line) => line.split(/[\s,]+/)),
  );
  const missing = packages.filter((name) => !installed.has(name));
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  if (process.getuid() !== 0)
    fail(
      `Some system packages are missing. Run this, then try again:\n\n  sudo apt-get ${install.join(' ')}\n`,
    );
  console.error(`Installing ${missing.join(', ')}…`);
  run('apt-get', ['update', '-qq']);
  const apt = spawn('apt-get', ['-qq', ...install], {
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  const [status] = await once(apt, 'exit');
  if (status !== 0) fail(`apt-get could not install ${missing.join(', ')}.`);
}

async function installRuntime(systemPackages) {
  const { FALLBACK_VERSION, fallbackFolder, findRuntime, isFallbackAllowed } = await import(
    '../dist/electron-runtime.js'
  );
  try {
    return await findRuntime();
  } catch (error) {
    if (error.code !== 'unreadable' || !isFallbackAllowed()) fail(error.message);
  }
  const { installFallbackElectron } = await import('./fallback-electron.mjs');
  await installFallbackElectron(fallbackFolder(), FALLBACK_VERSION, systemPackages);
  return findRuntime();
}

/**
 * Installs what is missing and builds. It returns while apt is still at work, with a promise of that.
 * The scripts that this one starts find dist/ built, and leave it alone: others may be using it.
 */
export function startSetUp(packages) {
  const systemPackages = installSystemPackages(packages);
  if (process.env.ARTSTACK_BUILT !== process.cwd()) {
    installDependencies();
    run(process.execPath, ['scripts/build.mjs']);
    process.env.ARTSTACK_BUILT = process.cwd();
  }
  return systemPackages;
}

/** The same, to the end. Returns the Electron runtime. */
export async function setUp(packages) {
  const systemPackages = startSetUp(packages);
  return (await Promise.all([installRuntime(systemPackages), systemPackages]))[0];
}
