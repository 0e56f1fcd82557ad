import type { Command } from 'commander';
import { type Change, groupChanges } from '../../../shared/diff/change';
import { ArtstackError, errorCode } from '../../../shared/errors';
import { countOf } from '../../../shared/text';
import { approveEdit, baselineSide } from '../../diff/baseline';
import { diffSides } from '../../diff/diff';
import { resolverSide, unreadOf } from '../../diff/side';
import { writeAtomically } from '../../files/write';
import { diffHtml, diffJUnit, diffText } from '../../reports/diff-report';
import { saveEdit } from '../../storage/edit';
import { OwnFiles } from '../../storage/own-files';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand, collect } from '../options';
import { EXIT, printProblems, printWarning, withTerminalWork } from '../output';
import { addReportOptions, printReport, type ReportOptions } from '../report-options';

/** The kinds of change that fail at each `--fail-on` level. */
const FAILING: Record<string, Change['kind'][]> = {
  any: ['added', 'changed', 'removed'],
  changed: ['changed', 'removed'],
  removed: ['removed'],
  never: [],
};

export function register(program: Command): void {
  const command = addCommand(
    program,
    'diff',
    'list what draws differently in two themes, or in a theme and its baseline',
  )
    .argument('<old>', 'the earlier theme; given alone, the theme to compare with its baseline')
    .argument('[new]', 'the later theme')
    .option('--id <id>', 'only this ID (repeatable)', collect)
    .option('--approve', 'make the differences found the theme’s baseline');
  addThemeOptions(addReportOptions(command, Object.keys(FAILING))).action(runDiff);
}

async function runDiff(
  oldPath: string,
  newPath: string | undefined,
  options: ThemeOptions & ReportOptions & { id?: string[]; approve?: boolean },
): Promise<void> {
  if (options.approve && newPath) throw new ArtstackError('usage', '--approve takes one theme.');
  const old = newPath === undefined ? undefined : await openForDrawing(oldPath, options);
  const { theme, resolver } = await openForDrawing(newPath ?? oldPath, options);
  const before = old
    ? resolverSide(old.resolver)
    : await baselineSide(theme.folder, resolver.target);
  const after = resolverSide(resolver);
  const title = `${theme.document.name} against ${old?.theme.document.name ?? 'its baseline'}`;
  if (!old && before.ids.length === 0 && !options.approve) {
    printWarning(
      `there is no baseline for ${resolver.target.platform} with wx ${resolver.target.wx} yet; --approve makes one`,
    );
  }

  const { report, approve } = options;
  if (report) await new OwnFiles([theme, old?.theme]).refuse([report]);

  const changes = await withTerminalWork(async (work) => {
    const found = await diffSides(before, after, { ids: options.id }, work);
    const html = report && (await diffHtml(title, found, [before, after], work));
    const ids = groupChanges(found).map(({ id }) => id);
    const writeReport = async (): Promise<void> => {
      if (report && html) await writeAtomically(report, html);
    };
    if (approve) {
      await approveEdit(theme.folder, resolver.target, after, ids, work)
        .then((edit) => saveEdit(theme.folder, edit, work))
        .catch(async (error: unknown) => {
          // A refusal still gets its report, but a cancel must change nothing.
          if (errorCode(error) !== 'cancelled') await writeReport();
          throw error;
        });
      process.stderr.write(`Approved ${countOf(ids.length, 'ID')}.\n`);
    }
    await writeReport();
    return found;
  });
  const problems = [
    ...(old?.resolver.problems() ?? []),
    ...resolver.problems(),
    ...before.problems,
    ...after.problems,
  ];
  printProblems(problems);
  const unread = [before, after].flatMap(unreadOf);
  const fails = ({ kind }: Change): boolean =>
    !options.approve && (FAILING[options.failOn] ?? []).includes(kind);
  printReport(
    options,
    { changes, problems },
    { text: () => diffText(changes), junit: () => diffJUnit(title, changes, fails, unread) },
  );
  if (changes.some(fails)) process.exitCode = EXIT.found;
  else if (unread.length > 0) process.exitCode = EXIT.badInput;
}
