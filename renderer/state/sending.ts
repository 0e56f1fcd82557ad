import { create } from 'zustand';
import type { Sending, Sent } from '../../shared/export/sending';
import { changeView, useView } from './view';
import { useWorkspace } from './workspace';

/** How the last sending went. */
export const useSent = create<{ sent?: Sent | undefined; error?: string | undefined }>(() => ({}));

/** The open theme's settings, if it has ever been sent. */
export function useSending(): Sending | undefined {
  const folder = useWorkspace((workspace) => workspace.theme?.folder);
  return useView((view) => (folder ? view.sending[folder] : undefined));
}

export function changeSending(sending: Sending): void {
  const folder = useWorkspace.getState().theme?.folder;
  if (folder) changeView({ sending: { ...useView.getState().sending, [folder]: sending } });
}
