import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ArtstackError } from '../../../shared/errors';
import { ID_CASES, MAX_PREFIX_LENGTH } from '../../../shared/export/ids';
import {
  EMBEDS,
  EXPORT_FORMATS,
  type ExportOptions,
  type ExportSummary,
  PNG_LAYOUTS,
  type StaleFile,
} from '../../../shared/export/options';
import { patternFault } from '../../../shared/layout/pattern';
import { LIMITS } from '../../../shared/limits';
import { countOf } from '../../../shared/text';
import { PLATFORMS, type Platform } from '../../../shared/wx/target';
import { planExport } from '../../export/export';
import { userIconsDir } from '../../freedesktop/base-dirs';
import { writeOutput } from '../../storage/own-files';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand, clientArgument, commaList, scaleArgument, wholeNumberUpTo } from '../options';
import { EXIT, printProblems, printResult, printWarning, withTerminalWork } from '../output';
import { withSlashes } from '../typed-paths';

type Flags = ThemeOptions &
  Partial<ExportOptions> & {
    out?: string;
    preset?: string;
    install?: boolean;
    force?: boolean;
    dryRun?: boolean;
    check?: boolean;
    listInputs?: string;
  };

type Outcome = ExportSummary & { stale?: StaleFile[] };

const LISTED_FILES = 20;

export function register(program: Command): void {
  addThemeOptions(
    addCommand(program, 'export', 'write a theme as an icon pack')
      .argument('<theme>', 'a theme’s or an app’s folder')
      .addOption(new Option('--format <format>', 'the kind of pack').choices(EXPORT_FORMATS))
      .option('--out <path>', 'the folder to write into, or a file ending in .zip')
      .option('--name <name>', 'what to call the pack (default: the theme’s name)')
      .option('--preset <title>', 'start from a preset saved in the theme')
      .option('--zip', 'write --out as a zip, whatever its name')
      .option('--theme-only', 'leave out art from the layers beneath the theme')
      .option(
        '--client <client>',
        'whose art and size to use, except in the wx formats',
        clientArgument,
      )
      .addOption(
        new Option('--layout <layout>', 'for png: size folders, or wx’s @2x names').choices(
          PNG_LAYOUTS,
        ),
      )
      .option(
        '--pattern <pattern>',
        'for files: their paths, such as "{id}{dark:_dark}_{size}.png"',
        patternArgument,
      )
      .option(
        '--sizes <list>',
        'for files: heights in DIPs, such as 16,24,32 (default: each icon’s own)',
        commaList(wholeNumberUpTo(LIMITS.renderSide)),
      )
      .option(
        '--scales <list>',
        'for files and the wx formats: display scales, such as 1,1.5,2',
        commaList(scaleArgument),
      )
      .addOption(
        new Option(
          '--embed <kind>',
          'for the wx formats: the previewed pixels, or only the art (default: exact)',
        ).choices(EMBEDS),
      )
      .option(
        '--clients <list>',
        'for the wx formats: hold pixels only for these clients, such as toolbar,menu',
        commaList(clientArgument),
      )
      .option(
        '--ports <list>',
        'for the wx formats: hold pixels only for these ports, such as msw,gtk',
        commaList(portArgument),
      )
      .option(
        '--id-prefix <text>',
        'for the wx formats: put this before each custom ID',
        prefixArgument,
      )
      .addOption(
        new Option('--id-case <case>', 'for the wx formats: respell each custom ID').choices(
          ID_CASES,
        ),
      )
      .option('--fit', 'fit SVGs to the pixel grid, whatever the theme says')
      .option('--no-fit', 'draw SVGs as they are, whatever the theme says')
      .addOption(
        new Option('--install', 'for freedesktop: install for the current user').conflicts([
          'out',
          'zip',
        ]),
      )
      .option('--force', 'replace files that Artstack did not write, or hide an installed theme')
      .option('--dry-run', 'list what would be written, and write nothing')
      .addOption(
        new Option(
          '--check',
          'write nothing, and exit with 1 if --out is not up to date',
        ).conflicts(['dryRun', 'force']),
      )
      .addOption(
        new Option(
          '--list-inputs <file>',
          'also list the files and folders that were read, one to a line',
        ).conflicts(['dryRun', 'check']),
      ),
  ).action(runExport);
}

