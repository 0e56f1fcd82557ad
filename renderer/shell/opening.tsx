import type { ReactNode } from 'react';
import { JobProgress } from '../ui/states';

/** Stands in for the studio while a large app is first read. A quick start never shows it. */
export function Opening(): ReactNode {
  return (
    <div className="app">
      <div className="empty" role="status">
        <JobProgress name="open" />
      </div>
    </div>
  );
}
