import type { PassedOver } from '../layout/layout';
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
  'missing-icon': 'Icons that do not exist',
  'missing-id': 'IDs with no art',
  'oversized-fallback': 'Stock art that comes out too large on Windows',
  'fixed-tool-size': 'Toolbars that do not follow the scale',
  'missing-dark': 'No dark variant',
  'stale-bitmap': 'Bitmaps that do not match their SVG',
  'scale-mismatch': 'Bitmaps of the wrong size for their scale',
  'upscaled-bitmap': 'Bitmaps that are only enlargements',
  enlarged: 'Enlarged at some scales',
  padded: 'Padded at some scales',
  undersized: 'Too small at some scales',
  'off-grid': 'Edges off the pixel grid',
  'soft-edges': 'Soft at some scales',
  'outdated-painting': 'Painted sizes whose SVG has changed',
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
  'unused-icon': 'Icons that no code names',
  'odd-weight': 'Heavier or lighter than the set',
  'odd-size': 'Larger or smaller than the set',
  'odd-centre': 'Off centre, unlike the set',
  'odd-color': 'Colours that the set does not use',
  'duplicate-art': 'One picture under several IDs',
} as const;
export type RuleName = keyof typeof RULES;

/** Whether a rule is about how icons look together. That is taste: it fails no run, and is fixed only when asked for. */
export function isAdvice(rule: RuleName): boolean {
  return rule.startsWith('odd-') || rule === 'duplicate-art';
}

export interface Finding {
  rule: RuleName;
  severity: Severity;
  message: string;
  id?: ArtId | undefined;
  /** Relative to the checked folder where it lies inside it. */
  file?: string | undefined;
  /** All the files, where one finding stands for repeats. */
  files?: string[] | undefined;
  /** The line of `file`, from 1. */
  line?: number | undefined;
  /** The file that it was compared with, to be shown beside it as designed. */
  against?: string | undefined;
  /** The icons that it was compared with, to be shown beside it. */
  neighbours?: ArtId[] | undefined;
  /** What it shares with others, to follow a count: "have only a 24 px drawing". See causes.ts. */
  cause?: string | undefined;
  scales?: number[] | undefined;
  /** The picture that shows the fault best. */
  example?: ArtRequest | undefined;
  fix?: { label: string; operation: Operation } | undefined;
  /** The findings that this one stands for, where one cause has several. */
  items?: Finding[] | undefined;
  /** The IDs of its `items`. */
  ids?: ArtId[] | undefined;
}

/** Whether a finding fails a run that fails at this severity. */
export function failsAt({ rule, severity }: Finding, level: Severity | 'never'): boolean {
  return (
    level !== 'never' &&
    !isAdvice(rule) &&
    SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(level)
  );
}

/** Each finding about one icon, file or line, with groups taken apart. */
export function itemsOf(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) => finding.items ?? [finding]);
}

export interface WaivedFinding extends Finding {
  waiver: Waiver;
}

export interface ScaleSoftness {
  scale: number;
  /** Of the SVGs' straight edges, the share that falls between pixels. */
  share: number;
}

export interface CheckResult {
  name: string;
  folder: string;
  kind: 'theme' | 'icon-theme';
  findings: Finding[];
  waived: WaivedFinding[];
  /** What the list of accepted findings covers, once it has been applied. */
  accepted?: Finding[] | undefined;
  softness?: ScaleSoftness[] | undefined;
  /** Only under a layout, where one cause is one finding. */
  passedOver?: PassedOver[] | undefined;
}

/** A finding with only some of its files. */
export function narrowedTo(finding: Finding, files: readonly string[]): Finding {
  return { ...finding, file: files[0], files: files.length > 1 ? [...files] : undefined };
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
