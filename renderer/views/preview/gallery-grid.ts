// Where each tile of the gallery lies. Lengths are CSS pixels from the top left of its content.
import type { ArtId } from '../../../shared/wx/ids';
import type { Size } from '../../../shared/wx/size';
import type { Section } from './arrange';

export const HEADING_HEIGHT = 30;
const MARGIN = 8;

/** A slot is a place in the gallery, counted through all sections. One ID may fill several. */
export interface GridRow {
  section: number;
  firstSlot: number;
  count: number;
  top: number;
}

export interface Grid {
  tile: Size;
  /** That of one pane. A second, to its right, repeats the first. */
  width: number;
  left: number;
  height: number;
  slots: readonly ArtId[];
  rows: GridRow[];
  /** Each section, with its heading. */
  blocks: (Section & { firstSlot: number; top: number; height: number })[];
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** Tiles are at least `least` large, and widen to fill the room. */
export function layOutGrid(sections: readonly Section[], room: number, least: Size): Grid {
  const perRow = Math.max(1, Math.floor((room - 2 * MARGIN) / least.width));
  const tile = { ...least, width: Math.max(least.width, Math.floor((room - 2 * MARGIN) / perRow)) };
  const rows: GridRow[] = [];
  let [top, firstSlot] = [0, 0];
  const blocks = sections.map(({ key, title, ids }, section) => {
    const start = { top, firstSlot };
    top += title === undefined ? MARGIN : HEADING_HEIGHT;
    for (let at = 0; at < ids.length; at += perRow, top += tile.height)
      rows.push({
        section,
        firstSlot: firstSlot + at,
        count: Math.min(perRow, ids.length - at),
        top,
      });
    top += MARGIN;
    firstSlot += ids.length;
    return { key, title, ids, ...start, height: top - start.top };
  });
  const left = Math.max(0, Math.floor((room - perRow * tile.width) / 2));
  return {
    tile,
    width: room,
    left,
    height: top,
    slots: ([] as ArtId[]).concat(...sections.map(({ ids }) => ids)),
    rows,
    blocks,
  };
}

export function rowOf({ rows }: Grid, slot: number): GridRow | undefined {
  return rows.find(({ firstSlot, count }) => slot >= firstSlot && slot < firstSlot + count);
}

export function rowsBetween({ rows, tile }: Grid, top: number, bottom: number): GridRow[] {
  return rows.filter((row) => row.top < bottom && row.top + tile.height > top);
}

/** The slots that a box touches, in either pane. */
export function slotsIn(grid: Grid, box: Box): number[] {
  const isTouched = (column: number): boolean =>
    [0, grid.width].some((pane) => {
      const left = pane + grid.left + column * grid.tile.width;
      return left <= box.left + box.width && left + grid.tile.width > box.left;
    });
  return rowsBetween(grid, box.top, box.top + box.height).flatMap(({ firstSlot, count }) =>
    Array.from({ length: count }, (_, column) =>
      isTouched(column) ? firstSlot + column : [],
    ).flat(),
  );
}

/** Where an arrow, page, Home or End key leads from a slot, or from none. Nothing for other keys. */
export function slotAfterKey(
  grid: Grid,
  key: string,
  slot: number,
  pageHeight: number,
): number | undefined {
  const [last, row] = [grid.slots.length - 1, rowOf(grid, slot)];
  const page = Math.max(1, Math.floor(pageHeight / grid.tile.height) - 1);
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[key];
  const along = { ArrowLeft: slot - 1, ArrowRight: slot + 1, Home: 0, End: last }[key];
  if (along !== undefined) return Math.min(last, Math.max(0, along));
  if (down === undefined) return undefined;
  if (!row) return 0;
  const at = Math.min(grid.rows.length - 1, Math.max(0, grid.rows.indexOf(row) + down));
  const { firstSlot, count } = grid.rows[at] as GridRow;
  return firstSlot + Math.min(count - 1, slot - row.firstSlot);
}
