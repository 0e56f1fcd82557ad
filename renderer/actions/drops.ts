import type { DragEvent } from 'react';
import type { ArtId } from '../../shared/wx/ids';
import { bridge, call } from '../bridge';
import { type ImportRequest, openDialog, useDialog } from '../state/dialogs';
import { useNavigation } from '../state/navigation';
import { attempt } from '../state/notices';
import { edit, useWorkspace } from '../state/workspace';

const LIBRARY_ICON = 'application/x-artstack-icon';

/** Shows the mapping for an import. With no theme open, one is made first. */
export function startImport(request: ImportRequest): void {
  if (request.inputs.length === 0) return;
  openDialog(
    useWorkspace.getState().theme
      ? { type: 'import', request }
      : { type: 'new-theme', start: 'empty', thenImport: request },
  );
}

export async function pickAndImport(kind: 'files' | 'folder', id?: ArtId): Promise<void> {
  startImport({ inputs: await call('pickImport', kind), id });
}

async function importTransfer(transfer: DataTransfer, id: ArtId | undefined): Promise<void> {
  const text = transfer.getData('text/plain');
  const files = [...transfer.files];
  const inputs = await Promise.all(
    files.map(
      async (file) =>
        bridge.pathOf(file) || {
          name: file.name || 'pasted.png',
          bytes: new Uint8Array(await file.arrayBuffer()),
        },
    ),
  );
  // Figma and Illustrator copy SVG as text.
  if (inputs.length === 0 && /<svg[\s>]/.test(text))
    inputs.push({ name: 'pasted.svg', bytes: new TextEncoder().encode(text) });
  const [only] = inputs.length === 1 && !useWorkspace.getState().theme ? inputs : [];
  if (typeof only === 'string' && (await call('openIfFolder', only))) return;
  // Several files dropped on a row are more likely a set of icons than one icon's sizes.
  startImport({
    inputs,
    id: inputs.length === 1 && !/\.zip$|^[^.]*$/i.test(files[0]?.name ?? '.svg') ? id : undefined,
  });
}

export function isTyping(): boolean {
  return document.activeElement?.matches('input[type=text], input[type=search], textarea') ?? false;
}

export function pasteImages(event: ClipboardEvent): void {
  if (isTyping() || useDialog.getState().dialog || !event.clipboardData) return;
  attempt(importTransfer(event.clipboardData, useNavigation.getState().focus?.id));
}

export function dragLibraryIcon(event: DragEvent, theme: string, name: string): void {
  event.dataTransfer.setData(LIBRARY_ICON, JSON.stringify({ theme, name }));
  event.dataTransfer.effectAllowed = 'copy';
}

/** Makes an element take dropped files and, if it stands for an ID, icons from the library. */
export function dropTarget(
  id?: ArtId,
): Record<'onDragOver' | 'onDragLeave' | 'onDrop', (event: DragEvent<HTMLElement>) => void> {
  const accepts = ({ dataTransfer: { types } }: DragEvent): boolean =>
    !useDialog.getState().dialog &&
    (types.includes('Files') || (id !== undefined && types.includes(LIBRARY_ICON)));
  return {
    onDragOver(event) {
      if (!accepts(event)) return;
      event.preventDefault();
      event.stopPropagation();
      event.currentTarget.toggleAttribute('data-drop', true);
    },
    onDragLeave: (event) => event.currentTarget.removeAttribute('data-drop'),
    onDrop(event) {
      if (!accepts(event)) return;
      event.preventDefault();
      event.stopPropagation();
      event.currentTarget.removeAttribute('data-drop');
      const icon = event.dataTransfer.getData(LIBRARY_ICON);
      if (icon && id !== undefined)
        edit({
          type: 'take-from-library',
          id,
          ...(JSON.parse(icon) as { theme: string; name: string }),
        });
      else attempt(importTransfer(event.dataTransfer, id));
    },
  };
}
