import {
  type ComponentType,
  lazy,
  type ReactNode,
  Suspense,
  useEffect,
  useLayoutEffect,
} from 'react';
import { bridge } from './bridge';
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

// Only the preview is needed to open the window; the rest load when first shown.
const VIEWS: Record<Tab, ComponentType> = {
  preview: PreviewView,
  context: lazy(async () => ({ default: (await import('./context/context-view')).ContextView })),
  compare: lazy(async () => ({ default: (await import('./compare/compare-view')).CompareView })),
  checks: lazy(async () => ({ default: (await import('./checks/checks-view')).ChecksView })),
  palette: lazy(async () => ({ default: (await import('./palette/palette-view')).PaletteView })),
  library: lazy(async () => ({ default: (await import('./library/library-view')).LibraryView })),
};
const Dialogs = lazy(async () => ({ default: (await import('./dialogs/dialogs')).Dialogs }));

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
            <Suspense>
              <View />
            </Suspense>
          </FaultBoundary>
        </div>
      </main>
      <StatusBar />
      <Notices />
      <Suspense>{dialog && <Dialogs dialog={dialog} />}</Suspense>
    </div>
  );
}
