import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type DragEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import type { ArtId } from '../../../shared/wx/ids';
import { isAvailable, runCommand } from '../../actions/commands';
import { dropTarget } from '../../actions/drops';
import { dragOut } from '../../actions/take-out';
import { usePixelRatio } from '../../pictures/device';
import type { Column } from '../../state/columns';
import { clearSelection, selectCell, useNavigation } from '../../state/navigation';
import { useAppearance, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { RightClickMenu } from '../../ui/menu';
import { indexAfterKey, useClientSize } from '../../ui/use-size';
import { Cell, type CellLook, FOCUSED_CELL } from './cell';
import { rowEntries, selectionEntries } from './menus';
import { nameWidthFor, RowHeader } from './row-header';
import { useKeptKeyboard } from './use-kept-keyboard';

const HEADER_HEIGHT = 40;
const CELL_PADDING = 12;
const LINE_HEIGHT = 16;
/** A compact row has room for this many times its smallest picture. Larger ones are reduced. */
const COMPACT_GROWTH = 1.25;
/** In apparent-size mode a DIP covers this many CSS pixels, so that a 100 % pixel can be made out. */
const APPARENT_DIP = 2;

export function Matrix({
  ids,
  columns,
}: {
  ids: readonly ArtId[];
  columns: readonly Column[];
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [isOnHead, isHeld] = [useRef(false), useRef(false)];
  const room = useClientSize(scroller);
  useKeptKeyboard(scroller);
  const ratio = usePixelRatio();
  const { size, zoom, apparentSize, compactRows, columns: mode } = useView();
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
      isCompact: compactRows,
      pixelsPerDip: apparentSize ? APPARENT_DIP * zoom * ratio : undefined,
    }),
    [target, appearance, size, zoom, apparentSize, compactRows, ratio],
  );

  const sides = columns.map(({ logicalSide, scale }) =>
    Math.ceil((logicalSide * (look.pixelsPerDip ?? scale * zoom)) / ratio),
  );
  const fitting = Math.min(
    Math.max(...sides),
    compactRows ? Math.ceil(Math.min(...sides) * COMPACT_GROWTH) : Number.POSITIVE_INFINITY,
  );
  const rowHeight = compactRows ? Math.max(26, fitting + 4) : Math.max(44, fitting + CELL_PADDING);
  const needed = sides.map((side) =>
    Math.max(mode === 'scales' ? 52 : 76, Math.min(side, fitting) + CELL_PADDING),
  );
  const unneeded = room.width - needed.reduce((sum, width) => sum + width, 0);
  const known = useWorkspace((workspace) => workspace.ids);
  const nameWidth = useMemo(() => nameWidthFor(known, unneeded), [known, unneeded]);
  const spare = Math.max(0, Math.floor((unneeded - nameWidth) / columns.length));
  const widths = needed.map((width) => width + spare);
  const chosen = useMemo(() => new Set(selected), [selected]);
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
    paddingStart: nameWidth,
    scrollPaddingStart: nameWidth,
  });
  const layout = `${rowHeight} ${nameWidth} ${widths}`;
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
  const selectAt = (event: MouseEvent, row: number): void => {
    const column = (event.target as Element).closest<HTMLElement>('[data-column]')?.dataset.column;
    select(
      row,
      Number(column ?? focusColumn),
      event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : 'only',
    );
  };

  /** A press on a selection of several may start a drag or a menu, so only a click narrows it. */
  const onMouseDown = (event: MouseEvent, row: number): void => {
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    isHeld.current =
      chosen.has(ids[row] as ArtId) && (event.button === 2 || (isPlain && chosen.size > 1));
    if (!isHeld.current) selectAt(event, row);
  };

  const shownColumns = across.getVirtualItems();
  const shownRows = rows.getVirtualItems();
  const lead = <div style={{ width: (shownColumns[0]?.start ?? nameWidth) - nameWidth }} />;
  const isFocusShown =
    shownRows.some(({ index }) => index === focusRow) &&
    shownColumns.some(({ index }) => index === focusColumn);
  // A virtual grid cannot be a <table>, so it takes the table's roles instead.
  const grid = {
    role: 'grid',
    tabIndex: 0,
    onKeyDown,
    onContextMenu({ target: clicked }: MouseEvent) {
      isOnHead.current = (clicked as Element).closest('.head') !== null;
    },
    'data-compact': compactRows || undefined,
    'aria-label': 'Icons',
    'aria-multiselectable': true,
    'aria-rowcount': ids.length + 1,
    'aria-colcount': columns.length + 1,
    'aria-activedescendant': isFocusShown ? FOCUSED_CELL : undefined,
  };
  return (
    <RightClickMenu entries={() => (isOnHead.current ? rowEntries() : selectionEntries())}>
      <div ref={scroller} className="matrix backdrop" {...grid}>
        <div style={{ height: rows.getTotalSize(), width: across.getTotalSize() }}>
          <div role="row" aria-rowindex={1} className="row head" style={{ height: HEADER_HEIGHT }}>
            <div role="columnheader" className="name stacked" style={{ width: nameWidth }}>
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
                <span className="clip muted">
                  {(sides[index] as number) > fitting ? 'reduced' : columns[index]?.subtitle}
                </span>
              </div>
            ))}
          </div>
          {shownRows.map(({ index: row }) => {
            const id = ids[row] as ArtId;
            const behaviour = {
              role: 'row',
              'aria-rowindex': row + 2,
              'aria-selected': chosen.has(id),
              onMouseDown: (event: MouseEvent) => onMouseDown(event, row),
              onClick: (event: MouseEvent) => isHeld.current && selectAt(event, row),
              onDoubleClick: editPixels,
              draggable: true,
              onDragStart: (event: DragEvent) => focus && dragOut(event, focus),
            };
            return (
              <div
                key={id}
                className="row"
                style={{ top: HEADER_HEIGHT + row * rowHeight, height: rowHeight }}
                {...behaviour}
                {...dropTarget(id)}
              >
                <RowHeader id={id} width={nameWidth} lines={Math.floor(rowHeight / LINE_HEIGHT)} />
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
