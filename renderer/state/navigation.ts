import { create } from 'zustand';
import type { PreviewMode } from '../../shared/settings';
import type { IdFilter } from '../../shared/studio/requests';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import type { ArtRequest } from '../../shared/wx/request';
import { changeView, currentAppearance, currentScales, currentTarget, useView } from './view';
import { useWorkspace } from './workspace';

export const TABS = ['preview', 'context', 'compare', 'checks', 'palette', 'library'] as const;
export type Tab = (typeof TABS)[number];

export interface CellAddress {
  id: ArtId;
  client: ArtClient;
  scale: number;
}

/** The window itself knows which IDs have findings or a tag. */
export type ListFilter = IdFilter | 'findings' | { tag: string };

interface Navigation {
  tab: Tab;
  /** The preview to show for now, in place of the one that is remembered or that suits the theme. */
  mode: PreviewMode | null;
  search: string;
  filter: ListFilter | null;
  /** The IDs that the search and the filter leave, as the preview last listed them. */
  listed: readonly ArtId[];
  /** The cell that the inspector explains. */
  focus: CellAddress | null;
  selected: readonly ArtId[];
}

export const useNavigation = create<Navigation>(() => ({
  tab: 'preview',
  mode: null,
  search: '',
  filter: null,
  listed: [],
  focus: null,
  selected: [],
}));

export function showTab(tab: Tab): void {
  useNavigation.setState({ tab });
}

export function selectCell(cell: CellAddress, how: 'only' | 'toggle' | 'extend' = 'only'): void {
  const { selected, listed } = useNavigation.getState();
  const [from, to] = [listed.indexOf(selected[0] ?? cell.id), listed.indexOf(cell.id)];
  const range = listed.slice(Math.min(from, to), Math.max(from, to) + 1);
  const toggled = selected.includes(cell.id)
    ? selected.filter((id) => id !== cell.id)
    : [...selected, cell.id];
  // The first selected ID is the anchor that a later extension starts from.
  const extended = from < 0 ? [cell.id] : from <= to ? range : range.toReversed();
  const ids = { only: [cell.id], toggle: toggled, extend: extended }[how];
  selectIds(ids, cell);
}

/** Selects IDs. The inspected cell is `near`, or its like for another ID if that one is not among them. */
export function selectIds(ids: readonly ArtId[], near: CellAddress): void {
  const id = ids.includes(near.id) ? near.id : ids.at(-1);
  useNavigation.setState({ selected: ids, focus: id === undefined ? null : { ...near, id } });
}

export function clearSelection(): void {
  useNavigation.setState({ focus: null, selected: [] });
}

/** Drops what belonged to the theme that was open. */
export function forgetPlace(): void {
  useNavigation.setState({ focus: null, selected: [], mode: null, filter: null });
}

/** Goes to an ID in the preview, keeping the client and scale in view. */
export function revealId(id: ArtId): void {
  const { focus, listed } = useNavigation.getState();
  const { client, scale } = focus ?? useView.getState();
  useNavigation.setState({
    tab: 'preview',
    ...(listed.includes(id) ? {} : { search: '', filter: null }),
  });
  selectCell({ id, client, scale });
}

/** Sets the preview up so that it shows exactly this request. */
export function revealRequest({ id, client, scale, size, appearance }: ArtRequest): void {
  const { customScales, hiddenScales } = useView.getState();
  changeView({
    columns: 'scales',
    client,
    size: size ?? null,
    appearance,
    hiddenScales: hiddenScales.filter((hidden) => hidden !== scale),
    customScales: currentScales().includes(scale) ? customScales : [...customScales, scale],
  });
  useNavigation.setState({ tab: 'preview', mode: 'matrix', search: '', filter: null });
  selectCell({ id, client, scale });
}

/** The request and target behind a cell, under the present view settings. */
export function cellQuery(cell: CellAddress): {
  request: ArtRequest;
  target: ReturnType<typeof currentTarget>;
} {
  return {
    request: {
      ...cell,
      size: useView.getState().size ?? undefined,
      appearance: currentAppearance(),
    },
    target: currentTarget(),
  };
}

export function addCustomId(id: ArtId): void {
  const { customIds } = useView.getState();
  if (!useWorkspace.getState().ids.includes(id)) changeView({ customIds: [...customIds, id] });
  revealId(id);
}
