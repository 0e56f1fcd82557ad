import { FilePlus2, FolderInput, FolderOpen, FolderSearch, Images, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../../bridge';
import { attempt } from '../../state/notices';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { CommandList, type ListedCommand } from './command-list';

const WAYS_IN: ListedCommand[] = [
  ['open-app', 'Open an app', FolderSearch],
  ['new-theme', 'New theme', FilePlus2],
  ['new-from-installed', 'Start from an installed theme', Images],
  ['new-from-folder', 'Import a folder', FolderInput],
  ['open-theme', 'Open a theme', FolderOpen],
  ['open-example', 'Try the example', Sparkles],
];

export function StartPanel(): ReactNode {
  const recent = useWorkspace((workspace) => workspace.recentThemes);
  return (
    <>
      <section className="section" aria-label="Start">
        <h2>Start</h2>
        <CommandList commands={WAYS_IN} />
        <p className="hint">Or drop an app’s folder here, to see its icons where they lie.</p>
      </section>
      {recent.length > 0 && (
        <section className="section" aria-label="Recent themes">
          <h2>Recent themes</h2>
          {recent.slice(0, 5).map(({ folder, name }) => (
            <Button
              key={folder}
              tone="quiet"
              className="wide"
              title={folder}
              onClick={() => attempt(call('openTheme', folder))}
            >
              <span className="clip">{name}</span>
            </Button>
          ))}
        </section>
      )}
    </>
  );
}
