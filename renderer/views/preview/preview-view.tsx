import { CircleCheck, SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { gtkIconName, idLabel } from '../../../shared/wx/ids';
import { type Column, matrixColumns } from '../../state/columns';
import { addCustomId, useNavigation } from '../../state/navigation';
import { useCall } from '../../state/use-call';
import { useAppearance, useScales, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { searchItems } from '../../ui/search';
import { EmptyState, Pending } from '../../ui/states';
import { Matrix } from './matrix';
import { PreviewToolbar } from './preview-toolbar';

function NoRows({ search }: { search: string }): ReactNode {
  const showAll = (
    <Button onClick={() => useNavigation.setState({ search: '', filter: null })}>
      Show all icons
    </Button>
  );
  if (!search)
    return (
      <EmptyState icon={CircleCheck} title="None here" actions={showAll}>
        No icon fits this filter in these columns.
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
  useEffect(() => {
    const { focus } = useNavigation.getState();
    if (!focus) return;
    const overlap = ({ client, scale }: Column): number =>
      Number(client === focus.client) + Number(scale === focus.scale);
    const [best] = columns.toSorted((a, b) => overlap(b) - overlap(a));
    if (best && overlap(best) < 2)
      useNavigation.setState({ focus: { id: focus.id, client: best.client, scale: best.scale } });
  }, [columns]);
}

function Rows(): ReactNode {
  const [view, workspace, scales] = [useView(), useWorkspace(), useScales()];
  const [search, filter] = [
    useNavigation((state) => state.search.trim()),
    useNavigation((state) => state.filter),
  ];
  const [target, appearance] = [useTarget(), useAppearance()];
  const columns = useMemo(() => matrixColumns(view, workspace, scales), [view, workspace, scales]);
  const scope = {
    clients: [...new Set(columns.map(({ client }) => client))],
    scales: [...new Set(columns.map(({ scale }) => scale))],
  };
  const filtered = useCall(
    'filterIds',
    filter && [{ filter, target, appearance, size: view.size ?? undefined, ...scope }],
    { job: 'filter' },
  );
  const candidates = filter ? filtered.data : workspace.ids;
  const ids = useMemo(
    () =>
      searchItems(
        candidates ?? [],
        search.replace(/^wx_?art_?/i, ''),
        (id) => `${idLabel(id)} ${gtkIconName(id).replace('wxART_', '')}`,
      ),
    [candidates, search],
  );
  useEffect(() => useNavigation.setState({ listed: ids }), [ids]);
  useFocusInView(columns);

  if (!candidates) return <Pending query={filtered} doing="Filtering…" job="filter" />;
  return ids.length > 0 ? <Matrix ids={ids} columns={columns} /> : <NoRows search={search} />;
}

export function PreviewView(): ReactNode {
  return (
    <div className="centre">
      <PreviewToolbar />
      <Rows />
    </div>
  );
}
