import { create } from 'zustand';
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

interface Navigation {
  tab: Tab;
  search: string;
  filter: IdFilter | null;
  /** The IDs that the search and the filter leave, as the matrix last listed them. */
  listed: readonly ArtId[];
  /** The cell that the inspector explains. */
  focus: CellAddress | null;
  selected: readonly ArtId[];
}

export const useNavigation = create<Navigation>(() => ({
  tab: 'preview',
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
  useNavigation.setState({
    focus: cell,
    selected: { only: [cell.id], toggle: toggled, extend: extended }[how],
  });
}

export function clearSelection(): void {
  useNavigation.setState({ focus: null, selected: [] });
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
  const { customScales } = useView.getState();
  changeView({
    columns: 'scales',
    client,
    size: size ?? null,
    appearance,
    customScales: currentScales().includes(scale) ? customScales : [...customScales, scale],
  });
  useNavigation.setState({ tab: 'preview', search: '', filter: null });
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
