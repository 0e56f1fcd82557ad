import type { MouseEvent, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  countBySeverity,
  type Finding,
  RULES,
  type Severity,
} from '../../../shared/checks/finding';
import type { ArtId } from '../../../shared/wx/ids';
import { showFindings } from '../../actions/show-findings';
import { summariseFindings, useFindings } from '../../state/findings';
import { revealId } from '../../state/navigation';
import { useView } from '../../state/view';
import '../../ui/badge.css';

interface BadgeLook {
  severity: Severity;
  /** "1 error, 2 notes". */
  summary: string;
  /** The rules' titles, a line each. */
  rules: string;
}

/** What an icon's badge shows. It stays the same object while reports only repeat it. */
export function useBadge(id: ArtId): BadgeLook | undefined {
  const isOn = useView((view) => view.badges);
  return useFindings(
    useShallow(({ byId }) => {
      const findings = isOn ? byId.get(id) : undefined;
      return (
        findings?.[0] && {
          severity: findings[0].severity,
          summary: summariseFindings(countBySeverity(findings)),
          rules: [...new Set(findings.map(({ rule }) => RULES[rule]))].join('\n'),
        }
      );
    }),
  );
}

/** Every icon's findings. A view that does not need them is not drawn again as they arrive. */
export function useFindingsIf(
  isNeeded: boolean,
): ReadonlyMap<ArtId, readonly Finding[]> | undefined {
  return useFindings(({ byId }) => (isNeeded ? byId : undefined));
}

/** One error outweighs any warnings, and one warning any notes. */
export function weightOf(findings: readonly Finding[] = []): number {
  const { error, warning, info } = countBySeverity(findings);
  return error * 1e8 + warning * 1e4 + info;
}

/** Its words are in the name of the tile or row that holds it, and the keyboard has F8. */
export function Badge({ id, severity, summary, rules }: BadgeLook & { id: ArtId }): ReactNode {
  const open = (event: MouseEvent): void => {
    event.stopPropagation();
    revealId(id);
    showFindings();
  };
  return (
    <span
      className="badge"
      data-severity={severity}
      title={`${summary}\n${rules}`}
      aria-hidden
      onClick={open}
    />
  );
}
