import {
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { ArtId } from '../../../shared/wx/ids';
import type { Column } from '../../state/columns';
import { clearSelection, selectIds, useNavigation } from '../../state/navigation';
import { type Box, type Grid, HEADING_HEIGHT, rowOf, slotAfterKey, slotsIn } from './gallery-grid';
import { trackBand } from './rubber-band';

/** A tile, in a form that outlasts a new order: its ID, and the slot where that was last seen. */
interface Place {
  id: ArtId;
  slot: number;
}

interface GallerySelection {
  selected: ReadonlySet<ArtId>;
  /** The slot that the keys move from, or -1. */
  cursor: number;
  band: Box | undefined;
  /** Whether the present press would draw a band if it moved. */
  isTracking(): boolean;
  onMouseDown(event: MouseEvent<HTMLElement>): void;
  onClick(event: MouseEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** A number that the element under the pointer, or one around it, holds in a data attribute. */
export function dataAt({ target }: MouseEvent, name: 'slot' | 'section'): number {
  return Number((target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name] ?? -1);
}

/** If its icon has gone, the place stays where it was. */
function slotOf({ slots }: Grid, place: Place | undefined): number {
  if (!place) return -1;
  const slot = slots[place.slot] === place.id ? place.slot : slots.indexOf(place.id);
  return slot >= 0 ? slot : Math.min(place.slot, slots.length - 1);
}

function reveal(scroller: HTMLElement | null, top: number | undefined, height: number): void {
  if (!scroller || top === undefined) return;
  const least = top + height + 8 - scroller.clientHeight;
  scroller.scrollTop = Math.min(top - HEADING_HEIGHT, Math.max(least, scroller.scrollTop));
}

/** Selecting tiles as in a file manager: by click, rubber band and keys. */
export function useGallerySelection(
  grid: Grid,
  { client, scale }: Column,
  scroller: RefObject<HTMLElement | null>,
): GallerySelection {
  const ids = useNavigation((state) => state.selected);
  const focusId = useNavigation((state) => state.focus?.id);
  const selected = useMemo(() => new Set(ids), [ids]);
  const [band, setBand] = useState<Box>();
  const press = useRef<'band' | 'on-selection'>(undefined);
  /** `focusId` is what was inspected when these were set. If that has changed, something else moved it. */
  const [own, setOwn] = useState<{ cursor?: Place; anchor?: Place; focusId?: ArtId }>({});
  const outside = focusId !== own.focusId && focusId !== undefined && { id: focusId, slot: -1 };
  const cursor = slotOf(grid, outside || own.cursor);
  const anchor = slotOf(grid, outside || own.anchor);

  const [cursorTop, { height }] = [rowOf(grid, cursor)?.top, grid.tile];
  const followed = outside ? cursorTop : undefined;
  useEffect(() => reveal(scroller.current, followed, height), [scroller, followed, height]);

  const select = (chosen: readonly ArtId[], slot: number, from = slot): void => {
    const placeOf = (at: number): Place => ({ id: grid.slots[at] ?? '', slot: at });
    selectIds([...new Set(chosen)], { id: placeOf(slot).id, client, scale });
    const { focus } = useNavigation.getState();
    setOwn({ cursor: placeOf(slot), anchor: placeOf(from), focusId: focus?.id });
  };
  const extendTo = (slot: number): void => {
    const from = anchor < 0 ? slot : anchor;
    select(grid.slots.slice(Math.min(from, slot), Math.max(from, slot) + 1), slot, from);
  };
  const toggle = (slot: number): void => {
    const id = grid.slots[slot] as ArtId;
    select(selected.has(id) ? ids.filter((other) => other !== id) : [...ids, id], slot);
  };

  const startBand = (event: MouseEvent<HTMLElement>, kept: readonly ArtId[]): void => {
    press.current = 'band';
    let touched: string | undefined;
    const onChange = (box: Box): void => {
      setBand(box);
      const slots = slotsIn(grid, box);
      const key = `${slots[0]} ${slots.at(-1)} ${slots.length}`;
      if (key !== touched)
        select([...kept, ...slots.map((slot) => grid.slots[slot] as ArtId)], slots[0] ?? -1);
      touched = key;
    };
    trackBand(event.currentTarget, event, onChange, (isCancelled) => {
      setBand(undefined);
      if (isCancelled) select(ids, cursor, anchor);
    });
  };

  const onMouseDown = (event: MouseEvent<HTMLElement>): void => {
    const [slot, block] = [dataAt(event, 'slot'), grid.blocks[dataAt(event, 'section')]];
    const [id, isToggling] = [grid.slots[slot], event.ctrlKey || event.metaKey];
    const kept = event.shiftKey || isToggling ? ids : [];
    const { clientWidth } = event.currentTarget;
    press.current = undefined;
    if (event.clientX - event.currentTarget.getBoundingClientRect().left > clientWidth) return;
    if (block) {
      select([...kept, ...block.ids], block.firstSlot);
      return;
    }
    // A press on the selection may be the start of a drag, or ask for its menu.
    if (id !== undefined && selected.has(id) && (event.button !== 0 || kept !== ids)) {
      press.current = 'on-selection';
      return;
    }

    if (id === undefined) select(kept, -1);
    else if (event.shiftKey) extendTo(slot);
    else if (isToggling) toggle(slot);
    else select([id], slot);
    if (event.button === 0) startBand(event, kept);
  };

  const onClick = (event: MouseEvent): void => {
    const slot = dataAt(event, 'slot');
    if (slot >= 0 && press.current === 'on-selection') select([grid.slots[slot] as ArtId], slot);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const slot = slotAfterKey(grid, event.key, cursor, scroller.current?.clientHeight ?? 0);
    if (slot !== undefined) {
      if (event.shiftKey) extendTo(slot);
      else select(event.ctrlKey || event.metaKey ? ids : [grid.slots[slot] as ArtId], slot);
      reveal(scroller.current, rowOf(grid, slot)?.top, height);
    } else if (event.key === ' ') toggle(Math.max(0, cursor));
    else if (event.key === 'Escape') clearSelection();
    else return;
    event.preventDefault();
  };

  const isTracking = (): boolean => press.current === 'band';
  return { selected, cursor, band, isTracking, onMouseDown, onClick, onKeyDown };
}
