import { join } from 'node:path';
import type { Command } from 'commander';
import { ACCEPTED_FILE } from '../../../shared/checks/accepted';
import {
  type CheckResult,
  countBySeverity,
  type Finding,
  failsAt,
  itemsOf,
  SEVERITIES,
  type Severity,
} from '../../../shared/checks/finding';
import { summariseLayout } from '../../../shared/layout/describe';
import { countOf } from '../../../shared/text';
import { THEME_FILE } from '../../../shared/theme/document';
import { throwIfCancelled } from '../../../shared/work';
import { acceptFindings, withAccepted } from '../../checks/accepted-file';
import { checkIconTheme } from '../../checks/check-folder';
import { checkTheme } from '../../checks/check-theme';
import { exists, isFolder } from '../../files/probe';
import { writeAtomically } from '../../files/write';
import { checkGitHub, checkSarif, locator } from '../../reports/annotations';
import { checkHtml, checkJUnit } from '../../reports/check-report';
import { checkText } from '../../reports/check-text';
import { OwnFiles } from '../../storage/own-files';
import { type Theme, themeFolder } from '../../storage/theme';
import { addThemeOptions, openForDrawing, type ThemeOptions } from '../open';
import { addCommand, collect } from '../options';
import { EXIT, printNotes, visible, withTerminalWork } from '../output';
import { addReportOptions, printReport, type ReportOptions } from '../report-options';

const HOST_FORMATS = ['sarif', 'github'] as const;
type HostFormat = (typeof HOST_FORMATS)[number];

interface CheckOptions extends ThemeOptions, ReportOptions<HostFormat> {
  base?: string[];
  accept?: boolean;
  accepted?: string | false;
}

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
    )
    .option('--accept', `list today’s findings in ${ACCEPTED_FILE}, so that only new ones fail`)
    .option('--accepted <file>', 'keep that list in this file instead')
    .option('--no-accepted', 'report accepted findings too');
  addThemeOptions(addReportOptions(command, [...SEVERITIES, 'never'], HOST_FORMATS)).action(
    runCheck,
  );
}

/** Anything else is a freedesktop icon theme, by its folder or its installed name. */
async function isThemeOrApp(path: string): Promise<boolean> {
  if (await exists(join(themeFolder(path), THEME_FILE))) return true;
  return (await isFolder(path)) && !(await exists(join(path, 'index.theme')));
}

async function setAside(
  found: CheckResult,
  theme: Theme | undefined,
  { accept, accepted }: CheckOptions,
): Promise<CheckResult> {
  if (!accept) return accepted === false ? found : withAccepted(found, accepted);
  const { path, result } = await acceptFindings(found, theme, accepted || undefined);
  printNotes([`Accepted ${countOf(itemsOf(result.accepted ?? []).length, 'finding')} in ${path}.`]);
  return result;
}

/** A fix's operation is the window's business, and no promise to programs. */
function plain({ fix, cause: _cause, items, ...finding }: Finding): unknown {
  return { ...finding, fix: fix?.label, items: items?.map(plain) };
}

async function runCheck(path: string, options: CheckOptions): Promise<void> {
  // The text report says what was passed over itself.
  const isQuiet = options.format === 'text' && !options.json;
  const { theme, resolver } = (await isThemeOrApp(path))
    ? await openForDrawing(path, { ...options, isQuiet })
    : { theme: undefined, resolver: undefined };
  if (isQuiet && theme?.laidOut) printNotes([`Found ${summariseLayout(theme.laidOut.report)}.`]);
  const { report } = options;
  if (report) await new OwnFiles([theme]).refuse([report]);
  const result = await withTerminalWork(async (work) => {
    const found = theme
      ? await checkTheme(theme, resolver, work)
      : await checkIconTheme(path, options.base, work);
    // A lost raster process cancels the work, and what came of it must not be accepted.
    throwIfCancelled(work);
    const checked = await setAside(found, theme, options);
    if (report) await writeAtomically(report, await checkHtml(checked, resolver, work));
    return checked;
  });
  const fails = (finding: Finding): boolean =>
    failsAt(finding, options.failOn as Severity | 'never');
  const value = {
    ...result,
    summary: countBySeverity(result.findings),
    findings: result.findings.map(plain),
    waived: result.waived.map(plain),
    accepted: result.accepted?.map(plain),
  };
  const locate = await locator(result);
  printReport<HostFormat>(options, value, {
    text: () => checkText(result, visible),
    junit: () => checkJUnit(result, fails),
    sarif: () => checkSarif(result, locate),
    github: () => checkGitHub(result, locate),
  });
  if (result.findings.some(fails)) process.exitCode = EXIT.found;
}
