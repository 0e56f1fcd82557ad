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
  `xvfb xauth git g++ make cmake 7zip libwxgtk3.2-dev python3-wxgtk4.0 python3-gi gir1.2-gtk-3.0
  gtk-update-icon-cache papirus-icon-theme breeze-icon-theme adwaita-icon-theme tango-icon-theme gnome-icon-theme
  librsvg2-bin librsvg2-common icoutils icnsutils imagemagick`.split(/\s+/);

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

export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Runs a command on a display of its own, large enough for the biggest window that is tested. */
export function runOnVirtualDisplay(command, args) {
  run('xvfb-run', ['-a', '-s', '-screen 0 2880x1800x24 -noreset', command, ...args], {
    WAYLAND_DISPLAY: '',
  });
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

async function installRuntime() {
  const { FALLBACK_VERSION, fallbackFolder, findRuntime, isFallbackAllowed } = await import(
    '../dist/electron-runtime.js'
  );
  const found = await findRuntime();
  if (found) return found;
  if (!isFallbackAllowed() || process.platform !== 'linux' || process.arch !== 'x64') {
    fail(
      'Electron could not be downloaded. Connect to the internet, or set ELECTRON_OVERRIDE_DIST_PATH.',
    );
  }
  const { installFallbackElectron } = await import('./fallback-electron.mjs');
  await installFallbackElectron(fallbackFolder(), FALLBACK_VERSION);
  return findRuntime();
}

/** Installs what is missing, builds, and returns the Electron runtime. */
export async function setUp(packages) {
  const systemPackages = installSystemPackages(packages);
  installDependencies();
  run(process.execPath, ['scripts/build.mjs']);
  await systemPackages;
  return installRuntime();
}
