import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { ArtstackError, describeError, errorCode } from '../../shared/errors';
import { onPointOfNoReturn } from '../files/no-return';
import { RasterFailure } from '../raster/failure';
import { COMMANDS } from './command-list';
import { EXIT, print, visible } from './output';

let hasWritten = false;

async function run(args: string[]): Promise<void> {
  const program = new Command('artstack')
    .description('A theme studio for the icons of wxWidgets apps and Linux desktops.')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  const named = COMMANDS.get(args[0] ?? '');
  for (const load of named ? [named] : COMMANDS.values()) (await load()).register(program);
  const flush =
    args[0] === 'lookup'
      ? undefined
      : (await import('./commands/speed-flags')).addSpeedFlags(program);
  await program.parseAsync(args, { from: 'user' }).finally(flush);
}

function fail(error: unknown, json: boolean): number {
  const isUsage = error instanceof CommanderError;
  if (isUsage && error.exitCode === 0) return EXIT.fine;
  const isExpected = error instanceof ArtstackError || error instanceof RasterFailure;
  const code = isUsage ? 'usage' : isExpected ? error.code : 'internal';
  const kept = code === 'cancelled' && hasWritten ? ' The files written so far are kept.' : '';
  const message = describeError(error) + kept;
  if (!isUsage) {
    const detail = code === 'internal' && error instanceof Error ? error.stack : visible(message);
    print('stderr', `artstack: ${detail}\n`);
  }
  if (json) print('stdout', `${JSON.stringify({ error: { code, message } })}\n`);
  return code === 'cancelled' ? EXIT.cancelled : EXIT.badInput;
}

// Exit code 130 promises that nothing was changed. So once files start to change, Ctrl+C no longer
// ends the process: the save finishes, and the command exits as it would have.
onPointOfNoReturn(() => {
  if (!hasWritten) for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  hasWritten = true;
});

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

const args: string[] = process.argv.length > 2 ? process.argv.slice(2) : ['studio'];
/** Settles when the command is done, and has set its exit code. */
export const finished: Promise<void> = run(args).catch((error: unknown) => {
  process.exitCode = fail(error, args.includes('--json'));
});
