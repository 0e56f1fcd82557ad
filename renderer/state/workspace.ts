import { create } from 'zustand';
import type { Job, OpenTheme, Workspace } from '../../shared/studio/replies';
import type { Operation } from '../../shared/theme/operations';
import { bridge, call } from '../bridge';
import { attempt } from './notices';

/** The main process's last word. The window never changes it; it asks, and a new one arrives. */
export const useWorkspace = create<Workspace>(() => ({
  revision: 0,
  theme: null,
  layers: [],
  ids: [],
  owners: [],
  clients: [],
  recentThemes: [],
}));

export const useJobs = create<{ jobs: Job[] }>(() => ({ jobs: [] }));

export function followWorkspace(first: Workspace): void {
  const adopt = (workspace: Workspace): void => {
    if (workspace.revision >= useWorkspace.getState().revision)
      useWorkspace.setState(workspace, true);
  };
  adopt(first);
  bridge.on('workspace', adopt);
}

export function followJobs(): void {
  bridge.on(
    'jobs',
    (jobs) => jobs.length + useJobs.getState().jobs.length > 0 && useJobs.setState({ jobs }),
  );
}

export function useTheme(): OpenTheme | null {
  return useWorkspace((workspace) => workspace.theme);
}

export function edit(operation: Operation): void {
  attempt(call('edit', operation));
}

/** The IDs that the open theme itself draws or aliases. */
export function ownIds({ theme, ids, owners }: Workspace): string[] {
  return theme ? ids.filter((_, at) => owners[at] === 0) : [];
}
