import { join } from 'node:path';
import type { Command } from 'commander';
import {
  countBySeverity,
  type Finding,
  SEVERITIES,
  type Severity,
} from '../../../shared/checks/finding';
import { THEME_FILE } from '../../../shared/theme/document';
import { checkIconTheme } from '../../checks/check-folder';
import { checkTheme } from '../../checks/check-theme';
import { exists, isFolder } from '../../files/probe';
import { writeAtomically } from '../../files/write';
import { checkHtml, checkJUnit, checkText } from '../../reports/check-report';
import { themeFolder } from '../../storage/theme';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand, collect } from '../options';
import { EXIT, visible, withTerminalWork } from '../output';
import { addReportOptions, printReport, type ReportOptions } from '../report-options';

export function register(program: Command): void {
  const command = addCommand(
    program,
    'check',
    'list the faults of an app’s icons, a theme or a freedesktop icon theme',
  )
    .argument(
      '<theme>',
      'the folder of an app, a theme or an icon theme, or an installed icon theme’s name',
    )
    .option(
      '--base <dir>',
      'for an icon theme: look for parents here instead of the XDG folders (repeatable)',
      collect,
    );
  addThemeOptions(addReportOptions(command, [...SEVERITIES, 'never'])).action(runCheck);
}

/** Keeps a line break in a name from passing for one of the report's own. */
function oneLine({ id, file, message, ...rest }: Finding): Finding {
  return { ...rest, id: id && visible(id), file: file && visible(file), message: visible(message) };
}

/** Anything else is a freedesktop icon theme, by its folder or its installed name. */
async function isThemeOrApp(path: string): Promise<boolean> {
  if (await exists(join(themeFolder(path), THEME_FILE))) return true;
  return (await isFolder(path)) && !(await exists(join(path, 'index.theme')));
}

async function runCheck(
  path: string,
  options: ThemeOptions & ReportOptions & { base?: string[] },
): Promise<void> {
  const opened = (await isThemeOrApp(path)) ? await openForDrawing(path, options) : undefined;
  const result = await withTerminalWork(async (work) => {
    const checked = opened
      ? await checkTheme(opened.theme, opened.resolver, work)
      : await checkIconTheme(path, options.base, work);
    if (options.report)
      await writeAtomically(options.report, await checkHtml(checked, opened?.resolver, work));
    return checked;
  });
  const fails = ({ severity }: Finding): boolean =>
    SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(options.failOn as Severity);
  // A fix's operation is the window's business, and no promise to programs.
  const plain = ({ fix, ...finding }: Finding): unknown => ({ ...finding, fix: fix?.label });
  const value = {
    ...result,
    summary: countBySeverity(result.findings),
    findings: result.findings.map(plain),
    waived: result.waived.map(plain),
  };
  printReport(options, value, {
    text: () =>
      checkText({ ...result, name: visible(result.name), findings: result.findings.map(oneLine) }),
    junit: () => checkJUnit(result, fails),
  });
  if (result.findings.some(fails)) process.exitCode = EXIT.found;
}
