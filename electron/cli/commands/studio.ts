import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { ArtstackError, fileError } from '../../../shared/errors';
import { THEME_FILE } from '../../../shared/theme/document';
import { exists, isFolder } from '../../files/probe';
import { shippedPath } from '../../paths';
import { readDocument, themeFolder } from '../../storage/theme';
import { FALLBACK_VERSION, findRuntime, type Runtime } from '../electron-runtime';
import { addCommand } from '../options';
import { EXIT, print, printResult } from '../output';
import { isSandboxFailure, sandboxAdvice } from '../sandbox-advice';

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
  const { executable, isFallback } = await studioRuntime();
  if (isFallback) {
    process.stderr.write(
      `Using a third party's build of Electron ${FALLBACK_VERSION}, meant for development only. ARTSTACK_NO_FALLBACK=1 turns it off.\n`,
    );
  }
  // Chromium's sandbox cannot start as root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const child = spawn(
    executable,
    [...asRoot, ...switches, shippedPath('dist', 'main.js'), ...(theme ? [theme] : [])],
    { stdio: ['inherit', 'inherit', process.platform === 'linux' ? 'pipe' : 'inherit'], env },
  );
  await once(child, 'spawn').catch((error: unknown) => {
    throw fileError(executable, error);
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  printResult(options, { pid: child.pid, theme: theme ?? null }, '');
  const { code, log } = await outcomeOf(child);
  process.exitCode = code ?? 1;
  if (code === 0 || !isSandboxFailure(log)) return;
  print('stderr', `\nartstack: The studio could not start. ${await sandboxAdvice(executable)}`);
  process.exitCode = EXIT.badInput;
}

async function studioRuntime(): Promise<Runtime> {
  // The installed studio's command line runs in the very Electron that it needs.
  if (process.versions.electron) return { executable: process.execPath, isFallback: false };
  return findRuntime();
}

/** Waits for Electron to end, passing on its stderr and keeping the last of it. */
async function outcomeOf(child: ChildProcess): Promise<{ code: number | null; log: string }> {
  let log = '';
  child.stderr?.on('data', (chunk: Buffer) => {
    process.stderr.write(chunk);
    log = (log + chunk).slice(-16_384);
  });
  const closed = once(child, 'close');
  const [code] = await once(child, 'exit');
  // A program that the studio opened may outlive it, and hold the pipe for ever.
  await Promise.race([closed, sleep(1000, undefined, { ref: false })]);
  child.stderr?.destroy();
  return { code, log };
}
