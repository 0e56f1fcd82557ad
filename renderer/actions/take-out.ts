// Copying icons to the clipboard, and dragging them out of the window.
import type { DragEvent as ReactDragEvent } from 'react';
import { type IconFormat, MAX_DRAGGED } from '../../shared/channels/gallery';
import { countOf, decodeText } from '../../shared/text';
import { call } from '../bridge';
import { useDialog } from '../state/dialogs';
import { type CellAddress, cellQuery, useNavigation } from '../state/navigation';
import { attempt, notify } from '../state/notices';
import { currentTarget } from '../state/view';
import { isTyping } from './drops';

/** Copies the inspected cell. An SVG goes as text, which is how design tools take it. */
export async function copyIcon(wanted: IconFormat): Promise<void> {
  const { focus } = useNavigation.getState();
  if (!focus) return;
  const { format, bytes } = await call('getIconFile', { ...cellQuery(focus), format: wanted });
  if (format === 'svg') await call('copyText', decodeText(bytes));
  else {
    const png = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'image/png' });
    await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
  }
  notify(`Copied ${focus.id} as ${format.toUpperCase()}.`);
}

/** The system's own Copy, when no text is there to take it. */
export function copySelection(event: ClipboardEvent): void {
  const { tab, selected } = useNavigation.getState();
  const isForText = isTyping() || String(getSelection()) !== '';
  if (isForText || useDialog.getState().dialog || tab !== 'preview' || selected.length === 0)
    return;
  event.preventDefault();
  if (selected.length === 1) attempt(copyIcon('best'));
  else notify('The clipboard takes one icon. Drag several out as files.');
}

/** Until the drag leaves the window or ends, the window must not offer to import it. */
function refuseOwnDrag(): void {
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  const refuse = (event: DragEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
  };
  addEventListener('dragover', refuse, options);
  addEventListener('drop', refuse, options);
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? stop.abort(), options);
  addEventListener('pointermove', ({ buttons }) => buttons === 0 && stop.abort(), options);
}

/** Drags a cell out as a file, or the whole selection if it is part of that. Alt makes PNGs. */
export function dragOut(event: ReactDragEvent, cell: CellAddress): void {
  event.preventDefault();
  const { selected } = useNavigation.getState();
  const ids = selected.includes(cell.id) ? selected : [cell.id];
  if (ids.length > MAX_DRAGGED) {
    notify(`A drag takes at most ${MAX_DRAGGED} icons. Export the theme for more.`, 'error');
    return;
  }
  refuseOwnDrag();
  const requests = ids.map((id) => cellQuery({ ...cell, id }).request);
  const format = event.altKey ? 'png' : 'best';
  attempt(
    call('dragIcons', { requests, target: currentTarget(), format }).then(
      (reasons) =>
        reasons[0] && notify(`${countOf(reasons.length, 'icon')} left out. ${reasons[0]}`, 'error'),
    ),
  );
}
