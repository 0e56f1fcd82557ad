import {
  ChevronDown,
  FilePlus2,
  FolderInput,
  FolderOpen,
  FolderSearch,
  Images,
  Shapes,
  Sparkles,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../../bridge';
import { attempt } from '../../state/notices';
import { changePanel, usePanel } from '../../state/panels';
import { useCall } from '../../state/use-call';
import { useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { CommandList, type ListedCommand } from './command-list';

/** The first screen has these, unless it is folded. */
const MAIN_WAYS: ListedCommand[] = [
  ['new-from-set', 'Start from a set', Shapes],
  ['open-app', 'Open an app', FolderSearch],
  ['new-from-folder', 'Import a folder', FolderInput],
];
const OTHER_WAYS: ListedCommand[] = [
  ['new-theme', 'New theme', FilePlus2],
  ['new-from-installed', 'Start from an installed theme', Images],
  ['open-theme', 'Open a theme', FolderOpen],
  ['open-example', 'Try the example', Sparkles],
];

export function StartPanel(): ReactNode {
  const recent = useWorkspace((workspace) => workspace.recentThemes);
  const { folded } = usePanel('start');
  const installed = useCall('listIconThemes', [], { live: false }).data;
  const ways = [...(folded ? MAIN_WAYS : []), ...OTHER_WAYS].filter(
    ([name]) => name !== 'new-from-installed' || installed?.themes.length !== 0,
  );
  return (
    <>
      <section className="section" aria-label="Start">
        <div className="heading">
          <h2>Start</h2>
          {folded && (
            <IconButton
              icon={ChevronDown}
              label="Unfold the ways to start"
              onClick={() => changePanel('start', { folded: false })}
            />
          )}
        </div>
        <CommandList commands={ways} />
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
