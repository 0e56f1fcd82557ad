import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CommandName } from '../../../shared/studio/commands';
import { runCommand } from '../../actions/commands';
import { Button } from '../../ui/controls';

export type ListedCommand = [name: CommandName, label: string, icon: LucideIcon];

export function CommandList({ commands }: { commands: readonly ListedCommand[] }): ReactNode {
  return commands.map(([name, label, icon]) => (
    <Button key={name} tone="quiet" className="wide" icon={icon} onClick={() => runCommand(name)}>
      {label}
    </Button>
  ));
}
