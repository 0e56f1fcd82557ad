import type { Command } from 'commander';
import { describePassedOver, summariseLayout } from '../../shared/layout/describe';
import { completeTarget, type Target } from '../../shared/wx/target';
import { Resolver } from '../providers/resolver';
import { openTheme, type Theme } from '../storage/theme';
import { addTargetOptions, collect } from './options';
import { printNotes, printWarning, withTerminalWork } from './output';

export interface ThemeOptions extends Partial<Target> {
  allowFolder?: string[];
  json?: boolean;
  /** Do not say what was found in an app, and what was passed over. */
  isQuiet?: boolean;
}

/** Adds the flags of commands that draw a theme. */
export function addThemeOptions(command: Command): Command {
  return addTargetOptions(command).option(
    '--allow-folder <dir>',
    'let the theme’s layers read this folder outside it (repeatable)',
    collect,
  );
}

export async function openForDrawing(
  path: string,
  options: ThemeOptions,
): Promise<{ theme: Theme; resolver: Resolver }> {
  const theme = await withTerminalWork((work) => openTheme(path, work));
  const report = theme.laidOut?.report;
  if (report && !options.isQuiet)
    printNotes([
      ...(report.isInferred ? [`Found ${summariseLayout(report)}.`] : []),
      ...describePassedOver(report.passedOver),
    ]);
  const resolver = await Resolver.forTheme(theme, completeTarget(options), options.allowFolder);
  for (const { enabled, needsAllowing } of resolver.entries) {
    if (enabled && needsAllowing)
      printWarning(
        `to use a layer outside the theme, add --allow-folder ${JSON.stringify(needsAllowing)}`,
      );
  }
  return { theme, resolver };
}
