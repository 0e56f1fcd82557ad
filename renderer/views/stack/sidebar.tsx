import type { ReactNode } from 'react';
import { useWorkspace } from '../../state/workspace';
import { LayoutPanel } from './layout-panel';
import { StackPanel } from './stack-panel';
import { StartPanel } from './start-panel';
import { ThemePanel } from './theme-panel';
import { UpgradePanel } from './upgrade-panel';

export function Sidebar(): ReactNode {
  const { theme, app, layers } = useWorkspace();
  return (
    <div className="sidebar">
      {!theme && <StartPanel />}
      {theme?.document.formatVersion === 1 && <UpgradePanel />}
      {app && <LayoutPanel app={app} />}
      {(!app?.loadsItself || layers.length > 1) && <StackPanel />}
      {theme && <ThemePanel document={theme.document} isApp={app !== undefined} />}
    </div>
  );
}
