import { type IconEntry, ownValue, type ThemeDocument } from './document';
import type { Patch } from './document-text';

/** Each patch reads the whole text, so beyond this many `icons` is written at once. */
const MAX_SINGLE_PATCHES = 16;

/** Without its undefined values; nothing if that leaves none. */
export function withoutBlanks(entry: object | undefined): Record<string, unknown> | undefined {
  const kept = Object.entries(entry ?? {}).filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Changes what theme.json says of some IDs. An entry with nothing left goes, and so does an empty `icons`. */
export function iconPatches(
  { icons = {} }: ThemeDocument,
  ids: readonly string[],
  change: (entry: IconEntry, id: string) => IconEntry | undefined,
): Patch[] {
  const entries = new Map(Object.entries(icons));
  const patches: Patch[] = [];
  for (const id of new Set(ids)) {
    const before = ownValue(icons, id);
    const after = withoutBlanks(change(before ?? {}, id));
    if (JSON.stringify(after) === JSON.stringify(before)) continue;
    if (after) entries.set(id, after);
    else entries.delete(id);
    patches.push({ path: ['icons', id], value: after });
  }
  const isFew = patches.length <= MAX_SINGLE_PATCHES;
  const staysThere = entries.size > 0 && Object.keys(icons).length > 0;
  if (patches.length === 0 || (isFew && staysThere)) return patches;
  return [{ path: ['icons'], value: entries.size > 0 ? Object.fromEntries(entries) : undefined }];
}

/** Gives one ID's entry to another. */
export function carryEntry(
  document: ThemeDocument,
  { from, to, keepOriginal }: { from: string; to: string; keepOriginal: boolean },
): Patch[] {
  const entry = ownValue(document.icons ?? {}, from);
  return iconPatches(document, keepOriginal ? [to] : [to, from], (_, id) =>
    id === to ? entry : undefined,
  );
}

export function dropEntries(document: ThemeDocument, ids: readonly string[]): Patch[] {
  return iconPatches(document, ids, () => undefined);
}
