import { Grid2x2, LayoutGrid, ScanEye, SlidersHorizontal, Table2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { PreviewMode, ViewSettings } from '../../../shared/settings';
import { MAX_LOGICAL_SIZE } from '../../../shared/wx/request';
import { type ListFilter, useNavigation } from '../../state/navigation';
import { choosePreviewMode, usePreviewMode } from '../../state/preview-mode';
import { allTags } from '../../state/tags';
import { changeView, useScales, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { scaleChoices } from '../../ui/choices';
import { type Choice, IconButton, SearchField, Segmented, Select } from '../../ui/controls';
import { clientChoices, SizeField } from '../../ui/fields';
import { Menu } from '../../ui/menu';
import { optionEntries } from './menus';

const COLUMN_CHOICES: Choice<ViewSettings['columns']>[] = [
  { value: 'scales', label: 'By scale' },
  { value: 'clients', label: 'By client' },
  { value: 'all', label: 'Everything' },
];

const MODE_CHOICES: Choice<PreviewMode>[] = [
  { value: 'gallery', label: 'Gallery', icon: LayoutGrid },
  { value: 'matrix', label: 'Matrix', icon: Table2 },
];

export function PreviewToolbar(): ReactNode {
  const view = useView();
  const [search, filter] = [
    useNavigation((state) => state.search),
    useNavigation((state) => state.filter),
  ];
  const { layers, clients, app, theme } = useWorkspace();
  const mode = usePreviewMode();
  const columns = app?.loadsItself ? undefined : mode === 'gallery' ? 'scales' : view.columns;
  const tags = useMemo(() => allTags(theme?.document), [theme]);
  // The tag that is filtered by stays a choice when its last icon loses it.
  const chosenTag = typeof filter === 'object' && filter && 'tag' in filter ? [filter.tag] : [];
  const scales = useScales();
  const filters: Choice<ListFilter | null>[] = [
    { value: null, label: 'All icons' },
    ...(theme ? [{ value: 'findings' as const, label: 'With findings' }] : []),
    { value: 'missing', label: 'Missing' },
    { value: 'blurry', label: 'Blurry' },
    { value: 'wrong-size', label: 'Wrong size' },
    ...layers.map(({ index, name }) => ({ value: { layer: index }, label: `From ${name}` })),
    ...[...new Set([...tags, ...chosenTag])].map((tag) => ({
      value: { tag },
      label: `Tagged ${tag}`,
    })),
  ];
  return (
    <div className="toolbar preview-bar">
      <Segmented label="Show as" value={mode} choices={MODE_CHOICES} onChange={choosePreviewMode} />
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
      {columns && mode === 'matrix' && (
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
        {mode === 'matrix' && (
          <IconButton
            icon={ScanEye}
            label="Apparent size"
            aria-pressed={view.apparentSize}
            onClick={() => changeView({ apparentSize: !view.apparentSize })}
          />
        )}
        <IconButton
          icon={Grid2x2}
          label="Checkerboard"
          aria-pressed={view.checkerboard}
          onClick={() => changeView({ checkerboard: !view.checkerboard })}
        />
        <Menu entries={optionEntries}>
          <IconButton icon={SlidersHorizontal} label="More view options" />
        </Menu>
      </span>
    </div>
  );
}
