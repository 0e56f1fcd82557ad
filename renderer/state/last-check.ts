import { create } from 'zustand';
import type { Severity } from '../../shared/checks/finding';
import { countOf } from '../../shared/text';

/** The open theme's latest findings, for the status bar, and the revision that they are of. */
export const useLastCheck = create<{ counts?: Record<Severity, number>; revision?: number }>(
  () => ({}),
);

export function summariseFindings({ error, warning, info }: Record<Severity, number>): string {
  const parts = [
    error > 0 && countOf(error, 'error'),
    warning > 0 && countOf(warning, 'warning'),
    info > 0 && countOf(info, 'note'),
  ];
  return parts.filter(Boolean).join(', ') || 'No findings';
}
