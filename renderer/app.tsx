import { type ComponentType, type ReactNode, useEffect, useLayoutEffect } from 'react';
import { handleShortcut, receiveCommand } from './actions/commands';
import { dropTarget, pasteImages } from './actions/drops';
import { copySelection } from './actions/take-out';
import { bridge } from './bridge';
import { Dialogs } from './dialogs/dialogs';
import { FaultBoundary } from './shell/fault-boundary';
import { LeanBanner } from './shell/lean-banner';
import { Notices, StatusBar } from './shell/status-bar';
import { TopBar } from './shell/top-bar';
import { useDialog } from './state/dialogs';
import { forgetPlace, type Tab, useNavigation } from './state/navigation';
import { useAppearance, useView } from './state/view';
import { useTheme } from './state/workspace';
import { Banners } from './ui/banners';
import { Panels } from './ui/panels';
import { ChecksView } from './views/checks/checks-view';
import { CompareView } from './views/compare/compare-view';
import { ContextView } from './views/context/context-view';
import { Inspector } from './views/inspector/inspector';
import { LibraryView } from './views/library/library-view';
import { PaletteView } from './views/palette/palette-view';
import { PreviewView } from './views/preview/preview-view';
import { Sidebar } from './views/stack/sidebar';
import { FirstScreen } from './views/start/first-screen';

function PreviewTab(): ReactNode {
  return (
    <Panels name="preview" left={<Sidebar />} right={<Inspector />}>
      <PreviewView />
    </Panels>
  );
}

const VIEWS: Record<Tab, ComponentType> = {
  preview: PreviewTab,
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
    addEventListener('copy', copySelection, stop);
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
  useEffect(() => (folder ? forgetPlace : undefined), [folder]);

  return (
    <div className="app" {...dropTarget()}>
      <TopBar />
      <main>
        <Banners />
        <LeanBanner />
        {tab === 'preview' && <FirstScreen />}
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
