import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ART_CLIENTS, type ArtClient, clientSlug, findStandardClient } from '../../shared/wx/ids';
import { MAX_SCALE, MIN_SCALE, parseScale } from '../../shared/wx/request';
import { PLATFORMS, WX_VERSIONS } from '../../shared/wx/target';
import { print } from './output';

/** Adds a subcommand with the `--json` flag that they all take. */
export function addCommand(program: Command, name: string, description: string): Command {
  return (
    program
      // A usage error quotes the arguments.
      .configureOutput({ writeErr: (text) => print('stderr', text) })
      .command(name)
      .description(description)
      .option('--json', 'print the result as JSON')
  );
}

/** Adds `--platform` and `--wx`. Pass the parsed options to `completeTarget`. */
export function addTargetOptions(command: Command): Command {
  return command
    .addOption(new Option('--platform <port>', 'the wx port (default: msw)').choices(PLATFORMS))
    .addOption(new Option('--wx <version>', 'the wx version (default: 3.2)').choices(WX_VERSIONS));
}

/** A parser for a whole number from 1 to `max`. */
export function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${max}.`);
  };
}

export function scaleArgument(text: string): number {
  const scale = parseScale(text);
  if (scale !== undefined) return scale;
  throw new InvalidArgumentError(
    `Expected a scale from ${MIN_SCALE} to ${MAX_SCALE}, such as 1.5 or 150%.`,
  );
}

export function clientArgument(text: string): ArtClient {
  const client = findStandardClient(text) ?? (text.endsWith('_C') ? text : undefined);
  if (client) return client;
  const names = ART_CLIENTS.map(clientSlug).join(', ');
  throw new InvalidArgumentError(`Expected one of ${names}, or a custom client ending in _C.`);
}

/** A bare name means an installed theme, unless it is that of a theme folder right here. */
export function iconThemeArgument(text: string): string {
  return existsSync(join(text, 'index.theme')) ? resolve(text) : text;
}

/** A parser for a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** A parser for values with commas between them. */
export function commaList<Value>(parse: (text: string) => Value): (text: string) => Value[] {
  return (text) => text.split(',').map((part) => parse(part.trim()));
}
