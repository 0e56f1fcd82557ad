import type { Command } from 'commander';
import { ArtstackError } from '../../../shared/errors';
import { isAbout, isCaveat } from '../../../shared/import/caveat';
import { findStandardId } from '../../../shared/import/guess';
import { claimsOf } from '../../../shared/layout/place';
import { countOf, listOf } from '../../../shared/text';
import { describeVariant } from '../../../shared/theme/drawing';
import { DrawingChanges } from '../../editing/changes';
import {
  type Imported,
  type ImportItem,
  type ImportOverrides,
  importDefaults,
  importEdit,
  readImport,
} from '../../editing/import';
import { planImport } from '../../editing/into-app';
import { saveEdit } from '../../storage/edit';
import { openTheme, type Theme } from '../../storage/theme';
import { addCommand, clientArgument, commaList } from '../options';
import {
  EXIT,
  printProblems,
  printResult,
  printWarning,
  visible,
  withTerminalWork,
} from '../output';
import { expandWildcards } from '../typed-paths';

interface ImportOptions extends ImportOverrides {
  keepExisting?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

export function register(program: Command): void {
  addCommand(program, 'import', 'add images, icon sets, folders or zips to a theme')
    .argument('<theme>', 'the theme’s folder')
    .argument(
      '<path...>',
      'SVG, SVGZ, PNG, ICO, ICNS, XPM, BMP, GIF, JPEG or WebP files, Iconify JSON, SVG sprites, folders, zips, or a bundled icon such as lucide:anchor',
    )
    .option('--id <id>', 'use exactly this ID instead of working it out from names')
    .option('--client <client>', 'make the drawings for one client only', clientArgument)
    .option('--dark', 'make the drawings for the dark appearance')
    .option(
      '--only <names>',
      'from a set or a sprite, only these icons, such as home,arrow-*',
      commaList(String),
    )
    .option('--split', 'split an SVG into its symbols, even if it looks like one picture')
    .option('--keep-names', 'rename no file to a standard ID: copy.svg stays copy')
    .option('--keep-existing', 'leave out files that would replace a drawing')
    .option('--dry-run', 'show where each file would go, and change nothing')
    .action(runImport);
}

/** In an app one image may redraw several files, so each is reported under the first that it changes. */
async function importIntoApp(
  theme: Theme,
  items: readonly ImportItem[],
): Promise<ReturnType<typeof importEdit>> {
  const { edit, problems } = await planImport(theme, items);
  const claimOf = theme.laidOut && claimsOf(theme.laidOut.layout);
  const imported = items.flatMap(({ source, variant }): Imported[] => {
    const own = theme.drawings.get(variant.id)?.map(({ path }) => path) ?? [];
    const path = edit.files?.find(
      (file) => own.includes(file.path) || claimOf?.(file.path)?.name === variant.id,
    )?.path;
    return path && !problems.some(({ file }) => file === source)
      ? [{ ...variant, source, path, replaces: own.includes(path) ? path : undefined }]
      : [];
  });
  return { edit, imported, problems };
}

async function runImport(path: string, inputs: string[], options: ImportOptions): Promise<void> {
  // With its arguments the wrong way round, an import would otherwise write into any folder of images.
  const open = (): Promise<Theme> => openTheme(path, { savedOnly: true });
  const overrides = { ...importDefaults(await open()), ...options };
  const read = await withTerminalWork(async (work) =>
    readImport(await expandWildcards(inputs), overrides, work),
  );
  // Reading may have taken a while, so the theme is looked at again just before it is changed.
  const theme = await open();
  const existing = new DrawingChanges(theme);
  const kept = read.items.filter(
    ({ variant }) => options.keepExisting && existing.occupant(variant),
  );
  const items = read.items.filter((item) => !kept.includes(item));
  const {
    edit,
    imported,
    problems: clashes,
  } = theme.laidOut ? await importIntoApp(theme, items) : importEdit(theme, items);
  const problems = [...read.problems.filter((problem) => !isCaveat(problem)), ...clashes];
  const sources = new Set(imported.map(({ source }) => source));
  const warnings = read.problems
    .filter((problem) => isCaveat(problem) && isAbout(problem, sources))
    .map(({ message }) => message);
  if (read.items.length + problems.length === 0)
    throw new ArtstackError('unreadable', `${inputs.join(', ')}: no images found`);
  if (!options.dryRun) await withTerminalWork((work) => saveEdit(theme.folder, edit, work));

  const standard = options.id && findStandardId(options.id);
  if (standard && standard !== options.id)
    printWarning(`"${options.id}" is a custom ID; the standard one is ${standard}`);
  for (const { source } of kept)
    printWarning(`${source}: left out, since the theme has that drawing already`);
  for (const { replaces } of imported) {
    if (replaces && !options.dryRun)
      printWarning(`replaced ${replaces}; the earlier drawing is kept in .artstack/trash`);
  }
  const renamed = read.items.flatMap(({ source, ownId, variant: { id } }) =>
    ownId && sources.has(source) ? [{ source, name: ownId, id }] : [],
  );
  const renames = [...new Set(renamed.map(({ name, id }) => `${name} to ${id}`))];
  if (renames.length > 0)
    printWarning(
      `renamed ${listOf(renames.length > 5 ? [...renames.slice(0, 4), `${renames.length - 4} more`] : renames)}; --keep-names keeps every name`,
    );
  for (const warning of warnings) printWarning(warning);
  printProblems(problems);
  const lines = imported.map(
    (item) =>
      `${visible(item.source)} → ${visible(item.id)} (${describeVariant(item)})${item.replaces ? ', replacing one' : ''}`,
  );
  const total = `${options.dryRun ? 'Would import' : 'Imported'} ${countOf(imported.length, 'drawing')}.`;
  printResult(
    options,
    { imported, skipped: kept.map(({ source }) => source), renamed, problems, warnings },
    [...lines, total].join('\n'),
  );
  if (problems.length > 0) process.exitCode = EXIT.badInput;
}
