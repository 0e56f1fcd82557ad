import { FolderInput, History, ImagePlus, Plus, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { listOf } from '../../../shared/text';
import type { ThemeDocument } from '../../../shared/theme/document';
import { CommandList, type ListedCommand } from './command-list';

const ACTIONS: ListedCommand[] = [
  ['import-files', 'Import files', ImagePlus],
  ['import-folder', 'Import a folder', FolderInput],
  ['add-id', 'Add a custom ID', Plus],
  ['earlier-drawings', 'Bring back a drawing', History],
  ['theme-settings', 'Sizes and scales', Settings2],
];

export function ThemePanel({
  document: { sources },
  isApp,
}: {
  document: ThemeDocument;
  isApp: boolean;
}): ReactNode {
  const title = isApp ? 'App' : 'Theme';
  return (
    <section className="section" aria-label={title}>
      <h2>{title}</h2>
      <CommandList commands={ACTIONS} />
      <p className="hint">
        You can also drop or paste images anywhere, or on an icon.
        {isApp && ' Edits are written to the app’s own files, and can be undone.'}
      </p>
      {sources.length > 0 && (
        <p className="hint">Has art from {listOf(sources.map(({ name }) => name))}.</p>
      )}
    </section>
  );
}
