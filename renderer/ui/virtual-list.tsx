import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type ComponentProps,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
} from 'react';
import { type MenuEntry, RightClickMenu } from './menu';
import { indexAfterKey, useClientSize } from './use-size';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  keyOf(item: Item, index: number): string;
  rowHeight: number;
  /** Makes it a grid of tiles at least this wide. */
  tileWidth?: number;
  /** With `onSelect` it is a list box; without, a plain list whose rows may hold controls. */
  selected?: number;
  onSelect?(item: Item, index: number): void;
  onActivate?(item: Item): void;
  /** What a right click on an item offers. It also selects the item. */
  menu?(item: Item): readonly MenuEntry[];
  itemProps?(item: Item): ComponentProps<'div'>;
  /** When this changes, the list goes back to its top. */
  subject?: string;
  className?: string;
  children(item: Item, index: number): ReactNode;
}

/** A list of any length. Only what is in view exists. */
export function VirtualList<Item>({
  label,
  items,
  keyOf,
  rowHeight,
  tileWidth,
  selected = -1,
  onSelect,
  onActivate,
  menu,
  itemProps,
  subject,
  className = '',
  children,
}: VirtualListProps<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const prefix = useId();
  const { width, height } = useClientSize(scroller);
  const perRow = tileWidth ? Math.max(1, Math.floor(width / tileWidth)) : 1;
  const rows = useVirtualizer({
    count: Math.ceil(items.length / perRow),
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 1,
    useFlushSync: false,
  });
  useEffect(() => {
    if (subject !== undefined) scroller.current?.scrollTo(0, 0);
  }, [subject]);
  useEffect(() => {
    if (selected >= 0) rows.scrollToIndex(Math.floor(selected / perRow));
  }, [selected, perRow, rows]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = indexAfterKey(
      event.key,
      selected,
      items.length,
      perRow,
      Math.floor(height / rowHeight),
    );
    const current = items[selected];
    if (next !== undefined) onSelect?.(items[next] as Item, next);
    else if (event.key === 'Enter' && current !== undefined) onActivate?.(current);
    else return;
    event.preventDefault();
  };
  const visible = rows
    .getVirtualItems()
    .flatMap(({ index: row }) =>
      Array.from(
        { length: Math.min(perRow, items.length - row * perRow) },
        (_, column) => row * perRow + column,
      ),
    );
  const listBox = {
    role: 'listbox',
    onKeyDown,
    'aria-activedescendant': visible.includes(selected) ? `${prefix}${selected}` : undefined,
  };
  const tile = Math.floor(width / perRow);

  const clicked = useRef<Item>(undefined);
  const onContextMenu = (event: MouseEvent): void => {
    const place = (event.target as Element).closest('.item')?.getAttribute('aria-posinset');
    // The menu key names no item, and means the selected one.
    const index = place ? Number(place) - 1 : selected;
    clicked.current = items[index];
    if (clicked.current === undefined || !menu?.(clicked.current).length) event.preventDefault();
    else onSelect?.(clicked.current, index);
  };

  const list = (
    <div
      onContextMenu={menu && onContextMenu}
      ref={scroller}
      className={`virtual ${className}`}
      {...{ tabIndex: 0, 'aria-label': label, ...(onSelect ? listBox : { role: 'list' }) }}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {visible.map((index) => {
          const item = items[index] as Item;
          const option = {
            role: 'option',
            'aria-selected': index === selected,
            onClick: () => onSelect?.(item, index),
            onDoubleClick: () => onActivate?.(item),
          };
          const place = {
            top: Math.floor(index / perRow) * rowHeight,
            left: (index % perRow) * tile,
            width: tile,
            height: rowHeight,
          };
          const position = { 'aria-setsize': items.length, 'aria-posinset': index + 1 };
          return (
            <div
              key={keyOf(item, index)}
              id={`${prefix}${index}`}
              className="item"
              style={place}
              {...position}
              {...(onSelect ? option : { role: 'listitem' })}
              {...itemProps?.(item)}
            >
              {children(item, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
  return menu ? (
    <RightClickMenu entries={() => (clicked.current === undefined ? [] : menu(clicked.current))}>
      {list}
    </RightClickMenu>
  ) : (
    list
  );
}
