import type { Progress } from '../work';
import type { Target } from '../wx/target';
import { causesOf } from './causes';
import type { CheckResult, Severity } from './finding';

/** How far the check that follows the open theme has got. */
export interface LiveCheckState {
  /** It grows with each report. */
  serial: number;
  /** The workspace's revision and the target that are being checked. */
  revision: number;
  target: Target | undefined;
  /** `idle` while nothing is open. Only `done` gives a whole result, and only of that revision. */
  phase: 'idle' | 'checking' | 'done' | 'failed';
  progress?: Progress | undefined;
  error?: string | undefined;
}

export interface LiveCheckReport extends LiveCheckState {
  /**
   * The findings so far, where they differ from the last that was sent: a `CheckResult`, or null,
   * as JSON. Thousands of objects take the page ten times as long to receive as their text.
   */
  json?: string | undefined;
}

export function resultOfReport(json: string): CheckResult | undefined {
  return (JSON.parse(json) as CheckResult | null) ?? undefined;
}

/** How many findings of each severity `gatherByCause` would give, at a fraction of its cost. */
export function countCauses({ findings, kind }: CheckResult): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity, summary, items } of causesOf(findings, kind))
    counts[severity] += summary ? 1 : new Set(items.map(({ message }) => message)).size;
  return counts;
}
