import { escapeMarkup } from '../../shared/svg/element';

export interface JUnitCase {
  group: string;
  name: string;
  outcome: 'passed' | 'failed' | 'skipped';
  message?: string;
}

/** A suite always has one passing case if it has no other, since CI servers treat an empty one as a fault. */
export function writeJUnit(suite: string, cases: readonly JUnitCase[], allClear: string): string {
  const listed: readonly JUnitCase[] =
    cases.length > 0 ? cases : [{ group: suite, name: allClear, outcome: 'passed' }];
  const count = (outcome: JUnitCase['outcome']): number =>
    listed.filter((item) => item.outcome === outcome).length;
  const totals = `name="${escapeMarkup(suite)}" tests="${listed.length}" failures="${count('failed')}" errors="0" skipped="${count('skipped')}"`;
  const rows = listed.map(({ group, name, outcome, message = '' }) => {
    const text = escapeMarkup(message);
    const bodies = {
      failed: `<failure message="${text}">${text}</failure>`,
      skipped: `<skipped message="${text}"/>`,
      passed: text && `<system-out>${text}</system-out>`,
    };
    return `    <testcase classname="${escapeMarkup(group)}" name="${escapeMarkup(name)}">${bodies[outcome]}</testcase>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...rows,
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}
