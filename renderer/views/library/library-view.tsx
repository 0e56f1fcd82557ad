import { Images, MousePointerClick, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { create } from 'zustand';
import { countOf } from '../../../shared/text';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { dragLibraryIcon, dropTarget } from '../../actions/drops';
import { call } from '../../bridge';
import { IdThumb } from '../../pictures/id-thumb';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { selectCell, useNavigation } from '../../state/navigation';
import { attempt } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { useAppearance, useView } from '../../state/view';
import { edit, useWorkspace } from '../../state/workspace';
import { Button, SearchField, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { searchItems } from '../../ui/search';
import { EmptyState, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { NamePanel } from './name-panel';

const useLibrary = create<{ theme?: string; search: string; name?: string }>(() => ({
  search: '',
}));

async function openFolder(): Promise<void> {
  const theme = await call('pickFolder', { title: 'Choose the folder that holds index.theme' });
  if (theme) useLibrary.setState({ theme });
}

function TargetIds({ selected }: { selected: ArtId | undefined }): ReactNode {
  const { ids, owners } = useWorkspace();
  const select = (id: ArtId): void =>
    selectCell({ id, client: useView.getState().client, scale: useView.getState().scale });
  return (
    <div className="sidebar flush">
      <h2 className="list-heading">Drag an icon onto an ID</h2>
      <VirtualList<ArtId>
        label="IDs"
        items={ids}
        keyOf={(id) => id}
        rowHeight={34}
        selected={ids.indexOf(selected ?? '')}
        onSelect={select}
        itemProps={dropTarget}
      >
        {(id, at) => (
          <>
            <IdThumb id={id} side={24} />
            <span className="clip grow">{idLabel(id)}</span>
            {owners[at] !== 0 && (
              <span className="muted">{owners[at] === -1 ? 'Missing' : 'Borrowed'}</span>
            )}
          </>
        )}
      </VirtualList>
    </div>
  );
}

export function LibraryView(): ReactNode {
  const installed = useCall('listIconThemes', [], { live: false });
  const state = useLibrary();
  const isEditing = useWorkspace((workspace) => workspace.theme !== null);
  const id = useNavigation((navigation) => navigation.focus?.id);
  const [side, appearance] = [useThumbSide(32), useAppearance()];
  const themes = installed.data?.themes.map(({ name }) => name) ?? [];
  const theme = state.theme ?? themes.find((name) => name === installed.data?.current) ?? themes[0];
  const listing = useCall('listIconNames', theme ? [theme] : null, { live: false });
  const all = useMemo(() => (listing.data ? listing.data.split('\n') : []), [listing.data]);
  const search = useDeferredValue(state.search);
  const names = useMemo(() => searchItems(all, search, String), [all, search]);
  const chooseFolder = <Button onClick={() => attempt(openFolder())}>Other folder…</Button>;

  if (!installed.data) return <Pending query={installed} doing="Looking for icon themes…" />;
  if (!theme)
    return (
      <EmptyState icon={Images} title="No icon themes are installed" actions={chooseFolder}>
        You can still browse any freedesktop icon theme from its folder.
      </EmptyState>
    );
  const tiles = (): ReactNode => {
    if (listing.isLoading || listing.error)
      return <Pending query={listing} doing={`Reading ${baseName(theme)}…`} />;
    if (names.length === 0)
      return (
        <EmptyState icon={SearchX} title="No name matches">
          Try fewer words, or another theme.
        </EmptyState>
      );
    return (
      <VirtualList
        subject={search}
        className="tiles backdrop"
        label="Icon names"
        items={names}
        keyOf={(name) => name}
        rowHeight={92}
        tileWidth={104}
        selected={names.indexOf(state.name ?? '')}
        onSelect={(name) => useLibrary.setState({ name })}
        onActivate={(name) =>
          isEditing && id !== undefined && edit({ type: 'take-from-library', theme, name, id })
        }
        itemProps={(name) => ({
          title: name,
          draggable: true,
          onDragStart: (event) => dragLibraryIcon(event, theme, name),
        })}
      >
        {(name) => (
          <>
            <Thumb of={{ kind: 'library', theme, name, side, appearance }} box={32} />
            <span className="tile-name">{name}</span>
          </>
        )}
      </VirtualList>
    );
  };
  return (
    <>
      {isEditing && <TargetIds selected={id} />}
      <div className="centre">
        <div className="toolbar">
          <SearchField
            label="Search names"
            value={state.search}
            onChange={(value) => useLibrary.setState({ search: value })}
          />
          <Select
            label="Icon theme"
            value={theme}
            choices={[...new Set([...themes, theme])].map((value) => ({
              value,
              label: baseName(value),
            }))}
            onChange={(value) => useLibrary.setState({ theme: value })}
          />
          {chooseFolder}
          <span className="grow" />
          {!listing.isLoading && <span className="muted">{countOf(names.length, 'name')}</span>}
        </div>
        {tiles()}
      </div>
      <section className="sidebar right" aria-label="Icon">
        {state.name ? (
          <NamePanel theme={theme} themes={themes} name={state.name} id={id} />
        ) : (
          <EmptyState icon={MousePointerClick} title="Select an icon">
            See how each installed theme draws it.
          </EmptyState>
        )}
      </section>
    </>
  );
}
