import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { MENUS } from '../../../shared/studio/commands';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { commandEntries, isAvailable, runCommand } from '../../actions/commands';
import { dropTarget } from '../../actions/drops';
import { usePixelRatio } from '../../pictures/device';
import type { Column } from '../../state/columns';
import { clearSelection, selectCell, useNavigation } from '../../state/navigation';
import { useAppearance, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { RightClickMenu } from '../../ui/menu';
import { indexAfterKey, useClientSize } from '../../ui/use-size';
import { Cell, type CellLook, FOCUSED_CELL } from './cell';

const NAME_WIDTH = 148;
const HEADER_HEIGHT = 40;
const CELL_PADDING = 12;
/** In apparent-size mode a DIP covers this many CSS pixels, so that a 100 % pixel can be made out. */
const APPARENT_DIP = 2;

function RowHeader({ id }: { id: ArtId }): ReactNode {
  const origin = useWorkspace(({ ids, owners, layers, theme }) => {
    const owner = layers[owners[ids.indexOf(id)] ?? -1];
    const aliases = theme?.document.aliases ?? {};
    if (owner?.kind === 'theme')
      return Object.hasOwn(aliases, id) ? `Alias of ${idLabel(aliases[id] as ArtId)}` : '';
    return owner?.name ?? 'Missing';
  });
  return (
    <div role="rowheader" className="name stacked" style={{ width: NAME_WIDTH }} title={id}>
      <span className="clip">{idLabel(id)}</span>
      {origin && <span className="clip muted">{origin}</span>}
    </div>
  );
}

export function Matrix({
  ids,
  columns,
}: {
  ids: readonly ArtId[];
  columns: readonly Column[];
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const room = useClientSize(scroller);
  const ratio = usePixelRatio();
  const { size, zoom, apparentSize, columns: mode } = useView();
  const [target, appearance] = [useTarget(), useAppearance()];
  const [focus, selected] = [
    useNavigation((state) => state.focus),
    useNavigation((state) => state.selected),
  ];
  const look = useMemo<CellLook>(
    () => ({
      target,
      appearance,
      size: size ?? undefined,
      zoom,
      ratio,
      pixelsPerDip: apparentSize ? APPARENT_DIP * zoom * ratio : undefined,
    }),
    [target, appearance, size, zoom, apparentSize, ratio],
  );

  const sides = columns.map(({ logicalSide, scale }) =>
    Math.ceil((logicalSide * (look.pixelsPerDip ?? scale * zoom)) / ratio),
  );
  const needed = sides.map((side) => Math.max(mode === 'scales' ? 52 : 76, side + CELL_PADDING));
  const spare = Math.max(
    0,
    Math.floor(
      (room.width - NAME_WIDTH - needed.reduce((sum, width) => sum + width, 0)) / columns.length,
    ),
  );
  const widths = needed.map((width) => width + spare);
  const rowHeight = Math.max(44, Math.max(...sides) + CELL_PADDING);
  const common = { getScrollElement: () => scroller.current, overscan: 1, useFlushSync: false };
  const rows = useVirtualizer({
    ...common,
    count: ids.length,
    estimateSize: () => rowHeight,
    paddingStart: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
  });
  const across = useVirtualizer({
    ...common,
    horizontal: true,
    count: columns.length,
    estimateSize: (at) => widths[at] as number,
    paddingStart: NAME_WIDTH,
    scrollPaddingStart: NAME_WIDTH,
  });
  const layout = `${rowHeight} ${widths}`;
  useLayoutEffect(() => {
    for (const virtualizer of layout ? [rows, across] : []) virtualizer.measure();
  }, [layout, rows, across]);

  const focusRow = focus ? ids.indexOf(focus.id) : -1;
  const focusColumn = columns.findIndex(
    ({ client, scale }) => client === focus?.client && scale === focus.scale,
  );
  useEffect(() => {
    // A new row height moves every row, so the inspected one has to be found again.
    if (focusRow >= 0 && rowHeight > 0) rows.scrollToIndex(focusRow);
    if (focusColumn >= 0) across.scrollToIndex(focusColumn);
  }, [focusRow, focusColumn, rowHeight, rows, across]);

  const select = (row: number, column: number, how?: Parameters<typeof selectCell>[1]): void => {
    const { client, scale } = columns[Math.min(columns.length - 1, Math.max(0, column))] as Column;
    selectCell({ id: ids[Math.max(0, row)] as ArtId, client, scale }, how);
  };
  const editPixels = (): void => void (isAvailable('edit-pixels') && runCommand('edit-pixels'));
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = indexAfterKey(
      event.key,
      focusRow,
      ids.length,
      1,
      Math.floor(room.height / rowHeight),
    );
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (row !== undefined) select(row, focusColumn, event.shiftKey ? 'extend' : 'only');
    else if (sideways) select(focusRow, focusColumn + sideways);
    else if (event.key === 'Enter') editPixels();
    else if (event.key === 'Escape') clearSelection();
    else return;
    event.preventDefault();
  };
  const onMouseDown = (event: MouseEvent, row: number): void => {
    if (event.button === 2 && selected.includes(ids[row] as ArtId)) return;
    const column = (event.target as Element).closest<HTMLElement>('[data-column]')?.dataset.column;
    select(
      row,
      Number(column ?? focusColumn),
      event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : 'only',
    );
  };

  const shownColumns = across.getVirtualItems();
  const shownRows = rows.getVirtualItems();
  const lead = <div style={{ width: (shownColumns[0]?.start ?? NAME_WIDTH) - NAME_WIDTH }} />;
  const isFocusShown =
    shownRows.some(({ index }) => index === focusRow) &&
    shownColumns.some(({ index }) => index === focusColumn);
  // A virtual grid cannot be a <table>, so it takes the table's roles instead.
  const grid = {
    role: 'grid',
    tabIndex: 0,
    onKeyDown,
    'aria-label': 'Icons',
    'aria-multiselectable': true,
    'aria-rowcount': ids.length + 1,
    'aria-colcount': columns.length + 1,
    'aria-activedescendant': isFocusShown ? FOCUSED_CELL : undefined,
  };
  return (
    <RightClickMenu entries={() => commandEntries(MENUS.Icon)}>
      <div ref={scroller} className="matrix backdrop" {...grid}>
        <div style={{ height: rows.getTotalSize(), width: across.getTotalSize() }}>
          <div role="row" aria-rowindex={1} className="row head" style={{ height: HEADER_HEIGHT }}>
            <div role="columnheader" className="name stacked" style={{ width: NAME_WIDTH }}>
              ID
            </div>
            {lead}
            {shownColumns.map(({ index }) => (
              <div
                key={index}
                role="columnheader"
                className="stacked"
                style={{ width: widths[index] }}
              >
                <span className="clip">{columns[index]?.title}</span>
                <span className="clip muted">{columns[index]?.subtitle}</span>
              </div>
            ))}
          </div>
          {shownRows.map(({ index: row }) => {
            const id = ids[row] as ArtId;
            const behaviour = {
              role: 'row',
              'aria-rowindex': row + 2,
              'aria-selected': selected.includes(id),
              onMouseDown: (event: MouseEvent) => onMouseDown(event, row),
              onDoubleClick: editPixels,
            };
            return (
              <div
                key={id}
                className="row"
                style={{ top: HEADER_HEIGHT + row * rowHeight, height: rowHeight }}
                {...behaviour}
                {...dropTarget(id)}
              >
                <RowHeader id={id} />
                {lead}
                {shownColumns.map(({ index }) => (
                  <Cell
                    key={index}
                    id={id}
                    column={columns[index] as Column}
                    columnIndex={index}
                    width={widths[index] as number}
                    height={rowHeight}
                    look={look}
                    isFocused={row === focusRow && index === focusColumn}
                  />
                ))}
              </div>
            );
          })}
        </div>
      </div>
    </RightClickMenu>
  );
}
