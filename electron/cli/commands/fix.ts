import { type Command, InvalidArgumentError, Option } from 'commander';
import { RULES } from '../../../shared/checks/finding';
import { countFixes, describeFixedFile } from '../../../shared/checks/fix-plan';
import { ArtstackError } from '../../../shared/errors';
import { groupBy } from '../../../shared/layout/reading';
import { countOf } from '../../../shared/text';
import { writeAtomically } from '../../files/write';
import { fixHtml } from '../../fixing/fix-report';
import { saveFix, undoFix } from '../../fixing/last-fix';
import { type FixPlan, planFixes } from '../../fixing/plan-fixes';
import { themeFolder } from '../../storage/theme';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand, collect } from '../options';
import { EXIT, printProblems, printResult, visible, withTerminalWork } from '../output';

interface FixFlags extends ThemeOptions {
  rule?: string[];
  id?: string[];
  dryRun?: boolean;
  report?: string;
  undo?: boolean;
}

function ruleArgument(name: string, earlier?: string[]): string[] {
  if (Object.hasOwn(RULES, name)) return collect(name, earlier);
  throw new InvalidArgumentError(`Expected one of ${Object.keys(RULES).join(', ')}.`);
}

export function register(program: Command): void {
  const command = addCommand(
    program,
    'fix',
    'apply the checks’ fixes to a theme or an app, in place',
  )
    .argument('<theme>', 'a theme’s or an app’s folder')
    .option(
      '--rule <rule>',
      'only this rule’s fixes, with those that delete or replace art (repeatable)',
      ruleArgument,
    )
    .option('--id <id>', 'only this icon’s fixes (repeatable)', collect)
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--report <file>', 'also write an HTML page with pictures before and after')
    .addOption(
      new Option('--undo', 'reverse the last fix, unless its files have changed since').conflicts([
        'rule',
        'id',
        'report',
      ]),
    );
  addThemeOptions(command).action((path: string, flags: FixFlags) =>
    (flags.undo ? undo : fix)(path, flags),
  );
}

function describePlan({ fixes, withheld, problems }: FixPlan, isDryRun: boolean): string[] {
  const sections = [...groupBy(fixes, ({ rule }) => rule).values()].flatMap((own) => [
    ...own.slice(0, 1).map(({ rule }) => `${RULES[rule]} (${rule})`),
    ...own.flatMap(({ files }) => files.map((file) => `  ${describeFixedFile(file)}`)),
    '',
  ]);
  const left = [...groupBy(withheld, ({ rule }) => rule)].map(
    ([rule, own]) =>
      `Left alone: “${own[0]?.label}”, ${countOf(own.length, 'time')}. To apply it, add --rule ${rule}.`,
  );
  const outcome = isDryRun
    ? `Would make ${countFixes(fixes)}. Nothing was changed.`
    : `Made ${countFixes(fixes)}. To reverse them, run it again with --undo.`;
  const nothing = problems.length > 0 ? 'Nothing was changed.' : 'Nothing to fix.';
  return [...sections, ...left, fixes.length > 0 ? outcome : nothing];
}

async function fix(path: string, flags: FixFlags): Promise<void> {
  const { rule: rules, id: ids, dryRun = false, report } = flags;
  const { theme, resolver } = await openForDrawing(path, flags);
  const known = new Set(resolver.ids());
  const unknown = ids?.find((id) => !known.has(id));
  if (unknown !== undefined)
    throw new ArtstackError('usage', `${theme.folder} has no icon ${JSON.stringify(unknown)}.`);
  const plan = await withTerminalWork(async (work) => {
    const planned = await planFixes(theme, resolver, { rules, ids }, work);
    // The pictures from before are drawn from the files, so they come first.
    if (report)
      await writeAtomically(report, await fixHtml(theme.document.name, planned, dryRun, work));
    if (!dryRun) await saveFix(theme, planned.edit, work);
    return planned;
  });
  const { fixes, withheld, problems } = plan;
  printProblems(problems);
  if (problems.length > 0) process.exitCode = EXIT.found;
  printResult(
    flags,
    {
      folder: theme.folder,
      dryRun,
      fixes: fixes.map(({ rule, id, label, files }) => ({ rule, id, label, files })),
      withheld: withheld.map(({ rule, id, label }) => ({ rule, id, label })),
      problems,
    },
    describePlan(plan, dryRun).map(visible).join('\n'),
  );
}

async function undo(path: string, flags: FixFlags): Promise<void> {
  const { dryRun = false } = flags;
  const folder = themeFolder(path);
  const files = await withTerminalWork((work) => undoFix(folder, dryRun, work));
  const outcome = `${dryRun ? 'Would undo' : 'Undid'} the last fix, in ${countOf(files.length, 'file')}.`;
  printResult(
    flags,
    { folder, dryRun, undone: files },
    [...files.map((file) => `  ${visible(file)}`), outcome].join('\n'),
  );
}
