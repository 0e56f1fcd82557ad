import {
  FilePlus2,
  FolderInput,
  FolderOpen,
  Images,
  type LucideIcon,
  Sparkles,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { CommandName } from '../../shared/studio/commands';
import { call } from '../bridge';
import { runCommand } from '../shell/commands';
import { attempt } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button } from '../ui/controls';

const WAYS_IN: [CommandName, string, LucideIcon][] = [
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
        {WAYS_IN.map(([command, label, icon]) => (
          <Button
            key={command}
            tone="quiet"
            className="wide"
            icon={icon}
            onClick={() => runCommand(command)}
          >
            {label}
          </Button>
        ))}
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
