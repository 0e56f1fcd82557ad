import type { PreviewMode, ViewSettings } from '../../shared/settings';
import type { Workspace } from '../../shared/studio/replies';
import { isStandardId } from '../../shared/wx/ids';
import { useNavigation } from './navigation';
import { changeView, useView } from './view';
import { ownIds, useWorkspace } from './workspace';

/** With this many icons beyond the standard IDs, a theme or an app opens on the gallery. */
const LARGE = 30;
const MAX_REMEMBERED = 20;

const suited: WeakMap<Workspace, PreviewMode> = new WeakMap();

function suitedMode(workspace: Workspace): PreviewMode {
  const mode =
    suited.get(workspace) ??
    (ownIds(workspace).filter((id) => !isStandardId(id)).length >= LARGE ? 'gallery' : 'matrix');
  suited.set(workspace, mode);
  return mode;
}

function modeOf(workspace: Workspace, previews: ViewSettings['previews']): PreviewMode {
  const open = workspace.theme?.folder ?? '';
  return previews.find(({ folder }) => folder === open)?.mode ?? suitedMode(workspace);
}

export function usePreviewMode(): PreviewMode {
  const previews = useView((view) => view.previews);
  const usual = useWorkspace((workspace) => modeOf(workspace, previews));
  return useNavigation(({ mode }) => mode) ?? usual;
}

export function currentPreviewMode(): PreviewMode {
  const { mode } = useNavigation.getState();
  return mode ?? modeOf(useWorkspace.getState(), useView.getState().previews);
}

/** Shows the gallery or the matrix, and opens this folder on it from now on. */
export function choosePreviewMode(mode: PreviewMode): void {
  const folder = useWorkspace.getState().theme?.folder ?? '';
  const others = useView.getState().previews.filter((other) => other.folder !== folder);
  changeView({ previews: [{ folder, mode }, ...others].slice(0, MAX_REMEMBERED) });
  useNavigation.setState({ tab: 'preview', mode: null });
}
