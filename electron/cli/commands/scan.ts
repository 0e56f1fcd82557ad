import type { Command } from 'commander';
import { PASS_REASONS } from '../../../shared/layout/layout';
import { groupBy } from '../../../shared/layout/reading';
import { compareText, countOf } from '../../../shared/text';
import { toolSizeWarnings } from '../../../shared/uses/tool-sizes';
import type { Uses } from '../../../shared/uses/uses';
import { openTheme, type Theme } from '../../storage/theme';
import { findUses } from '../../uses/find-uses';
import { addCommand } from '../options';
import { printProblems, printResult, visible, withTerminalWork } from '../output';

const LISTED = 10;

export function register(program: Command): void {
  addCommand(program, 'scan', 'list an app’s icons, where its code uses them, and which it lacks')
    .argument('<folder>', 'an app’s folder')
    .action(runScan);
}

function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > LISTED ? [`and ${lines.length - LISTED} more`] : [];
  return ['', `${title}:`, ...[...lines.slice(0, LISTED), ...more].map((line) => `  ${line}`)];
}

function summary({ drawings, laidOut }: Theme, uses: Uses): string {
  const { groups = [], passedOver = [] } = laidOut?.report ?? {};
  const patterns = groups.flatMap((group) => group.patterns).sort((a, b) => b.files - a.files);
  const files = countOf([...drawings.values()].flat().length, 'file');
  const code = `${uses.byId.size} named in ${countOf(uses.codeFiles, 'file')} of code`;
  return [
    `${countOf(drawings.size, 'icon')} in ${files}; ${uses.codeFiles > 0 ? code : 'no code to read'}.`,
    ...section(
      'Layout',
      patterns.map((one) => `${one.pattern}  (${countOf(one.files, 'file')})`),
    ),
    ...section(
      'Missing',
      uses.missing.map(({ id, file, line }) => `${file}:${line}  ${id}`),
    ),
    ...section(
      'Warnings',
      toolSizeWarnings(uses).map(({ file, line, message }) => `${file}:${line}  ${message}`),
    ),
    ...section('Not named in the code', uses.unused),
    ...section(
      'Passed over',
      [...groupBy(passedOver, ({ reason }) => PASS_REASONS[reason])].map(
        ([reason, [first, ...rest]]) =>
          `${reason}: ${first?.path}${rest.length > 0 ? ` and ${rest.length} more` : ''}`,
      ),
    ),
    '',
    'Add --json for every icon, with its files and its uses.',
  ]
    .map(visible)
    .join('\n');
}

async function runScan(folder: string, options: { json?: boolean }): Promise<void> {
  const { theme, uses } = await withTerminalWork(async (work) => {
    const opened = await openTheme(folder, work);
    return { theme: opened, uses: await findUses(opened, work) };
  });
  const icons = [...theme.drawings]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, drawings]) => ({
      id,
      files: drawings.map(({ path }) => path).sort(compareText),
      dark: drawings.flatMap(({ path, dark }) => (dark ? [path] : [])).sort(compareText),
      uses: uses.byId.get(id) ?? [],
    }));
  const { missing, standard, unused, codeFiles } = uses;
  const problems = [...theme.problems, ...uses.problems];
  const warnings = toolSizeWarnings(uses).map((one) => ({ rule: 'fixed-tool-size', ...one }));
  const layout = theme.laidOut?.layout ?? null;
  const passedOver = theme.laidOut?.report.passedOver ?? [];
  printProblems(problems);
  printResult(
    { json: options.json || !process.stdout.isTTY },
    { icons, missing, standard, unused, warnings, codeFiles, layout, passedOver, problems },
    summary(theme, uses),
  );
}
