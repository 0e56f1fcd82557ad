import {
  ChevronDown,
  Download,
  Moon,
  PanelLeft,
  PanelRight,
  Redo2,
  Sun,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../shared/studio/commands';
import { commandEntries, runCommand, shortcutOf } from '../actions/commands';
import { call } from '../bridge';
import { showTab, TABS, useNavigation } from '../state/navigation';
import { attempt } from '../state/notices';
import { type Side, togglePanel, usePanel, useShownPanels } from '../state/panels';
import { changeView, choosePort, useAppearance, useTarget } from '../state/view';
import { useTheme } from '../state/workspace';
import { PORT_CHOICES, VERSION_CHOICES } from '../ui/choices';
import { Button, IconButton, Segmented, Select } from '../ui/controls';
import { Menu } from '../ui/menu';

function PanelToggle({ side }: { side: Side }): ReactNode {
  const key = useShownPanels((shown) => shown[side]);
  const label = `${usePanel(key).folded ? 'Unfold' : 'Fold'} the ${side} panel`;
  return (
    <IconButton
      icon={side === 'left' ? PanelLeft : PanelRight}
      label={label}
      title={`${label} (${shortcutOf(`toggle-${side}`)})`}
      disabled={!key}
      onClick={() => togglePanel(side)}
    />
  );
}

export function TopBar(): ReactNode {
  const theme = useTheme();
  const current = useNavigation((navigation) => navigation.tab);
  const { platform, wx } = useTarget();
  const entries = (): ReturnType<typeof commandEntries> =>
    commandEntries([
      'new-theme',
      'open-theme',
      'open-app',
      'open-pack',
      '-',
      'import-files',
      'import-folder',
      'send-to-app',
      'contact-sheet',
      '-',
      'theme-settings',
      'earlier-drawings',
      'reveal-theme',
      'close-theme',
      '-',
      'command-palette',
    ]);
  return (
    <header className="top-bar">
      <h1>
        <Menu entries={entries}>
          <Button tone="quiet" title={theme?.folder}>
            <span className="clip">{theme?.document.name ?? 'Artstack'}</span>
            <ChevronDown size={13} />
          </Button>
        </Menu>
      </h1>
      <nav aria-label="Views">
        {TABS.map((tab) => (
          <button
            key={tab}
            type="button"
            aria-current={tab === current ? 'page' : undefined}
            onClick={() => showTab(tab)}
          >
            {COMMANDS[`view-${tab}`].label}
          </button>
        ))}
      </nav>
      <span className="grow" />
      {theme && (
        <span className="inline tight">
          <IconButton
            icon={Undo2}
            label={`Undo${theme.undoLabel ? `: ${theme.undoLabel}` : ''}`}
            disabled={!theme.undoLabel}
            onClick={() => attempt(call('undo'))}
          />
          <IconButton
            icon={Redo2}
            label={`Redo${theme.redoLabel ? `: ${theme.redoLabel}` : ''}`}
            disabled={!theme.redoLabel}
            onClick={() => attempt(call('redo'))}
          />
        </span>
      )}
      <Select label="Port" value={platform} choices={PORT_CHOICES} onChange={choosePort} />
      <Select
        label="wx version"
        value={wx}
        choices={VERSION_CHOICES}
        onChange={(value) => changeView({ wx: value })}
      />
      <Segmented
        label="Appearance"
        value={useAppearance()}
        choices={[
          { value: 'light', label: 'Light', icon: Sun },
          { value: 'dark', label: 'Dark', icon: Moon },
        ]}
        onChange={(appearance) => changeView({ appearance })}
      />
      <span className="inline tight">
        <PanelToggle side="left" />
        <PanelToggle side="right" />
      </span>
      {theme && (
        <Button tone="primary" icon={Download} onClick={() => runCommand('export')}>
          Export…
        </Button>
      )}
    </header>
  );
}
