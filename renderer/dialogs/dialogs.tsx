import type { ReactNode } from 'react';
import { unreachable } from '../../shared/errors';
import type { OpenDialog } from '../state/dialogs';
import { CommandPalette } from './command-palette';
import { AssignDialog, EarlierDrawingsDialog, GenerateSizesDialog } from './drawing-dialogs';
import { PixelEditor } from './editor/pixel-editor';
import { ExportDialog } from './export-dialog';
import { FixDialog } from './fix/fix-dialog';
import { ImportDialog } from './import-dialog';
import { LayoutDialog } from './layout/layout-dialog';
import {
  AddIdDialog,
  AddScaleDialog,
  AliasDialog,
  NewRoleDialog,
  RenameDialog,
  WaiveDialog,
} from './name-dialogs';
import { NewThemeDialog } from './new-theme-dialog';
import { SendDialog } from './send-dialog';
import { TagsDialog } from './tags-dialog';
import { ThemeSettingsDialog } from './theme-settings-dialog';

export function Dialogs({ dialog }: { dialog: OpenDialog }): ReactNode {
  switch (dialog.type) {
    case 'new-theme':
      return <NewThemeDialog {...dialog} />;
    case 'import':
      return <ImportDialog {...dialog} />;
    case 'layout':
      return <LayoutDialog />;
    case 'fix-all':
      return <FixDialog />;
    case 'export':
      return <ExportDialog />;
    case 'send':
      return <SendDialog />;
    case 'theme-settings':
      return <ThemeSettingsDialog />;
    case 'earlier-drawings':
      return <EarlierDrawingsDialog />;
    case 'command-palette':
      return <CommandPalette />;
    case 'add-id':
      return <AddIdDialog />;
    case 'add-scale':
      return <AddScaleDialog />;
    case 'rename-id':
      return <RenameDialog {...dialog} />;
    case 'alias':
      return <AliasDialog {...dialog} />;
    case 'generate-sizes':
      return <GenerateSizesDialog {...dialog} />;
    case 'tags':
      return <TagsDialog {...dialog} />;
    case 'assign':
      return <AssignDialog {...dialog} />;
    case 'waive':
      return <WaiveDialog {...dialog} />;
    case 'new-role':
      return <NewRoleDialog {...dialog} />;
    case 'pixel-editor':
      return <PixelEditor {...dialog} />;
    default:
      return unreachable(dialog);
  }
}
