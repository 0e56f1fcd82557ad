import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Command } from 'commander';
import { ArtstackError } from '../../../shared/errors';
import { THEME_FILE } from '../../../shared/theme/document';
import { exists, isFolder } from '../../files/probe';
import { shippedPath } from '../../paths';
import { readDocument, themeFolder } from '../../storage/theme';
import { FALLBACK_VERSION, findRuntime } from '../electron-runtime';
import { addCommand } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  addCommand(program, 'studio', 'open the window (the default command)')
    .argument('[theme]', 'the theme, or the app’s folder, to open')
    .argument('[switches...]', 'for Electron, after a lone --')
    .action(openStudio);
}

async function openStudio(
  first: string | undefined,
  rest: string[],
  options: { json?: boolean },
): Promise<void> {
  const switches = [first ?? [], rest].flat().filter((argument) => argument.startsWith('--'));
  const theme = first && !first.startsWith('--') ? themeFolder(first) : undefined;
  // An app's folder is left for the window to read, which can show its progress.
  if (theme && ((await exists(join(theme, THEME_FILE))) || !(await isFolder(theme))))
    await readDocument(theme);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new ArtstackError(
      'usage',
      'There is no display to open the studio on: DISPLAY and WAYLAND_DISPLAY are not set. Run it on a desktop, or under xvfb-run. The other commands need no display.',
    );
  }
  const runtime = await findRuntime();
  if (!runtime) {
    throw new ArtstackError(
      'unreadable',
      'Electron could not be downloaded. Connect to the internet and try again, or set ELECTRON_OVERRIDE_DIST_PATH to a folder that holds Electron 33 or later.',
    );
  }
  if (runtime.isFallback) {
    process.stderr.write(
      `Using a third party's build of Electron ${FALLBACK_VERSION}, meant for development only. ARTSTACK_NO_FALLBACK=1 turns it off.\n`,
    );
  }
  // Chromium's sandbox cannot start as root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const child = spawn(
    runtime.executable,
    [...asRoot, ...switches, shippedPath('dist', 'main.js'), ...(theme ? [theme] : [])],
    { stdio: 'inherit', env },
  );
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  printResult(options, { pid: child.pid, theme: theme ?? null }, '');
  const [code] = await once(child, 'exit');
  process.exitCode = code ?? 1;
}
