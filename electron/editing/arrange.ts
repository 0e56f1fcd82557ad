// Edits that move, copy and delete drawings without changing their content.

import { ArtstackError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import { ownValue } from '../../shared/theme/document';
import type { Patch } from '../../shared/theme/document-text';
import { describeVariant } from '../../shared/theme/drawing';
import type { OperationOf } from '../../shared/theme/operations';
import { followAliases } from '../../shared/theme/select';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import type { Edit } from '../storage/edit';
import { readIfThere } from '../storage/journal';
import type { Theme } from '../storage/theme';
import { listTrash } from '../storage/trash';
import { DrawingChanges, drawingAt, readDrawing } from './changes';

function aliasPatch(id: ArtId, target: ArtId | undefined): Patch {
  return { path: ['aliases', id], value: target };
}

export function deleteDrawings(theme: Theme, { paths }: OperationOf<'delete-drawings'>): Edit {
  const changes = new DrawingChanges(theme);
  changes.remove(paths.map((path) => drawingAt(theme, path)));
  return { label: `Delete ${countOf(paths.length, 'drawing')}`, files: changes.files };
}

/** Makes IDs show another's drawings in place of their own. With no target, empties them. */
export function aliasIds(theme: Theme, { ids, target }: Omit<OperationOf<'alias'>, 'type'>): Edit {
  const loops =
    target !== null && followAliases(target, theme.document.aliases, (id) => ids.includes(id));
  if (loops) throw new ArtstackError('usage', `${target} cannot be an alias of itself.`);
  const changes = new DrawingChanges(theme);
  for (const id of ids) changes.remove(theme.drawings.get(id) ?? []);
  const subject = ids.length === 1 ? idLabel(ids[0] as ArtId) : countOf(ids.length, 'ID');
  return {
    label: `${target === null ? 'Delete' : 'Alias'} ${subject}`,
    files: changes.files,
    patch: () => ids.map((id) => aliasPatch(id, target ?? undefined)),
  };
}

export async function assignDrawing(
  theme: Theme,
  { path, slot, keepOriginal }: OperationOf<'assign-drawing'>,
): Promise<Edit> {
  const drawing = drawingAt(theme, path);
  // A PNG's size is a fact about its pixels.
  const size = drawing.format === 'png' ? drawing.size : slot.size;
  const changes = new DrawingChanges(theme);
  changes.put(
    { ...drawing, id: slot.id, client: slot.client, dark: slot.dark, size },
    (await readDrawing(theme, drawing)).bytes,
  );
  if (!keepOriginal) changes.remove([drawing]);
  return { label: keepOriginal ? 'Duplicate drawing' : 'Assign drawing', files: changes.files };
}

export async function renameId(
  theme: Theme,
  { from, to, keepOriginal }: OperationOf<'rename-id'>,
): Promise<Edit> {
  if (theme.drawings.has(to))
    throw new ArtstackError(
      'usage',
      `${to} has drawings already. Delete them first, or choose another name.`,
    );
  const drawings = theme.drawings.get(from) ?? [];
  const changes = new DrawingChanges(theme);
  for (const drawing of drawings)
    changes.put({ ...drawing, id: to }, (await readDrawing(theme, drawing)).bytes);
  if (!keepOriginal) changes.remove(drawings);
  return {
    label: `${keepOriginal ? 'Duplicate' : 'Rename'} ${idLabel(from)}`,
    files: changes.files,
    patch({ aliases }) {
      const followers = Object.keys(aliases).filter((id) => aliases[id] === from && id !== to);
      const moved = keepOriginal
        ? []
        : [aliasPatch(from, undefined), ...followers.map((id) => aliasPatch(id, to))];
      return [aliasPatch(to, ownValue(aliases, from)), ...moved];
    },
  };
}

export async function restoreDrawing(
  theme: Theme,
  { path }: OperationOf<'restore'>,
): Promise<Edit> {
  const trashed = (await listTrash(theme.folder)).find((item) => item.path === path);
  const bytes = trashed && (await readIfThere(theme.folder, path));
  if (!trashed || !bytes)
    throw new ArtstackError('conflict', 'That earlier drawing is no longer kept.');
  const changes = new DrawingChanges(theme);
  changes.put(trashed.drawing, bytes);
  return { label: `Bring back ${describeVariant(trashed.drawing)}`, files: changes.files };
}
