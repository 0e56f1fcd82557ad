import { countOf } from '../text';
import { type LayoutReport, LOADER_LABELS, PASS_REASONS, type PassedOver } from './layout';
import { groupBy } from './reading';

const NAMED = 4;

/** One line for each reason, naming the first few paths. */
export function describePassedOver(passedOver: readonly PassedOver[]): string[] {
  return [...groupBy(passedOver, ({ reason }) => PASS_REASONS[reason])].map(([reason, all]) => {
    const more = all.length > NAMED ? ` and ${all.length - NAMED} more` : '';
    return `Passed over ${all
      .slice(0, NAMED)
      .map(({ path }) => path)
      .join(', ')}${more}: ${reason}.`;
  });
}

/** "497 icons in 2,008 files". */
export function summariseLayout({ groups }: LayoutReport): string {
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const files = sum(groups.flatMap(({ patterns }) => patterns.map((pattern) => pattern.files)));
  return `${countOf(sum(groups.map(({ icons }) => icons)), 'icon')} in ${countOf(files, 'file')}`;
}

/** A layout for the terminal, a line at a time. */
export function describeLayout(report: LayoutReport): string[] {
  return [
    `${summariseLayout(report)}:`,
    ...report.groups.flatMap(({ icons, loader, patterns }) => [
      `  ${countOf(icons, 'icon')}; ${LOADER_LABELS[loader].label}`,
      ...patterns.map(({ pattern, files }) => `    ${pattern}  (${countOf(files, 'file')})`),
    ]),
    ...describePassedOver(report.passedOver),
  ];
}
