// Findings in words, for the terminal and for the other reports.
import { areAlike, gatherByCause, isAboutIcon } from '../../shared/checks/causes';
import {
  type CheckResult,
  countBySeverity,
  type Finding,
  groupFindings,
  itemsOf,
  RULES,
} from '../../shared/checks/finding';
import { describePassedOver } from '../../shared/layout/describe';
import { countOf } from '../../shared/text';

const LISTED = { findings: 20, names: 12, messages: 6, errors: 20 };
const ELSEWHERE = '--json and --report list them all';

/** Counts causes, as a reader meets them. */
export function summarise({ findings, waived, accepted = [], kind }: CheckResult): string {
  const { error, warning, info } = countBySeverity(gatherByCause(findings, kind));
  const counts =
    findings.length > 0
      ? `${countOf(error, 'error')}, ${countOf(warning, 'warning')}, ${countOf(info, 'note')}`
      : `No ${accepted.length > 0 ? 'new ' : ''}findings`;
  const aside = [
    waived.length > 0 && `${waived.length} waived`,
    accepted.length > 0 && `${itemsOf(accepted).length} accepted`,
  ];
  return `${[counts, ...aside.filter(Boolean)].join(', ')}.`;
}

export function subjectOf({ id, file, files, line }: Finding): string {
  const more = files && files.length > 1 ? ` and ${files.length - 1} more` : '';
  const where = file && `${file}${line ? `:${line}` : ''}${more}`;
  return id && where ? `${id} (${where})` : (id ?? where ?? 'Theme');
}

/** The least that tells an item of a group from the others. */
export function shortName(finding: Finding): string {
  const { id, file } = finding;
  return (isAboutIcon(finding) || !file ? id : subjectOf({ ...finding, id: undefined })) ?? 'Theme';
}

export function nameList(items: readonly Finding[], most: number): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return `${items.slice(0, most).map(shortName).join(', ')}${more}`;
}

/** What the items of a group all say, where its summary is only the rule's general one. */
export function sharedDetail({ rule, message, items: [first] = [] }: Finding): string {
  if (!first || first.cause || first.message === message) return '';
  // Its first sentence is the summary over again.
  const detail =
    rule === 'nanosvg-damage' ? first.message.replace(/^wx .*?\. /, '') : first.message;
  return ` Each: ${detail}`;
}

function linesOf(finding: Finding): string[] {
  const { message, items, severity } = finding;
  if (!items) return [subjectOf(finding), `  ${message}`];
  if (areAlike(items))
    return [`${message}${sharedDetail(finding)}`, `  ${nameList(items, LISTED.names)}`];
  const most = severity === 'error' ? LISTED.errors : LISTED.messages;
  return [
    message,
    ...items.slice(0, most).map((item) => `  ${shortName(item)}: ${item.message}`),
    ...(items.length > most ? [`  … and ${items.length - most} more; ${ELSEWHERE}`] : []),
  ];
}

/** `oneLine` keeps a line break in a name from passing for one of the report's own. */
export function checkText(result: CheckResult, oneLine: (text: string) => string): string {
  const causes = gatherByCause(result.findings, result.kind);
  const blocks = groupFindings(causes).map(({ rule, severity, findings }) => {
    const rest = findings.length - LISTED.findings;
    const lines = [
      ...findings.slice(0, LISTED.findings).flatMap(linesOf),
      ...(rest > 0 ? [`… and ${rest} more; ${ELSEWHERE}`] : []),
    ];
    const heading = `${severity} ${rule}: ${RULES[rule]} (${itemsOf(findings).length})`;
    return [heading, ...lines.map((line) => `  ${line}`)];
  });
  const ending = [
    ...describePassedOver(result.passedOver ?? []),
    `${result.name}: ${summarise(result)}`,
  ];
  return [...blocks, ending].map((lines) => lines.map(oneLine).join('\n')).join('\n\n');
}
