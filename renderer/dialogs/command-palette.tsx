import { Command } from 'cmdk';
import { type ReactNode, useState } from 'react';
import { COMMANDS, type CommandName } from '../../shared/studio/commands';
import { idLabel } from '../../shared/wx/ids';
import { isAvailable, runCommand, shortcutOf } from '../actions/commands';
import { IdThumb } from '../pictures/id-thumb';
import { closeDialog } from '../state/dialogs';
import { revealId } from '../state/navigation';
import { useWorkspace } from '../state/workspace';
import { Modal } from '../ui/modal';
import { searchItems } from '../ui/search';

const MAX_IDS = 12;

/** Runs once the palette has gone, so that the command finds the focus where it was before. */
function afterClosing(action: () => void): () => void {
  return () => {
    closeDialog();
    setTimeout(action);
  };
}

export function CommandPalette(): ReactNode {
  const [search, setSearch] = useState('');
  const available = (Object.keys(COMMANDS) as CommandName[]).filter(
    (name) => name !== 'command-palette' && isAvailable(name),
  );
  const names = searchItems(available, search, (name) => COMMANDS[name].label);
  const known = useWorkspace((workspace) => workspace.ids);
  const ids = search.trim() ? searchItems(known, search, idLabel).slice(0, MAX_IDS) : [];
  return (
    <Modal className="command-palette" label="Command palette">
      <Command label="Command or ID" shouldFilter={false} loop>
        <Command.Input
          placeholder="Type a command or an ID"
          value={search}
          onValueChange={setSearch}
          data-first
        />
        <Command.List label="Matches" tabIndex={0}>
          {names.map((name) => (
            <Command.Item
              key={name}
              value={name}
              className="menu-item"
              onSelect={afterClosing(() => runCommand(name))}
            >
              {COMMANDS[name].label}
              <span className="muted">{shortcutOf(name)}</span>
            </Command.Item>
          ))}
          {ids.map((id) => (
            <Command.Item
              key={id}
              value={`id ${id}`}
              className="menu-item"
              onSelect={afterClosing(() => revealId(id))}
            >
              <span className="inline">
                <IdThumb id={id} />
                {idLabel(id)}
              </span>
              <span className="muted">Go to icon</span>
            </Command.Item>
          ))}
          <Command.Empty className="hint">Nothing matches.</Command.Empty>
        </Command.List>
      </Command>
    </Modal>
  );
}
