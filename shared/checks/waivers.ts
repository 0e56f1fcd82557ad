import type { Waiver } from '../theme/document';
import { isAboutIcon } from './causes';
import { type CheckResult, type Finding, narrowedTo, RULES, SEVERITIES } from './finding';

/** Sorts findings, worst first, and sets aside the icons and files that a waiver covers. */
export function applyWaivers(
  found: readonly Finding[],
  waivers: readonly Waiver[],
): Pick<CheckResult, 'findings' | 'waived'> {
  const rules = new Map(Object.keys(RULES).map((rule, at) => [rule, at]));
  const rank = ({ severity, rule }: Finding): number =>
    SEVERITIES.indexOf(severity) * rules.size + (rules.get(rule) as number);
  const result: Pick<CheckResult, 'findings' | 'waived'> = { findings: [], waived: [] };
  for (const finding of found.toSorted((a, b) => rank(a) - rank(b))) {
    const own = waivers.filter(
      ({ rule, id }) => rule === finding.rule && (id ?? finding.id) === finding.id,
    );
    const ofFiles = own.filter(({ file }) => file !== undefined && finding.files?.includes(file));
    const whole =
      own.find(({ file }) => (file ?? finding.file) === finding.file) ??
      (isAboutIcon(finding) ? ofFiles[0] : undefined);
    if (whole) {
      result.waived.push({ ...finding, waiver: whole });
      continue;
    }
    for (const waiver of ofFiles)
      result.waived.push({ ...narrowedTo(finding, [waiver.file as string]), waiver });
    const left = finding.files?.filter((file) => !ofFiles.some((waiver) => waiver.file === file));
    result.findings.push(ofFiles.length > 0 && left ? narrowedTo(finding, left) : finding);
  }
  return result;
}
