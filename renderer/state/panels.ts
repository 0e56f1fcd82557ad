import { create } from 'zustand';
import type { ViewSettings } from '../../shared/settings';
import { changeView, useView } from './view';

export type Side = 'left' | 'right';
type PanelState = ViewSettings['panels'][string];

const UNTOUCHED: PanelState = { folded: false };

/** The keys of the panels that the present view has. */
export const useShownPanels = create<Partial<Record<Side, string>>>(() => ({}));

export function panelKey(view: string, side: Side): string {
  return `${view}-${side}`;
}

export function usePanel(key: string | undefined): PanelState {
  return useView(({ panels }) => panels[key ?? ''] ?? UNTOUCHED);
}

export function changePanel(key: string, changes: Partial<PanelState>): void {
  const { panels } = useView.getState();
  changeView({ panels: { ...panels, [key]: { ...UNTOUCHED, ...panels[key], ...changes } } });
}

/** Folds or unfolds one of the present view's panels. */
export function togglePanel(side: Side): void {
  const key = useShownPanels.getState()[side];
  if (key) changePanel(key, { folded: !useView.getState().panels[key]?.folded });
}
