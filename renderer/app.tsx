import { type ComponentType, type ReactNode, useEffect, useLayoutEffect } from 'react';
import { bridge } from './bridge';
import { ChecksView } from './checks/checks-view';
import { CompareView } from './compare/compare-view';
import { ContextView } from './context/context-view';
import { Dialogs } from './dialogs/dialogs';
import { LibraryView } from './library/library-view';
import { PaletteView } from './palette/palette-view';
import { PreviewView } from './preview/preview-view';
import { handleShortcut, receiveCommand } from './shell/commands';
import { dropTarget, pasteImages } from './shell/drops';
import { FaultBoundary } from './shell/fault-boundary';
import { Banners, Notices, StatusBar } from './shell/status-bar';
import { TopBar } from './shell/top-bar';
import { useDialog } from './state/dialogs';
import { clearSelection, type Tab, useNavigation } from './state/navigation';
import { useAppearance, useView } from './state/view';
import { useTheme } from './state/workspace';

const VIEWS: Record<Tab, ComponentType> = {
  preview: PreviewView,
  context: ContextView,
  compare: CompareView,
  checks: ChecksView,
  palette: PaletteView,
  library: LibraryView,
};

function useWindowEvents(): void {
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', handleShortcut, stop);
    addEventListener('paste', pasteImages, stop);
    const stopCommands = bridge.on('command', receiveCommand);
    return () => {
      stop.abort();
      stopCommands();
    };
  }, []);
}

export function App(): ReactNode {
  const tab = useNavigation((navigation) => navigation.tab);
  const dialog = useDialog((state) => state.dialog);
  const appearance = useAppearance();
  const checkerboard = useView((view) => view.checkerboard);
  const theme = useTheme();
  const View = VIEWS[tab];
  const [name, folder] = [theme?.document.name, theme?.folder];
  useWindowEvents();
  useLayoutEffect(() => {
    document.documentElement.dataset.appearance = appearance;
    document.documentElement.toggleAttribute('data-checkerboard', checkerboard);
    document.title = name ? `${name} – Artstack` : 'Artstack';
  }, [appearance, checkerboard, name]);
  useEffect(() => (folder ? clearSelection : undefined), [folder]);

  return (
    <div className="app" {...dropTarget()}>
      <TopBar />
      <main>
        <Banners />
        <div className="view">
          <FaultBoundary key={`${tab} ${folder}`}>
            <View />
          </FaultBoundary>
        </div>
      </main>
      <StatusBar />
      <Notices />
      {dialog && <Dialogs dialog={dialog} />}
    </div>
  );
}
