import type { Waiver } from '../theme/document';
import type { Operation } from '../theme/operations';
import type { ArtId } from '../wx/ids';
import type { ArtRequest } from '../wx/request';

/** Worst first. `error` is kept for what a user would see as broken. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every rule by its stable name, with a heading for people. */
export const RULES = {
  'broken-file': 'Files that cannot be drawn',
  'not-checked': 'Checks that could not run',
  'missing-layer': 'Layers that are not available',
  'unused-file': 'Files that are not used',
  'missing-id': 'IDs with no art',
  'missing-dark': 'No dark variant',
  enlarged: 'Enlarged at some scales',
  padded: 'Padded at some scales',
  undersized: 'Too small at some scales',
  'off-grid': 'Edges off the pixel grid',
  'low-contrast': 'Hard to see',
  'empty-art': 'Empty drawings',
  'clipped-art': 'Art cut off by its frame',
  'edge-halo': 'Fringed edges',
  'sizes-differ': 'Sizes that show different pictures',
  'nanosvg-damage': 'SVGs that wx draws wrongly',
  'svg-text': 'Text in an SVG',
  'svg-not-drawn': 'Parts of an SVG that are left out',
  'symbolic-stroke': 'Symbolic icons that GTK fills in',
  'color-key': 'Backgrounds that were meant to be transparent',
  'svg-external-reference': 'References to other files',
  'color-profile': 'Colour profiles',
  'index-syntax': 'index.theme that GTK rejects',
  'index-value': 'Values that GTK misreads',
  'index-repeat': 'Folders and sections that are listed twice',
  'follows-color-scheme': 'Inherited icons that lose the desktop’s colours',
  'folder-without-section': 'Listed folders with no section',
  'unlisted-folder': 'Images in unlisted folders',
  'wrong-size': 'Images of the wrong size for their folder',
  'inherit-cycle': 'Themes that inherit from themselves',
  'missing-parent': 'Parents that are not installed',
  'dangling-link': 'Links that lead nowhere',
  'case-collision': 'Names that differ only in case',
  'uncacheable-name': 'Names that break the icon cache',
  'stale-cache': 'An icon cache that is out of date',
  'hidden-copy': 'A copy hidden by another',
} as const;
export type RuleName = keyof typeof RULES;

export interface Finding {
  rule: RuleName;
  severity: Severity;
  message: string;
  id?: ArtId | undefined;
  /** Relative to the checked folder where it lies inside it. */
  file?: string | undefined;
  /** All the files, where one finding stands for repeats. */
  files?: string[] | undefined;
  scales?: number[] | undefined;
  /** The picture that shows the fault best. */
  example?: ArtRequest | undefined;
  fix?: { label: string; operation: Operation } | undefined;
  /** The findings that this one stands for, where one cause has several. */
  items?: Finding[] | undefined;
}

/** Each finding about one icon, file or line, with groups taken apart. */
export function itemsOf(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) => finding.items ?? [finding]);
}

export interface WaivedFinding extends Finding {
  waiver: Waiver;
}

export interface CheckResult {
  name: string;
  folder: string;
  kind: 'theme' | 'icon-theme';
  findings: Finding[];
  waived: WaivedFinding[];
}

/** Sorts findings, worst first, and sets aside those that a waiver covers. */
export function applyWaivers(
  found: readonly Finding[],
  waivers: readonly Waiver[],
): Pick<CheckResult, 'findings' | 'waived'> {
  const rules = Object.keys(RULES);
  const rank = ({ severity, rule }: Finding): number =>
    SEVERITIES.indexOf(severity) * rules.length + rules.indexOf(rule);
  const result: Pick<CheckResult, 'findings' | 'waived'> = { findings: [], waived: [] };
  for (const finding of found.toSorted((a, b) => rank(a) - rank(b))) {
    const waiver = waivers.find(
      ({ rule, id, file }) =>
        rule === finding.rule &&
        (id ?? finding.id) === finding.id &&
        (file ?? finding.file) === finding.file,
    );
    if (waiver) result.waived.push({ ...finding, waiver });
    else result.findings.push(finding);
  }
  return result;
}

/** Findings under one heading for each rule and severity, in their order. */
export function groupFindings<Item extends Finding>(
  findings: readonly Item[],
): { rule: RuleName; severity: Severity; findings: Item[] }[] {
  const groups = new Map<string, { rule: RuleName; severity: Severity; findings: Item[] }>();
  for (const finding of findings) {
    const { rule, severity } = finding;
    const group = groups.get(rule + severity) ?? { rule, severity, findings: [] };
    groups.set(rule + severity, group);
    group.findings.push(finding);
  }
  return [...groups.values()];
}

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const count = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  return { error: count('error'), warning: count('warning'), info: count('info') };
}
