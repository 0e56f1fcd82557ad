import { MousePointerClick, SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { setOfSource, setSource } from '../../../shared/sets/bundled';
import { type LibraryIcon, unpackResults } from '../../../shared/sets/library';
import type { ArtId } from '../../../shared/wx/ids';
import { dragLibraryIcon } from '../../actions/drops';
import { takeIcon } from '../../actions/take-icon';
import { LibraryThumb } from '../../sets/library-thumb';
import { ownSetFirst, sourceTitle, useLibrary, useOwnSet } from '../../state/library';
import { useNavigation } from '../../state/navigation';
import { useCall } from '../../state/use-call';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { Panels } from '../../ui/panels';
import { EmptyState, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { freeIdFor, iconMenu } from './icon-actions';
import { LibraryToolbar } from './library-toolbar';
import { NamePanel } from './name-panel';
import { SetIconPanel } from './set-icon-panel';
import { TargetIds } from './target-ids';
import './library.css';

/** The same for each of an icon's styles. */
const keyOf = ({ source, label }: LibraryIcon): string => `${source} ${label}`;

function Tiles({ icons, id }: { icons: LibraryIcon[]; id: ArtId | undefined }): ReactNode {
  const { search, source, selected } = useLibrary();
  const isEditing = useWorkspace((workspace) => workspace.theme !== null);
  const isSelected = ({ source: from, label }: LibraryIcon): boolean =>
    label === selected?.label && from === selected.source;
  const inStyle = (icon: LibraryIcon): LibraryIcon =>
    selected && isSelected(icon) ? selected : icon;
  if (icons.length === 0)
    return (
      <EmptyState
        icon={SearchX}
        title="No icon matches"
        actions={
          source !== null && (
            <Button onClick={() => useLibrary.setState({ source: null })}>Search everywhere</Button>
          )
        }
      >
        Try another word for it, or say what the picture shows.
      </EmptyState>
    );
  return (
    <VirtualList
      subject={`${source} ${search}`}
      className="tiles library-tiles backdrop"
      label="Icon names"
      items={icons}
      keyOf={keyOf}
      rowHeight={source === null ? 96 : 84}
      tileWidth={96}
      selected={icons.findIndex(isSelected)}
      onSelect={(icon) => useLibrary.setState({ selected: inStyle(icon) })}
      onActivate={(icon) => isEditing && takeIcon(inStyle(icon), id ?? freeIdFor(icon))}
      menu={(icon) => iconMenu(inStyle(icon))}
      itemProps={(icon) => ({
        title: icon.label,
        draggable: true,
        onDragStart: (event) => dragLibraryIcon(event, icon.source, inStyle(icon).name),
      })}
    >
      {(icon) => (
        <>
          <LibraryThumb source={icon.source} name={inStyle(icon).name} side={32} />
          <span className="library-caption">
            <span className="tile-name">{icon.label}</span>
            {source === null && (
              <span className="tile-label muted clip">{sourceTitle(icon.source)}</span>
            )}
          </span>
        </>
      )}
    </VirtualList>
  );
}

function Selected({ themes, id }: { themes: readonly string[]; id: ArtId | undefined }): ReactNode {
  const icon = useLibrary((library) => library.selected);
  if (!icon)
    return (
      <EmptyState icon={MousePointerClick} title="Select an icon">
        See its sizes and styles, and add it to your theme.
      </EmptyState>
    );
  const set = setOfSource(icon.source);
  return set === undefined ? (
    <NamePanel key={keyOf(icon)} icon={icon} themes={themes} id={id} />
  ) : (
    <SetIconPanel key={keyOf(icon)} icon={icon} set={set} id={id} />
  );
}

export function LibraryView(): ReactNode {
  const installed = useCall('listIconThemes', [], { live: false });
  const { search, source, opened } = useLibrary();
  const isEditing = useWorkspace((workspace) => workspace.theme !== null);
  const id = useNavigation((navigation) => navigation.focus?.id);
  const current = installed.data?.current;
  const themes = (installed.data?.themes ?? [])
    .map(({ name }) => name)
    .sort((a, b) => Number(b === current) - Number(a === current));
  const all = [
    ...new Set([...ownSetFirst(useOwnSet()).map(setSource), ...opened.keys(), ...themes]),
  ];
  // An installed theme's thousands of names are listed once there is something to look for.
  const everywhere = search.trim() === '' ? all.filter((one) => !themes.includes(one)) : all;
  const sources = source === null ? everywhere : [source];
  const query = useCall('searchLibrary', [{ search: search.slice(0, 1000), sources }], {
    live: false,
  });
  const icons = useMemo(() => query.data && unpackResults(query.data), [query.data]);
  const faults = [
    ...(query.data?.problems.map(({ message }) => message) ?? []),
    installed.error ?? [],
  ].flat();

  return (
    <Panels
      name="library"
      left={isEditing && <TargetIds selected={id} />}
      right={
        <section className="sidebar right" aria-label="Icon">
          <Selected themes={themes} id={id} />
        </section>
      }
    >
      <div className="centre" aria-busy={query.isLoading}>
        <LibraryToolbar sources={all} count={icons?.length} />
        {faults.map((fault) => (
          <p key={fault} className="strip warn" role="alert">
            Not searched: {fault}
          </p>
        ))}
        {icons ? (
          <Tiles icons={icons} id={id} />
        ) : (
          <Pending query={query} doing="Reading the icons…" />
        )}
      </div>
    </Panels>
  );
}
