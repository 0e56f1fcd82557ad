import { join } from 'node:path';
import type { Command } from 'commander';
import { type Change, groupChanges } from '../../../shared/diff/change';
import { ArtstackError } from '../../../shared/errors';
import { countOf, listOf } from '../../../shared/text';
import { FORMAT_VERSION } from '../../../shared/theme/document';
import { BASELINE_FOLDER } from '../../../shared/theme/drawing';
import { formatSize, sameSize } from '../../../shared/wx/size';
import { diffSides } from '../../diff/diff';
import { resolverSide, unreadOf } from '../../diff/side';
import { exists } from '../../files/probe';
import type { Resolver } from '../../providers/resolver';
import { diffHtml } from '../../reports/diff-report';
import { saveEdit } from '../../storage/edit';
import { writeOutput } from '../../storage/own-files';
import { asUpgraded, downgradeEdit, upgradeEdit } from '../../storage/upgrade';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand } from '../options';
import { printProblems, printResult, visible, withTerminalWork } from '../output';

interface UpgradeOptions extends ThemeOptions {
  dryRun?: boolean;
  undo?: boolean;
  report?: string;
}

export function register(program: Command): void {
  addThemeOptions(
    addCommand(
      program,
      'upgrade',
      'bring a theme from format 1 to 2, listing what will draw differently',
    )
      .argument('<theme>', 'the theme’s folder')
      .option('--dry-run', 'list what would change, and change nothing')
      .option('--report <file>', 'also write one HTML file with pictures before and after')
      .option('--undo', 'go back to format 1'),
  ).action(upgrade);
}

/** Why an ID's cells change, read from their recipes. */
async function causesOf(
  changes: readonly Change[],
  resolvers: readonly Resolver[],
): Promise<string[]> {
  const causes = new Set<string>();
  for (const change of changes) {
    const [old, now] = await Promise.all(
      resolvers.map(async (resolver) => (await resolver.resolve(change)).recipe),
    );
    if (old?.status !== 'drawn' || now?.status !== 'drawn') causes.add(change.kind);
    else if (!sameSize(old.size, now.size) && change.scale === 1)
      causes.add(`has its own size, ${formatSize(now.size)}`);
    else if (old.source.path !== now.source.path) causes.add('keeps one design at every scale');
    else if (now.steps.some(({ op }) => op === 'centre')) causes.add('is centred in its slot');
    if (now?.status === 'drawn' && now.source.fit) causes.add('is fitted to the pixel grid');
  }
  return [...causes].sort();
}

async function upgrade(path: string, options: UpgradeOptions): Promise<void> {
  const { theme, resolver } = await openForDrawing(path, { ...options, isQuiet: true });
  const { name, formatVersion: from } = theme.document;
  if (theme.laidOut?.report.isInferred)
    throw new ArtstackError(
      'usage',
      `${theme.folder} has no theme.json, so there is nothing to upgrade.`,
    );
  const to = options.undo ? 1 : FORMAT_VERSION;
  if (from === to)
    return printResult(
      options,
      { from, to, changes: [], problems: [] },
      `${visible(name)} is in format ${to} already.`,
    );
  const edit = await (options.undo ? downgradeEdit : upgradeEdit)(theme);
  if (options.undo) {
    if (!options.dryRun) await saveEdit(theme.folder, edit);
    return printResult(
      options,
      { from, to, changes: [], problems: [] },
      `${visible(name)} ${options.dryRun ? 'can go back to' : 'is back in'} format 1.`,
    );
  }

  const resolvers = [resolver, resolver.withTheme(await asUpgraded(theme))];
  const sides = [resolverSide(resolver), resolverSide(resolvers[1] as Resolver)] as const;
  const { changes, lines } = await withTerminalWork(async (work) => {
    const found = await diffSides(...sides, {}, work);
    const told = await Promise.all(
      groupChanges(found).map(
        async (group) => `${visible(group.id)} ${listOf(await causesOf(group.changes, resolvers))}`,
      ),
    );
    if (options.report)
      await writeOutput(
        options.report,
        await diffHtml(`${name}, upgraded`, found, sides, work),
        theme,
      );
    if (!options.dryRun) await saveEdit(theme.folder, edit, work);
    return { changes: found, lines: told };
  });
  const problems = unreadOf(sides[1]);
  printProblems(problems);
  const hasBaseline = lines.length > 0 && (await exists(join(theme.folder, BASELINE_FOLDER)));
  const outcome = options.dryRun
    ? `${countOf(lines.length, 'ID')} would draw differently. Nothing was changed.`
    : `Upgraded to format ${to}: ${countOf(lines.length, 'ID draws', 'IDs draw')} differently. ${hasBaseline ? '`diff --approve` renews the baseline, and ' : ''}\`upgrade --undo\` goes back.`;
  printResult(options, { from, to, changes, problems }, [...lines, outcome].join('\n'));
}
