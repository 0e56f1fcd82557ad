import { CaseSensitive, Contrast } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { ViewSettings } from '../../../shared/settings';
import { countOf } from '../../../shared/text';
import type { ArtId } from '../../../shared/wx/ids';
import { formatScale } from '../../../shared/wx/request';
import type { Column } from '../../state/columns';
import { useNavigation } from '../../state/navigation';
import { useCall } from '../../state/use-call';
import { changeView, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { type Choice, IconButton, Select } from '../../ui/controls';
import { Pending } from '../../ui/states';
import { groupIds, sortIds } from './arrange';
import { useFindingsIf, weightOf } from './badge';
import { Gallery } from './gallery';

const GROUPS: Choice<ViewSettings['galleryGroups']>[] = [
  { value: 'none', label: 'No groups' },
  { value: 'folder', label: 'By folder' },
  { value: 'tag', label: 'By tag' },
];
const ORDERS: Choice<ViewSettings['galleryOrder']>[] = [
  { value: 'usual', label: 'Usual order' },
  { value: 'name', label: 'By name' },
  { value: 'size', label: 'Smallest first' },
  { value: 'changed', label: 'Newest first' },
  { value: 'findings', label: 'Worst first' },
];

function Foot({ count, column }: { count: number; column: Column }): ReactNode {
  const { galleryGroups, galleryOrder, galleryNames, galleryBoth } = useView();
  const selected = useNavigation((state) => state.selected.length);
  const parts = [
    selected > 1 ? `${selected} of ${count} selected` : countOf(count, 'icon'),
    [column.subtitle, formatScale(column.scale)].filter(Boolean).join(' at '),
  ];
  return (
    <div className="gallery-foot">
      <span className="count clip grow">{parts.join(' · ')}</span>
      <Select
        label="Group"
        value={galleryGroups}
        choices={GROUPS}
        onChange={(value) => changeView({ galleryGroups: value })}
      />
      <Select
        label="Sort"
        value={galleryOrder}
        choices={ORDERS}
        onChange={(value) => changeView({ galleryOrder: value })}
      />
      <span className="inline tight">
        <IconButton
          icon={CaseSensitive}
          label="Names"
          aria-pressed={galleryNames}
          onClick={() => changeView({ galleryNames: !galleryNames })}
        />
        <IconButton
          icon={Contrast}
          label="On light and dark"
          aria-pressed={galleryBoth}
          onClick={() => changeView({ galleryBoth: !galleryBoth })}
        />
      </span>
    </div>
  );
}

/** The listed IDs, sorted and grouped, over the controls that arrange them. */
export function GalleryView({
  ids,
  leading,
  column,
}: {
  ids: readonly ArtId[];
  leading: ReadonlySet<ArtId>;
  column: Column;
}): ReactNode {
  const { galleryGroups: groups, galleryOrder: order } = useView();
  const { theme, app } = useWorkspace();
  const needsFacts = groups === 'folder' || order === 'size' || order === 'changed';
  const query = useCall('getIconFacts', needsFacts ? [{ withTimes: order === 'changed' }] : null);
  const facts = useMemo(() => new Map(query.data?.map((one) => [one.id, one])), [query.data]);
  // Until the facts are there, the icons stay up as they were.
  const isWaiting = needsFacts && !query.data;
  const findings = useFindingsIf(order === 'findings');
  const sections = useMemo(() => {
    const sorted = sortIds(ids, order, facts, (id) => weightOf(findings?.get(id)));
    return groupIds(
      sorted,
      isWaiting && groups === 'folder' ? 'none' : groups,
      { theme, app },
      leading,
      facts,
    );
  }, [ids, order, facts, findings, groups, isWaiting, theme, app, leading]);
  useEffect(
    () => useNavigation.setState({ listed: [...new Set(sections.flatMap((one) => one.ids))] }),
    [sections],
  );
  return (
    <>
      {query.error ? (
        <Pending query={query} doing="Arranging…" />
      ) : (
        <Gallery sections={sections} column={column} order={order} isWaiting={isWaiting} />
      )}
      <Foot count={ids.length} column={column} />
    </>
  );
}
