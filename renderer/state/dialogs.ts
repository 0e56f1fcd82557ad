import { create } from 'zustand';
import type { Finding } from '../../shared/checks/finding';
import type { RequestOf } from '../../shared/ipc';
import type { BundledName } from '../../shared/sets/bundled';
import type { Drawing } from '../../shared/theme/drawing';
import type { ArtId } from '../../shared/wx/ids';

export type ImportRequest = RequestOf<'readImport'>;

export type OpenDialog =
  | { type: 'new-theme'; start: 'empty' | 'installed' | BundledName; thenImport?: ImportRequest }
  | { type: 'import'; request: ImportRequest; replacing?: Drawing }
  | {
      type:
        | 'export'
        | 'send'
        | 'fix-all'
        | 'layout'
        | 'theme-settings'
        | 'earlier-drawings'
        | 'command-palette'
        | 'add-id'
        | 'add-scale';
    }
  | { type: 'rename-id'; id: ArtId; keepOriginal: boolean }
  | { type: 'alias' | 'generate-sizes' | 'tags'; ids: readonly ArtId[] }
  | { type: 'assign'; drawing: Drawing; keepOriginal: boolean }
  | { type: 'waive'; finding: Finding }
  | { type: 'new-role'; bind: string[] }
  | { type: 'pixel-editor'; start: RequestOf<'openCanvas'> };

export const useDialog = create<{ dialog: OpenDialog | null }>(() => ({ dialog: null }));

export function openDialog(dialog: OpenDialog): void {
  useDialog.setState({ dialog });
}

export function closeDialog(): void {
  useDialog.setState({ dialog: null });
}
