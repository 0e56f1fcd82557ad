import { Grid2x2, ScanEye, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ViewSettings } from '../../../shared/settings';
import type { IdFilter } from '../../../shared/studio/requests';
import { formatScale, MAX_LOGICAL_SIZE } from '../../../shared/wx/request';
import { commandEntries } from '../../actions/commands';
import { openDialog } from '../../state/dialogs';
import { useNavigation } from '../../state/navigation';
import { changeView, useScales, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { scaleChoices } from '../../ui/choices';
import { type Choice, IconButton, SearchField, Select } from '../../ui/controls';
import { clientChoices, SizeField } from '../../ui/fields';
import { Menu, type MenuEntry } from '../../ui/menu';

const COLUMN_CHOICES: Choice<ViewSettings['columns']>[] = [
  { value: 'scales', label: 'By scale' },
  { value: 'clients', label: 'By client' },
  { value: 'all', label: 'Everything' },
];

function moreEntries(): MenuEntry[] {
  const { customScales } = useView.getState();
  return [
    ...commandEntries(['add-id']),
    { label: 'Add a custom scale…', run: () => openDialog({ type: 'add-scale' }) },
    ...customScales.map((scale) => ({
      label: `Remove ${formatScale(scale)}`,
      run: () => changeView({ customScales: customScales.filter((other) => other !== scale) }),
    })),
    ...commandEntries(['-', 'zoom-in', 'zoom-out', 'zoom-reset', '-', 'contact-sheet']),
  ];
}

export function PreviewToolbar(): ReactNode {
  const view = useView();
  const [search, filter] = [
    useNavigation((state) => state.search),
    useNavigation((state) => state.filter),
  ];
  const { layers, clients, app } = useWorkspace();
  const columns = app?.loadsItself ? undefined : view.columns;
  const scales = useScales();
  const filters: Choice<IdFilter | null>[] = [
    { value: null, label: 'All icons' },
    { value: 'missing', label: 'Missing' },
    { value: 'blurry', label: 'Blurry' },
    { value: 'wrong-size', label: 'Wrong size' },
    ...layers.map(({ index, name }) => ({ value: { layer: index }, label: `From ${name}` })),
  ];
  return (
    <div className="toolbar">
      <SearchField
        label="Search IDs"
        value={search}
        onChange={(value) => useNavigation.setState({ search: value })}
      />
      <Select
        label="Show"
        value={filter}
        choices={filters}
        onChange={(value) => useNavigation.setState({ filter: value })}
      />
      <span className="grow" />
      {columns && (
        <Select
          label="Columns"
          value={columns}
          choices={COLUMN_CHOICES}
          onChange={(value) => changeView({ columns: value })}
        />
      )}
      {columns === 'scales' && (
        <Select
          label="Client"
          value={view.client}
          choices={clientChoices([...new Set([...clients, view.client])])}
          onChange={(client) => changeView({ client })}
        />
      )}
      {columns === 'clients' && (
        <Select
          label="Scale"
          value={view.scale}
          choices={scaleChoices([...new Set([...scales, view.scale])])}
          onChange={(scale) => changeView({ scale })}
        />
      )}
      <SizeField
        label="Size"
        title="The size to ask for, at 100%. Leave it empty for the usual one."
        placeholder="Size"
        value={view.size}
        max={MAX_LOGICAL_SIZE}
        onChange={(size) => changeView({ size })}
      />
      <span className="inline tight">
        {view.zoom > 1 && (
          <span className="count" title="Zoom">
            ×{view.zoom}
          </span>
        )}
        <IconButton
          icon={ScanEye}
          label="Apparent size"
          aria-pressed={view.apparentSize}
          onClick={() => changeView({ apparentSize: !view.apparentSize })}
        />
        <IconButton
          icon={Grid2x2}
          label="Checkerboard"
          aria-pressed={view.checkerboard}
          onClick={() => changeView({ checkerboard: !view.checkerboard })}
        />
        <Menu entries={moreEntries}>
          <IconButton icon={SlidersHorizontal} label="More view options" />
        </Menu>
      </span>
    </div>
  );
}
