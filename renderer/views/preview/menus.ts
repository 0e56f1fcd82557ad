// What the preview's menus offer.
import { formatScale } from '../../../shared/wx/request';
import { commandEntries } from '../../actions/commands';
import { iconEntries } from '../../actions/icon-menu';
import { shownScales } from '../../state/columns';
import { openDialog } from '../../state/dialogs';
import { useNavigation } from '../../state/navigation';
import { currentPreviewMode } from '../../state/preview-mode';
import { changeView, currentScales, useView } from '../../state/view';
import type { MenuEntry } from '../../ui/menu';

function switchEntry(label: string, key: 'badges' | 'compactRows'): MenuEntry {
  const checked = useView.getState()[key];
  return { label, checked, run: () => changeView({ [key]: !checked }) };
}

/** Looks closer at the inspected icon, without making the matrix the folder's first view. */
export function showInMatrix(): void {
  if (useNavigation.getState().focus) useNavigation.setState({ mode: 'matrix' });
}

/** What can be done to the selection, or to the list if there is none. */
export function selectionEntries(): MenuEntry[] {
  if (useNavigation.getState().selected.length === 0)
    return commandEntries(['select-all', '-', 'add-id', 'import-files', '-', 'toggle-gallery']);
  const closer = { label: 'Show in the matrix', detail: 'Enter', run: showInMatrix };
  return currentPreviewMode() === 'gallery' ? [closer, '-', ...iconEntries()] : iconEntries();
}

export function rowEntries(): MenuEntry[] {
  const { hiddenScales } = useView.getState();
  const scales = currentScales();
  const shown = shownScales(scales, hiddenScales);
  return [
    switchEntry('Compact rows', 'compactRows'),
    '-',
    { heading: 'Scales' },
    ...scales.map((scale) => {
      const checked = shown.includes(scale);
      const others = hiddenScales.filter((other) => other !== scale && !shown.includes(other));
      return {
        label: formatScale(scale),
        checked,
        disabled: checked && shown.length === 1,
        run: () => changeView({ hiddenScales: checked ? [...others, scale] : others }),
      };
    }),
  ];
}

function galleryScaleEntries(): MenuEntry[] {
  return [
    { heading: 'Scale' },
    ...[null, ...currentScales()].map((galleryScale) => ({
      label: galleryScale === null ? 'That of this display' : formatScale(galleryScale),
      checked: galleryScale === useView.getState().galleryScale,
      isChoice: true,
      run: () => changeView({ galleryScale }),
    })),
  ];
}

export function optionEntries(): MenuEntry[] {
  const { customScales } = useView.getState();
  return [
    switchEntry('Badges for findings', 'badges'),
    ...(currentPreviewMode() === 'gallery'
      ? ['-' as const, ...galleryScaleEntries()]
      : rowEntries()),
    { label: 'Add a custom scale…', run: () => openDialog({ type: 'add-scale' }) },
    ...customScales.map((scale) => ({
      label: `Remove ${formatScale(scale)}`,
      run: () => changeView({ customScales: customScales.filter((other) => other !== scale) }),
    })),
    ...commandEntries([
      '-',
      'zoom-in',
      'zoom-out',
      'zoom-reset',
      '-',
      'toggle-lean',
      '-',
      'add-id',
      'contact-sheet',
    ]),
  ];
}
