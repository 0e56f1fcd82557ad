import { type CSSProperties, type ReactNode, useMemo, useRef, useState } from 'react';
import { countOf } from '../../../shared/text';
import type { ArtId } from '../../../shared/wx/ids';
import { APPEARANCES } from '../../../shared/wx/request';
import { type Size, square } from '../../../shared/wx/size';
import { dragOut } from '../../actions/take-out';
import { usePixelRatio } from '../../pictures/device';
import type { Column } from '../../state/columns';
import { useAppearance, useTarget, useView } from '../../state/view';
import { RightClickMenu } from '../../ui/menu';
import { useClientSize } from '../../ui/use-size';
import type { Section } from './arrange';
import { type GridRow, layOutGrid, rowsBetween } from './gallery-grid';
import { CURSOR_TILE, Tile, type TileLook } from './gallery-tile';
import { selectionEntries, showInMatrix } from './menus';
import { dataAt, useGallerySelection } from './use-gallery-selection';
import { useKeptKeyboard } from './use-kept-keyboard';
import './gallery.css';

/** The room around a picture. With two grounds there is less, so that as many icons fit. */
const PADDING = { one: 24, both: 16 };
/** What two lines of a name take. */
const NAME: Size = { width: 72, height: 28 };

/** One look for each ground that is shown, and the lengths of a tile. */
function useTileLooks({ client, scale, logicalSide }: Column): {
  looks: TileLook[];
  least: Size;
  artHeight: number;
  side: number;
} {
  const { size, zoom, galleryBoth: isBoth, galleryNames: hasNames } = useView();
  const [target, current, ratio] = [useTarget(), useAppearance(), usePixelRatio()];
  return useMemo(() => {
    const pixels = Math.ceil(logicalSide * scale);
    const side = Math.ceil((pixels * zoom) / ratio);
    const padded = side + PADDING[isBoth ? 'both' : 'one'];
    const artHeight = hasNames ? side + 12 : padded;
    return {
      looks: (isBoth ? APPEARANCES : [current]).map((appearance) => ({
        request: { client, scale, size: size ?? undefined, appearance },
        target,
        room: square(pixels),
        side,
        zoom,
        isMirror: appearance !== current,
        hasNames,
      })),
      artHeight,
      side,
      least: {
        width: Math.max(padded, hasNames ? NAME.width : 0),
        height: artHeight + (hasNames ? NAME.height : 0),
      },
    };
  }, [client, scale, logicalSide, size, zoom, isBoth, hasNames, target, current, ratio]);
}

/** Every icon at one size. Only the rows in view exist. */
export function Gallery({
  sections,
  column,
}: {
  sections: readonly Section[];
  column: Column;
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
  const [scrolled, setScrolled] = useState(0);
  const { width, height } = grid.tile;
  const top = Math.max(0, Math.min(scrolled, grid.height - room.height));
  const rows =
    room.width > 0 ? rowsBetween(grid, top - height, top + room.height + 2 * height) : [];

  const tilesOf = ({ firstSlot, count }: GridRow, look: TileLook): ReactNode =>
    grid.slots
      .slice(firstSlot, firstSlot + count)
      .map((id, at) => (
        <Tile
          key={id}
          id={id}
          slot={firstSlot + at}
          slotCount={grid.slots.length}
          look={look}
          isSelected={selected.has(id)}
          isCursor={firstSlot + at === cursor}
        />
      ));
  const blocksOf = (look: TileLook): ReactNode =>
    grid.blocks.flatMap(({ title, ids, ...block }, section) => {
      const own = rows.filter((row) => row.section === section);
      const named = title !== undefined && { role: 'group', 'aria-label': title };
      return own.length === 0 ? (
        []
      ) : (
        <div key={block.firstSlot} style={{ top: block.top, height: block.height }} {...named}>
          {named && (
            <div className="gallery-heading" data-section={section} aria-hidden>
              <span className="clip">{title}</span>
              <span className="count" title={`Click to select ${countOf(ids.length, 'icon')}`}>
                {ids.length}
              </span>
            </div>
          )}
          {own.map((row) => (
            <div
              key={row.top}
              className="gallery-row"
              style={{ top: row.top - block.top, left: grid.left }}
            >
              {tilesOf(row, look)}
            </div>
          ))}
        </div>
      );
    });

  const isCursorShown = rows.some(
    ({ firstSlot, count }) => cursor >= firstSlot && cursor < firstSlot + count,
  );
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
        aria-activedescendant={isCursorShown ? CURSOR_TILE : undefined}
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
            data-ground={look.request.appearance}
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
