import type { ArtId } from './ids';

const ICON_MASK = 0xc0f00;

const IDS: ReadonlyMap<number, ArtId> = new Map([
  [0x100, 'wxART_WARNING'],
  [0x200, 'wxART_ERROR'],
  [0x400, 'wxART_QUESTION'],
  [0x800, 'wxART_INFORMATION'],
]);

/** The ID for a message box's style flags, if they name exactly one icon that has art. */
export function messageBoxIconId(flags: number): ArtId | undefined {
  return IDS.get(flags & ICON_MASK);
}
