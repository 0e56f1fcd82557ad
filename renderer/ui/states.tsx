import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../bridge';
import { openDialog } from '../state/dialogs';
import { attempt } from '../state/notices';
import type { Query } from '../state/use-call';
import { useJobs } from '../state/workspace';
import { Button } from './controls';

export function EmptyState({
  icon: Icon,
  title,
  children,
  actions,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  actions?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon size={28} strokeWidth={1.4} />
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {actions && <div className="actions">{actions}</div>}
    </div>
  );
}

export function NewThemeButton(): ReactNode {
  return (
    <Button tone="primary" onClick={() => openDialog({ type: 'new-theme', start: 'empty' })}>
      New theme…
    </Button>
  );
}

/**
 * The progress of long work, with Cancel: of the named job, or else of whatever has run longest.
 * The children stand in until there is progress to show.
 */
export function JobProgress({
  name,
  children,
}: {
  name?: string;
  children?: ReactNode;
}): ReactNode {
  const job = useJobs(({ jobs }) => jobs.find((running) => running.name.startsWith(name ?? '')));
  if (!job) return children;
  return (
    <span className="job">
      <span>
        {job.label}
        {job.total > 0 && `: ${job.done} of ${job.total}`}
      </span>
      <progress
        aria-label={job.label}
        {...(job.total > 0 ? { value: job.done, max: job.total } : {})}
      />
      <Button tone="quiet" onClick={() => attempt(call('cancelJob', job.name))}>
        Cancel
      </Button>
    </span>
  );
}

/** What stands in for a query's data until there is some: its failure, or that it is under way. */
export function Pending({
  query,
  doing,
  job,
}: {
  query: Query<unknown>;
  doing: string;
  job?: string;
}): ReactNode {
  if (query.error) {
    return (
      <EmptyState
        icon={CircleAlert}
        title="That did not finish"
        actions={<Button onClick={query.retry}>Try again</Button>}
      >
        {query.error}
      </EmptyState>
    );
  }
  return (
    <div className="empty waiting" role="status">
      {job ? <JobProgress name={job}>{doing}</JobProgress> : doing}
    </div>
  );
}
