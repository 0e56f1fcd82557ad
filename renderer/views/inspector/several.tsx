import {
  AlignCenterHorizontal,
  Copy,
  CopyPlus,
  Ellipsis,
  Layers,
  Link2,
  type LucideIcon,
  Tag,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS, type CommandName } from '../../../shared/studio/commands';
import { countOf } from '../../../shared/text';
import { idLabel } from '../../../shared/wx/ids';
import { isAvailable, runCommand } from '../../actions/commands';
import { iconEntries } from '../../actions/icon-menu';
import { IdThumb } from '../../pictures/id-thumb';
import { useNavigation } from '../../state/navigation';
import { useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { Menu } from '../../ui/menu';

const SHOWN = 21;
const ACTIONS: [CommandName, LucideIcon][] = [
  ['tag-ids', Tag],
  ['copy-into-theme', CopyPlus],
  ['generate-sizes', Layers],
  ['centre-ids', AlignCenterHorizontal],
  ['alias-id', Link2],
  ['copy-id', Copy],
  ['delete-ids', Trash2],
];

/** A selection of more than one icon, and what can be done to all of it. */
export function Several(): ReactNode {
  const { theme } = useWorkspace();
  const ids = useNavigation((state) => state.selected);
  const shown = ids.slice(0, ids.length > SHOWN ? SHOWN - 1 : SHOWN);
  return (
    <>
      <section className="section">
        <div className="heading">
          <h2 className="title">{countOf(ids.length, 'icon')} selected</h2>
          <Menu entries={iconEntries}>
            <IconButton icon={Ellipsis} label="Icon actions" />
          </Menu>
        </div>
        <div className="selection backdrop">
          {shown.map((id) => (
            <span key={id} title={idLabel(id)}>
              <IdThumb id={id} side={24} />
            </span>
          ))}
          {shown.length < ids.length && <span className="count">+{ids.length - shown.length}</span>}
        </div>
      </section>
      <section className="section" aria-label="Actions">
        {ACTIONS.filter(([name]) => theme || name === 'copy-id').map(([name, icon]) => (
          <Button
            key={name}
            tone="quiet"
            className="wide"
            icon={icon}
            disabled={!isAvailable(name)}
            onClick={() => runCommand(name)}
          >
            {COMMANDS[name].label}
          </Button>
        ))}
        {!theme && <p className="hint">Create or open a theme to edit icons.</p>}
      </section>
    </>
  );
}
