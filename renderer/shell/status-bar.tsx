import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../shared/text';
import { ART_IDS } from '../../shared/wx/ids';
import { call } from '../bridge';
import { summariseFindings, useLastCheck } from '../checks/last-check';
import { MarkLegend } from '../preview/marks';
import { showTab, useNavigation } from '../state/navigation';
import { attempt, dismiss, useNotices } from '../state/notices';
import { useTheme, useWorkspace } from '../state/workspace';
import { Button, IconButton } from '../ui/controls';
import { JobProgress } from '../ui/states';

export function StatusBar(): ReactNode {
  const { theme, ids, owners, revision } = useWorkspace();
  const tab = useNavigation((navigation) => navigation.tab);
  const last = useLastCheck();
  const standard = owners.slice(0, ART_IDS.length);
  const parts = [
    `${standard.filter((owner) => owner >= 0).length} of ${ART_IDS.length} standard IDs covered`,
    theme && `${standard.filter((owner) => owner === 0).length} by this theme`,
    ids.length > ART_IDS.length && countOf(ids.length - ART_IDS.length, 'custom ID'),
  ];
  return (
    <footer className="status-bar">
      <span className="clip">{parts.filter(Boolean).join(' · ')}</span>
      {theme && (
        <Button tone="quiet" onClick={() => showTab('checks')}>
          {last.counts && last.revision === revision
            ? summariseFindings(last.counts)
            : 'Run checks'}
        </Button>
      )}
      <span className="grow" />
      <JobProgress />
      {tab === 'preview' && <MarkLegend />}
    </footer>
  );
}

/** What keeps the theme from being read or saved. It stays up for as long as that holds. */
export function Banners(): ReactNode {
  const { unreadable, unsaved } = useTheme() ?? {};
  return (
    <>
      {unreadable && (
        <div className="banner" role="alert">
          <CircleAlert size={14} />
          <span className="grow">
            {unreadable}. This shows the theme as it was last read, and the file is left as it is.
          </span>
        </div>
      )}
      {unsaved && (
        <div className="banner" role="alert">
          <CircleAlert size={14} />
          <span className="grow">
            {unsaved.cause} {countOf(unsaved.count, 'edit is', 'edits are')} kept here until{' '}
            {unsaved.count === 1 ? 'it' : 'they'} can be saved.
          </span>
          <Button onClick={() => attempt(call('retryUnsaved'))}>Try again</Button>
          <Button onClick={() => attempt(call('discardUnsaved'))}>Discard</Button>
        </div>
      )}
    </>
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
