import { useDeferredValue, useMemo } from 'react';
import { tagsOf } from '../../../shared/theme/document';
import { type ArtId, gtkIconName, idLabel } from '../../../shared/wx/ids';
import type { Column } from '../../state/columns';
import { useNavigation } from '../../state/navigation';
import { type Query, useCall } from '../../state/use-call';
import { useAppearance, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { searchItems } from '../../ui/search';
import { useFindingsIf } from './badge';

/** The IDs that the filter and the search leave, best matches first. None while the filter is at work. */
export function useListed(columns: readonly Column[]): {
  ids: readonly ArtId[] | undefined;
  filtering: Query<unknown>;
} {
  const [search, filter] = [
    useDeferredValue(useNavigation((state) => state.search.trim())),
    useNavigation((state) => state.filter),
  ];
  const [all, document] = [
    useWorkspace(({ ids }) => ids),
    useWorkspace(({ theme }) => theme?.document),
  ];
  const [target, appearance, size] = [
    useTarget(),
    useAppearance(),
    useView((view) => view.size ?? undefined),
  ];
  const scope = {
    clients: [...new Set(columns.map(({ client }) => client))],
    scales: [...new Set(columns.map(({ scale }) => scale))],
  };
  const isOfTag = typeof filter === 'object' && filter !== null && 'tag' in filter;
  const asked = isOfTag || filter === 'findings' ? null : filter;
  const filtering = useCall(
    'filterIds',
    asked && [{ filter: asked, target, appearance, size, ...scope }],
    { job: 'filter' },
  );
  const findings = useFindingsIf(filter === 'findings');
  const [candidates, tag] = [asked ? filtering.data : all, isOfTag ? filter.tag : undefined];
  const entries = useMemo(
    () =>
      candidates?.map((id) => {
        const tags = document ? tagsOf(document, id) : [];
        const names = `${idLabel(id)} ${gtkIconName(id).replace('wxART_', '')} ${tags.join(' ')}`;
        return { id, tags, names };
      }),
    [candidates, document],
  );
  const ids = useMemo(() => {
    const kept = entries?.filter(
      ({ id, tags }) =>
        (tag === undefined || tags.includes(tag)) && (!findings || findings.has(id)),
    );
    const words = search.replace(/^wx_?art_?/i, '');
    return kept && searchItems(kept, words, ({ names }) => names).map(({ id }) => id);
  }, [entries, search, tag, findings]);
  return { ids, filtering };
}
