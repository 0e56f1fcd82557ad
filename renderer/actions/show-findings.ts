import { create } from 'zustand';
import { changePanel, panelKey } from '../state/panels';

/** Whether the inspector's findings are to be brought into view as soon as they are there. */
export const useFindingsWanted = create(() => ({ isWanted: false }));

/** Goes to the selected icon's findings. */
export function showFindings(): void {
  changePanel(panelKey('preview', 'right'), { folded: false });
  useFindingsWanted.setState({ isWanted: true });
}
