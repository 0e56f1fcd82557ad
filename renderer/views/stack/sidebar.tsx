import type { ReactNode } from 'react';
import { useTheme } from '../../state/workspace';
import { StackPanel } from './stack-panel';
import { StartPanel } from './start-panel';
import { ThemePanel } from './theme-panel';

export function Sidebar(): ReactNode {
  const theme = useTheme();
  return (
    <div className="sidebar">
      {!theme && <StartPanel />}
      <StackPanel />
      {theme && <ThemePanel document={theme.document} />}
    </div>
  );
}
