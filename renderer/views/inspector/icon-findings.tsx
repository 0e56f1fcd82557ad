import { type ReactNode, useEffect, useRef } from 'react';
import type { Finding } from '../../../shared/checks/finding';
import type { ArtId } from '../../../shared/wx/ids';
import { useFindingsWanted } from '../../actions/show-findings';
import { openDialog } from '../../state/dialogs';
import { revealFinding, useCheckPhase, useIconFindings } from '../../state/findings';
import { useNavigation } from '../../state/navigation';
import { edit } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { SEVERITY_ICONS } from '../../ui/severity';
import './icon-findings.css';

const WITHOUT_FINDINGS = {
  idle: 'Not checked',
  checking: 'Checking…',
  done: 'None',
  failed: 'The checks did not finish',
} as const;

function FindingRow({ finding }: { finding: Finding }): ReactNode {
  const { severity, message, file, fix } = finding;
  const Icon = SEVERITY_ICONS[severity];
  return (
    <div className="icon-finding">
      <Icon
        size={13}
        className={`severity ${severity}`}
        role="img"
        aria-hidden={false}
        aria-label={severity}
      />
      <p className="prose">
        {message}{' '}
        {file && !message.includes(baseName(file)) && (
          <span className="muted" title={file}>
            {baseName(file)}
          </span>
        )}
      </p>
      <div className="inline wrap">
        {fix && (
          <Button title={fix.label} onClick={() => edit(fix.operation)}>
            <span className="clip">{fix.label}</span>
          </Button>
        )}
        <Button onClick={() => openDialog({ type: 'waive', finding })}>Waive…</Button>
        <Button onClick={() => revealFinding(finding)}>Show in Checks</Button>
      </div>
    </div>
  );
}

/** What the checks have against one icon. */
export function IconFindings({ id }: { id: ArtId }): ReactNode {
  const [findings, phase] = [useIconFindings(id), useCheckPhase()];
  const section = useRef<HTMLElement>(null);
  const isWanted = useFindingsWanted((state) => state.isWanted);
  // The inspector keeps the last icon up while it waits for the next.
  const isInspected = useNavigation(({ focus }) => focus?.id === id);
  useEffect(() => {
    if (!isWanted || !isInspected) return;
    useFindingsWanted.setState({ isWanted: false });
    section.current?.focus();
  }, [isWanted, isInspected]);
  const keys = findings.map(({ rule, file, message }) => `${rule} ${file} ${message}`);
  return (
    <section ref={section} className="section" aria-label="Findings" tabIndex={-1}>
      <div className="heading">
        <h2>Findings</h2>
        {findings.length === 0 && <span className="hint">{WITHOUT_FINDINGS[phase]}</span>}
      </div>
      {findings.length > 0 && (
        <div>
          {findings.map((finding, at) => (
            <FindingRow key={keys[at]} finding={finding} />
          ))}
        </div>
      )}
    </section>
  );
}
