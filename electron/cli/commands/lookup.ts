import { existsSync, readSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { type Command, Option } from 'commander';
import { ArtstackError, describeError, errorCode } from '../../../shared/errors';
import { decodeText } from '../../../shared/text';
import { IconTheme } from '../../freedesktop/icon-theme';
import type { LookupRules } from '../../freedesktop/index-theme';
import { addCommand, collect, iconThemeArgument, scaleArgument, wholeNumberUpTo } from '../options';
import { EXIT, print, printProblems, printResult, printWarning } from '../output';

interface LookupOptions {
  size: number;
  scale: number;
  base?: string[];
  rules: LookupRules;
  batch?: boolean;
  json?: boolean;
}

type Request = [name: string, size: number, scale?: number];

export function register(program: Command): void {
  addCommand(program, 'lookup', 'print the file that a desktop would pick for an icon name')
    .argument('<icon-theme>', 'an installed theme’s name, or the path of a theme folder')
    .argument('[name]', 'an icon name such as edit-copy, or a wx ID such as wxART_COPY')
    .option('--size <n>', 'the size in logical pixels', wholeNumberUpTo(65_535), 48)
    .option(
      '--scale <n>',
      'the display scale; desktops round it up to a whole number',
      scaleArgument,
      1,
    )
    .option('--base <dir>', 'search here instead of the XDG folders (repeatable)', collect)
    .addOption(
      new Option('--rules <rules>', 'whose lookup rules').choices(['gtk', 'spec']).default('gtk'),
    )
    .option('--batch', 'read a JSON array of [name, size, scale] on stdin; print paths or nulls')
    .action(lookup);
}

async function lookup(
  themeName: string,
  name: string | undefined,
  options: LookupOptions,
): Promise<void> {
  if ((name === undefined) !== (options.batch ?? false)) {
    throw new ArtstackError('usage', 'Give either an icon name or --batch.');
  }
  // The process ends before optimised code could earn back its making, a quarter of all the work.
  setFlagsFromString('--no-opt');
  const [theme, requests] = await Promise.all([
    IconTheme.open(options.base ? themeName : iconThemeArgument(themeName), {
      bases: options.base,
      rules: options.rules,
    }),
    name === undefined ? readRequests() : [],
  ]);
  if (name === undefined) {
    const paths: (string | null)[] = [];
    for (const [icon, size, scale] of requests)
      paths.push((await theme.lookup(icon, size, scale))?.path ?? null);
    report(theme, theme.isCached ? [] : paths);
    print('stdout', `${JSON.stringify(paths)}\n`);
    return;
  }
  const wanted = name.startsWith('wxART_')
    ? (await import('../../freedesktop/stock')).iconNamesFor(name).names
    : name;
  const found = await theme.lookup(wanted, options.size, Math.ceil(options.scale));
  report(theme, [found?.path ?? null]);
  printResult(options, { path: null, ...found, problems: theme.problems }, found?.path ?? '');
  if (found) return;
  printWarning(`neither ${themeName} nor any theme it falls back on has "${name}"`);
  process.exitCode = EXIT.found;
}

function report(theme: IconTheme, paths: readonly (string | null)[]): void {
  printProblems(theme.problems);
  // The last thing the process does, and a thousand asynchronous checks would cost 15 ms more.
  for (const path of new Set(paths)) {
    if (path && !existsSync(path))
      printWarning(`${path}: a dangling link, or deleted since the icon cache was made`);
  }
}

/** Not through `process.stdin`, which is slow to start, and which Electron leaves empty on Windows. */
async function readStdin(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const chunk = Buffer.allocUnsafe(1 << 16);
  for (;;) {
    try {
      const length = readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, length)));
    } catch (error) {
      // Windows ends a pipe so.
      if (errorCode(error) === 'EOF') return Buffer.concat(chunks);
      if (errorCode(error) !== 'EAGAIN') throw error;
      // Whoever shares it has made it non-blocking.
      return Buffer.concat([...chunks, ...(await process.stdin.toArray())]);
    }
  }
}

async function readRequests(): Promise<Request[]> {
  let requests: unknown;
  try {
    requests = JSON.parse(decodeText(await readStdin()));
  } catch (error) {
    throw new ArtstackError('unreadable', `stdin: ${describeError(error)}`);
  }
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
  const isRequest = (item: unknown): boolean =>
    Array.isArray(item) && typeof item[0] === 'string' && isCount(item[1]) && isCount(item[2] ?? 1);
  const expected =
    'stdin: expected a JSON array of [name, size, scale] with whole positive numbers';
  if (!Array.isArray(requests)) throw new ArtstackError('unreadable', expected);
  const bad = requests.findIndex((item) => !isRequest(item));
  if (bad >= 0) {
    throw new ArtstackError(
      'unreadable',
      `${expected}, found ${JSON.stringify(requests[bad])} at index ${bad}`,
    );
  }
  return requests.map(([icon, size, scale]) => [icon, size, scale ?? 1]);
}
