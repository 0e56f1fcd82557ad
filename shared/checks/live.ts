import type { Progress } from '../work';
import type { Target } from '../wx/target';
import type { CheckResult } from './finding';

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
