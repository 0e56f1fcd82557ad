import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { summariseLayout } from '../../shared/layout/describe';
import { countOf } from '../../shared/text';
import { ART_IDS } from '../../shared/wx/ids';
import { summariseFindings, useCheckPhase, useFindings } from '../state/findings';
import { showTab, useNavigation } from '../state/navigation';
import { dismiss, useNotices } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../ui/controls';
import { PreviewLegend } from '../ui/preview-legend';
import { JobProgress } from '../ui/states';
import { SendStatus } from './send-status';

function CheckStatus(): ReactNode {
  const [phase, counts] = [useCheckPhase(), useFindings((live) => live.counts)];
  const hasAny = counts !== undefined && counts.error + counts.warning + counts.info > 0;
  const text =
    phase === 'failed'
      ? 'The check did not finish'
      : phase === 'done' && counts
        ? summariseFindings(counts)
        : `Checking…${hasAny ? ` ${summariseFindings(counts)} so far` : ''}`;
  return (
    <Button tone="quiet" title="Show the findings" onClick={() => showTab('checks')}>
      {text}
    </Button>
  );
}

export function StatusBar(): ReactNode {
  const { theme, app, ids, owners } = useWorkspace();
  const tab = useNavigation((navigation) => navigation.tab);
  const standard = owners.slice(0, ART_IDS.length);
  const parts = [
    `${standard.filter((owner) => owner >= 0).length} of ${ART_IDS.length} standard IDs covered`,
    theme && `${standard.filter((owner) => owner === 0).length} by this theme`,
    ids.length > ART_IDS.length && countOf(ids.length - ART_IDS.length, 'custom ID'),
  ];
  return (
    <footer className="status-bar">
      <span className="clip">
        {app ? summariseLayout(app.report) : parts.filter(Boolean).join(' · ')}
      </span>
      {theme && <CheckStatus />}
      <SendStatus />
      <span className="grow" />
      <JobProgress />
      {tab === 'preview' && <PreviewLegend />}
    </footer>
  );
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map(({ key, text, tone }) => (
        <div key={key} className={`notice ${tone}`}>
          {tone === 'error' && <CircleAlert size={14} />}
          <span className="grow">{text}</span>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(key)} />
        </div>
      ))}
    </div>
  );
}
