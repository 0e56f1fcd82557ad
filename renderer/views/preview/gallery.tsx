import {
  type CSSProperties,
  type ReactNode,
  type RefObject,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { countOf } from '../../../shared/text';
import type { ArtId } from '../../../shared/wx/ids';
import { dragOut } from '../../actions/take-out';
import type { Column } from '../../state/columns';
import { useNavigation } from '../../state/navigation';
import { useView } from '../../state/view';
import { RightClickMenu } from '../../ui/menu';
import { useClientSize } from '../../ui/use-size';
import type { Section } from './arrange';
import { type Grid, layOutGrid, rowsBetween } from './gallery-grid';
import { CURSOR_TILE, Tile, type TileLook } from './gallery-tile';
import { selectionEntries, showInMatrix } from './menus';
import { dataAt, useGallerySelection } from './use-gallery-selection';
import { useGradually } from './use-gradually';
import { useKeptKeyboard } from './use-kept-keyboard';
import { PADDING, useTileLooks } from './use-tile-looks';
import './gallery.css';

const TILES_PER_FRAME = 80;

/** Another search, filter, grouping or order starts at the top. */
function useTopOfNewList(scroller: RefObject<HTMLElement | null>): void {
  const sought = useNavigation(({ search, filter }) => JSON.stringify([search, filter]));
  const subject = useView((view) => `${view.galleryGroups} ${view.galleryOrder} ${sought}`);
  useLayoutEffect(() => {
    if (subject) scroller.current?.scrollTo(0, 0);
  }, [scroller, subject]);
}

/** Every icon at one size. Only the rows in view exist. */
export function Gallery({
  sections,
  column,
  order,
  isWaiting,
}: {
  sections: readonly Section[];
  column: Column;
  /** A new order gets new tiles, a few at a time: moving them all at once would be one long task. */
  order: string;
  /** Whether the sections are about to change. */
  isWaiting: boolean;
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const room = useClientSize(scroller);
  useKeptKeyboard(scroller);
  const { looks, least, artHeight, side } = useTileLooks(column);
  const paneWidth = Math.floor(room.width / looks.length);
  const grid = useMemo(() => layOutGrid(sections, paneWidth, least), [sections, paneWidth, least]);
  const { selected, cursor, band, onKeyDown, ...pointing } = useGallerySelection(
    grid,
    column,
    scroller,
  );
  useTopOfNewList(scroller);
  const [scrolled, setScrolled] = useState(0);
  const { width, height } = grid.tile;
  const top = Math.max(0, Math.min(scrolled, grid.height - room.height));
  const rows =
    room.width > 0 ? rowsBetween(grid, top - height, top + room.height + 2 * height) : [];

  const near = rows.flatMap(({ section, firstSlot, count, top: rowTop }) =>
    grid.slots.slice(firstSlot, firstSlot + count).map((id, at) => ({
      key: `${order} ${grid.blocks[section]?.key}\n${id}`,
      id,
      section,
      slot: firstSlot + at,
      left: grid.left + at * width,
      top: rowTop,
    })),
  );
  const ready = useGradually(
    near.map(({ key }) => key),
    TILES_PER_FRAME / looks.length,
  );
  const tiles = near.filter(({ key }) => ready.has(key));

  const blocksOf = (look: TileLook): ReactNode =>
    [...new Set(rows.map((row) => row.section))].map((section) => {
      const { title, ids, ...block } = grid.blocks[section] as Grid['blocks'][number];
      const named = title !== undefined && { role: 'group', 'aria-label': title };
      return (
        <div key={block.key} style={{ top: block.top, height: block.height }} {...named}>
          {named && (
            <div
              className="gallery-heading"
              data-section={section}
              title={`Click to select ${countOf(ids.length, 'icon')}`}
              aria-hidden
            >
              <span className="clip">{title}</span>
              <span className="count">{ids.length}</span>
            </div>
          )}
          {tiles
            .filter((tile) => tile.section === section)
            .map(({ id, slot, left, top: tileTop }) => (
              <Tile
                key={id}
                id={id}
                slot={slot}
                slotCount={grid.slots.length}
                left={left}
                top={tileTop - block.top}
                look={look}
                isSelected={selected.has(id)}
                isCursor={slot === cursor}
              />
            ))}
        </div>
      );
    });

  const lengths = {
    '--tile-width': `${width}px`,
    '--tile-height': `${height}px`,
    // A badge keeps clear of the picture, and inside its tile.
    '--badge-left': `${Math.min(width - 12, (width + side) / 2 - 1)}px`,
    '--badge-top': width - side < PADDING.one ? '-3px' : '1px',
    '--art-height': `${artHeight}px`,
  } as CSSProperties;
  return (
    <RightClickMenu entries={selectionEntries}>
      <div
        ref={scroller}
        role="listbox"
        tabIndex={0}
        className="gallery"
        aria-label="Gallery"
        aria-multiselectable
        aria-busy={isWaiting || tiles.length < near.length}
        aria-activedescendant={tiles.some(({ slot }) => slot === cursor) ? CURSOR_TILE : undefined}
        style={lengths}
        onScroll={({ currentTarget }) =>
          setScrolled(currentTarget.scrollTop - (currentTarget.scrollTop % height))
        }
        onKeyDown={(event) => (event.key === 'Enter' ? showInMatrix() : onKeyDown(event))}
        onDoubleClick={(event) => dataAt(event, 'slot') >= 0 && showInMatrix()}
        onDragStart={(event) => {
          const id = grid.slots[dataAt(event, 'slot')] as ArtId;
          // A press that has only just selected the tile goes on as a band.
          if (pointing.isTracking()) event.preventDefault();
          else dragOut(event, { id, client: column.client, scale: column.scale });
        }}
        onMouseDown={pointing.onMouseDown}
        onClick={pointing.onClick}
      >
        {looks.map((look, at) => (
          <div
            key={at === 0 ? 'first' : 'second'}
            className="gallery-pane"
            data-scheme={look.request.appearance}
            aria-hidden={look.isMirror || undefined}
            style={{ height: grid.height, minWidth: paneWidth }}
          >
            {blocksOf(look)}
          </div>
        ))}
        {band && <div className="rubber-band" style={band} />}
      </div>
    </RightClickMenu>
  );
}
