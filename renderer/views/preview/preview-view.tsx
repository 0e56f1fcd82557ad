import { CircleCheck, SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { ArtId } from '../../../shared/wx/ids';
import { usePixelRatio } from '../../pictures/device';
import { type Column, galleryColumn, matrixColumns } from '../../state/columns';
import { addCustomId, selectIds, useNavigation } from '../../state/navigation';
import { usePreviewMode } from '../../state/preview-mode';
import { useScales, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { EmptyState, Pending } from '../../ui/states';
import { leadingFirst, leadingIds } from './arrange';
import { GalleryView } from './gallery-view';
import { Matrix } from './matrix';
import { PreviewToolbar } from './preview-toolbar';
import { useListed } from './use-listed';

function NoRows({ search }: { search: string }): ReactNode {
  const showAll = (
    <Button onClick={() => useNavigation.setState({ search: '', filter: null })}>
      Show all icons
    </Button>
  );
  if (!search)
    return (
      <EmptyState icon={CircleCheck} title="None here" actions={showAll}>
        No icon fits this filter, as the icons are shown now.
      </EmptyState>
    );
  const add = <Button onClick={() => addCustomId(search)}>Add it as a custom ID</Button>;
  return (
    <EmptyState
      icon={SearchX}
      title={`No ID matches “${search}”`}
      actions={
        <>
          {showAll}
          {add}
        </>
      }
    >
      Any text can be an ID, including icon names such as edit-copy and GTK stock IDs such as
      gtk-cdrom.
    </EmptyState>
  );
}

/** Keeps the inspected cell among the columns when the client or the scale changes. */
function useFocusInView(columns: readonly Column[]): void {
  const address = useNavigation(({ focus }) => focus && `${focus.client} ${focus.scale}`);
  useEffect(() => {
    const { focus } = useNavigation.getState();
    if (!focus || !address) return;
    const overlap = ({ client, scale }: Column): number =>
      Number(client === focus.client) + Number(scale === focus.scale);
    const [best] = columns.toSorted((a, b) => overlap(b) - overlap(a));
    if (best && overlap(best) < 2)
      useNavigation.setState({ focus: { id: focus.id, client: best.client, scale: best.scale } });
  }, [columns, address]);
}

/** An action on several icons must not reach any that are no longer listed. */
function useListedSelection(ids: readonly ArtId[] | undefined): void {
  useEffect(() => {
    const { selected, focus } = useNavigation.getState();
    if (!ids || !focus || selected.length < 2) return;
    const listed = new Set(ids);
    const kept = selected.filter((id) => listed.has(id));
    if (kept.length < selected.length) selectIds(kept, focus);
  }, [ids]);
}

function Icons(): ReactNode {
  const [view, workspace, scales] = [useView(), useWorkspace(), useScales()];
  const [mode, ratio] = [usePreviewMode(), usePixelRatio()];
  const search = useNavigation((state) => state.search.trim());
  const columns = useMemo(
    () =>
      mode === 'gallery'
        ? [galleryColumn(view, workspace, ratio)]
        : matrixColumns(view, workspace, scales),
    [mode, view, workspace, scales, ratio],
  );
  const { ids: found, filtering } = useListed(columns);
  const leading = useMemo(() => leadingIds(workspace), [workspace]);
  const ids = useMemo(() => leadingFirst(found ?? [], leading), [found, leading]);
  // The gallery lists them in an order of its own.
  const isArranged = mode === 'gallery' && ids.length > 0;
  useEffect(() => {
    if (!isArranged) useNavigation.setState({ listed: ids });
  }, [ids, isArranged]);
  useFocusInView(columns);
  useListedSelection(found);

  if (!found) return <Pending query={filtering} doing="Filtering…" job="filter" />;
  if (isArranged) return <GalleryView ids={ids} leading={leading} column={columns[0] as Column} />;
  return ids.length > 0 ? <Matrix ids={ids} columns={columns} /> : <NoRows search={search} />;
}

export function PreviewView(): ReactNode {
  return (
    <div className="centre">
      <PreviewToolbar />
      <Icons />
    </div>
  );
}
