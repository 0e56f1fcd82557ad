import { CheckCheck, FileDown, Wrench } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type CheckResult, itemsOf } from '../../../shared/checks/finding';
import { countCauses } from '../../../shared/checks/live';
import { runCommand } from '../../actions/commands';
import { call } from '../../bridge';
import { summariseFindings, useFindings } from '../../state/findings';
import { attempt, notify } from '../../state/notices';
import { Button } from '../../ui/controls';

export interface Shown {
  result: CheckResult;
  /** False while a check is still adding to it, or bringing it up to date. */
  isWhole: boolean;
}

export function CheckProgress({ result, isWhole }: Shown): ReactNode {
  const progress = useFindings((live) => live.progress);
  const summary = useMemo(() => summariseFindings(countCauses(result)), [result]);
  if (isWhole) return summary;
  return (
    <>
      <progress
        aria-label="Checking"
        {...(progress && { value: progress.done, max: progress.total })}
      />
      <span className="clip">
        {progress ? `${progress.label}: ${progress.done} of ${progress.total}` : 'Checking…'}
        {result.findings.length > 0 && ` · ${summary} so far`}
      </span>
    </>
  );
}

async function acceptAll(): Promise<void> {
  notify(`Listed in ${await call('acceptFindings')}. Commit it, and only new findings will fail.`);
}

async function saveReport(): Promise<void> {
  const path = await call('saveReport', 'checks');
  if (path) notify(`Saved ${path}`);
}

/** What writes the findings down waits until they are whole. Fixing runs a check of its own. */
export function CheckActions({ result: { kind, findings }, isWhole }: Shown): ReactNode {
  return (
    <>
      {kind === 'theme' && itemsOf(findings).some(({ fix }) => fix) && (
        <Button icon={Wrench} onClick={() => runCommand('fix-all')}>
          Fix all…
        </Button>
      )}
      {kind === 'theme' && findings.some(({ rule }) => rule !== 'not-checked') && (
        <Button
          icon={CheckCheck}
          title="List today’s findings in a file, so that only new ones fail"
          disabled={!isWhole}
          onClick={() => attempt(acceptAll())}
        >
          Accept all
        </Button>
      )}
      <Button icon={FileDown} disabled={!isWhole} onClick={() => attempt(saveReport())}>
        Save report…
      </Button>
    </>
  );
}
