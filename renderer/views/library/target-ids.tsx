import { type ReactNode, useMemo, useState } from 'react';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { dropTarget } from '../../actions/drops';
import { takeIcon } from '../../actions/take-icon';
import { IdThumb } from '../../pictures/id-thumb';
import { useLibrary } from '../../state/library';
import { revealId, selectCell } from '../../state/navigation';
import { useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { Checkbox } from '../../ui/controls';
import type { MenuEntry } from '../../ui/menu';
import { VirtualList } from '../../ui/virtual-list';

function menuOf(id: ArtId): MenuEntry[] {
  const { selected } = useLibrary.getState();
  return [
    { label: 'Find icons for it', run: () => useLibrary.setState({ search: idLabel(id) }) },
    ...(selected
      ? [{ label: `Use ${selected.label} for it`, run: () => takeIcon(selected, id) }]
      : []),
    '-',
    { label: 'Show in the preview', run: () => revealId(id) },
  ];
}

/** The theme's IDs, to choose the one that an icon is for, or to drop an icon on. */
export function TargetIds({ selected }: { selected: ArtId | undefined }): ReactNode {
  const { ids, owners } = useWorkspace();
  const [onlyLacking, setOnlyLacking] = useState(false);
  const rows = useMemo(
    () =>
      ids
        .map((id, at) => ({ id, owner: owners[at] }))
        .filter(({ owner }) => !onlyLacking || owner !== 0),
    [ids, owners, onlyLacking],
  );
  const select = ({ id }: { id: ArtId }): void =>
    selectCell({ id, client: useView.getState().client, scale: useView.getState().scale });
  return (
    <div className="sidebar flush">
      <div className="list-heading">
        <h2 className="grow clip">Drag an icon onto an ID</h2>
      </div>
      <VirtualList<(typeof rows)[number]>
        label="IDs"
        items={rows}
        keyOf={({ id }) => id}
        rowHeight={34}
        selected={rows.findIndex(({ id }) => id === selected)}
        onSelect={select}
        onActivate={({ id }) => useLibrary.setState({ search: idLabel(id) })}
        menu={({ id }) => menuOf(id)}
        itemProps={({ id }) => ({ title: id, ...dropTarget(id) })}
      >
        {({ id, owner }) => (
          <>
            <IdThumb id={id} side={24} />
            <span className="clip grow">{idLabel(id)}</span>
            {owner !== 0 && <span className="muted">{owner === -1 ? 'Missing' : 'Borrowed'}</span>}
          </>
        )}
      </VirtualList>
      {(onlyLacking || owners.some((owner) => owner !== 0)) && (
        <div className="toolbar below">
          <Checkbox
            label="Only those the theme lacks"
            checked={onlyLacking}
            onChange={setOnlyLacking}
          />
        </div>
      )}
    </div>
  );
}
