import { COMMANDS } from '../cli/command-list';

/** What an Electron process of ours was started as. */
export type Role = { type: 'window' } | { type: 'raster' } | { type: 'command'; args: string[] };

export const RASTER_SWITCH = '--artstack-raster';
/** `bin/artstack` puts this and a lone `--` first, so that Chromium takes nothing after them as its own. */
const COMMAND_SWITCH = '--artstack-command';

const HELP_FLAGS = ['--help', '-h', '--version', '-V'];

export function roleOf(args: readonly string[]): Role {
  const end = args.indexOf('--');
  if (args[end - 1] === COMMAND_SWITCH) return { type: 'command', args: args.slice(end + 1) };
  if (args.at(-1) === RASTER_SWITCH) return { type: 'raster' };
  // The program itself takes commands too, since an AppImage has nothing beside it.
  const start = args.findIndex((arg) => !arg.startsWith('-') || HELP_FLAGS.includes(arg));
  const first = args[start] ?? '';
  const isCommand = HELP_FLAGS.includes(first) || (COMMANDS.has(first) && first !== 'studio');
  return isCommand ? { type: 'command', args: args.slice(start) } : { type: 'window' };
}