function patternArgument(typed: string): string {
  const text = withSlashes(typed);
  const fault = patternFault(text);
  if (fault) throw new InvalidArgumentError(`Here ${fault}.`);
  return text;
}

function portArgument(text: string): Platform {
  const port = PLATFORMS.find((name) => name === text);
  if (port) return port;
  throw new InvalidArgumentError(`Expected some of ${PLATFORMS.join(', ')}.`);
}

function prefixArgument(text: string): string {
  if (text.length <= MAX_PREFIX_LENGTH) return text;
  throw new InvalidArgumentError(`Expected at most ${MAX_PREFIX_LENGTH} characters.`);
}

async function runExport(path: string, flags: Flags): Promise<void> {
  const { theme, resolver } = await openForDrawing(path, flags);
  const preset = theme.document.exportPresets.find(({ title }) => title === flags.preset);
  if (flags.preset && !preset)
    throw new ArtstackError(
      'usage',
      `${theme.document.name} has no preset called "${flags.preset}".`,
    );
  const { format, ...rest } = { ...preset, ...flags };
  const out = flags.install ? userIconsDir() : flags.out;
  if (!format)
    throw new ArtstackError('usage', `Give --format (${EXPORT_FORMATS.join(', ')}) or --preset.`);
  if (!out) throw new ArtstackError('usage', 'Give --out, the folder or zip to write.');
  if (flags.install && format !== 'freedesktop')
    throw new ArtstackError('usage', '--install goes with --format freedesktop.');

  const summary = await withTerminalWork(async (work) => {
    const plan = await planExport(
      theme,
      resolver,
      { ...rest, format, zip: !flags.install && (rest.zip || /\.zip$/i.test(out)) },
      work,
    );
    for (const warning of plan.summary.warnings) printWarning(warning);
    const { warnings: told } = plan.summary;
    const done: Outcome = flags.check
      ? await plan.compare(out)
      : flags.dryRun
        ? { ...plan.summary, warnings: [...told, ...(await plan.check(out, flags))] }
        : await plan.write(out, flags);
    if (flags.listInputs)
      await writeOutput(flags.listInputs, `${(await plan.inputs()).join('\n')}\n`, theme);
    for (const warning of done.warnings) if (!told.includes(warning)) printWarning(warning);
    return done;
  });
  printProblems(summary.problems);
  // In a sentence, "." and ".." would read as punctuation.
  const place = /(^|[/\\])\.\.?$/.test(out) ? resolve(out) : out;
  const text = flags.dryRun ? summary.files.join('\n') : describe(summary, place);
  printResult(flags, { format, out, ...summary }, text);
  if (summary.problems.length > 0) process.exitCode = EXIT.badInput;
  else if (summary.stale?.length) process.exitCode = EXIT.found;
}

function describe({ icons, files, problems, stale }: Outcome, out: string): string {
  if (!stale) {
    const counts = `${countOf(icons, 'icon')} as ${countOf(files.length, 'file')}`;
    return files.length > 0 ? `Exported ${counts} to ${out}.` : `${out} was left as it is.`;
  }
  if (stale.length === 0)
    return problems.length > 0 ? `${out} could not be checked in full.` : `${out} is up to date.`;
  const more = stale.length - LISTED_FILES;
  return [
    ...stale.slice(0, LISTED_FILES).map(({ path, is }) => `${is.replace('-', ' ')}: ${path}`),
    ...(more > 0 ? [`and ${countOf(more, 'more file')}`] : []),
    `${out} is out of date. Export again without --check.`,
  ].join('\n');
}
