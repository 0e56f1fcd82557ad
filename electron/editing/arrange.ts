// Edits that move, copy and delete drawings without changing their content.

import { ArtstackError } from '../../shared/errors';
import { placeFiles } from '../../shared/layout/place';
import { countOf } from '../../shared/text';
import { ownValue } from '../../shared/theme/document';
import type { Patch } from '../../shared/theme/document-text';
import { BASELINE_FOLDER, describeVariant, formatOfPath } from '../../shared/theme/drawing';
import { carryEntry, dropEntries } from '../../shared/theme/icon-entries';
import { isAppDrawing, pixelSides } from '../../shared/theme/occupant';
import type { OperationOf } from '../../shared/theme/operations';
import { followAliases } from '../../shared/theme/select';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { framesOf } from '../providers/drawing-files';
import type { Edit } from '../storage/edit';
import { readIfThere } from '../storage/journal';
import type { Theme } from '../storage/theme';
import { listTrash, type TrashedDrawing } from '../storage/trash';
import { bakeDrawing } from './bake';
import { DrawingChanges, drawingAt, readDrawing } from './changes';

function aliasPatch(id: ArtId, target: ArtId | undefined): Patch {
  return { path: ['aliases', id], value: target };
}

export function deleteDrawings(theme: Theme, { paths }: OperationOf<'delete-drawings'>): Edit {
  const changes = new DrawingChanges(theme);
  const drawings = paths.map((path) => drawingAt(theme, path));
  changes.remove(drawings);
  const gone = new Set(paths);
  const emptied = drawings
    .map(({ id }) => id)
    .filter((id) => theme.drawings.get(id)?.every(({ path }) => gone.has(path)));
  return {
    label: `Delete ${countOf(paths.length, 'drawing')}`,
    files: changes.files,
    patch: theme.document.icons && ((document) => dropEntries(document, emptied)),
  };
}

/** Makes IDs show another's drawings in place of their own. With no target, empties them. */
export function aliasIds(theme: Theme, { ids, target }: Omit<OperationOf<'alias'>, 'type'>): Edit {
  const loops =
    target !== null && followAliases(target, theme.document.aliases, (id) => ids.includes(id));
  if (loops) throw new ArtstackError('usage', `${target} cannot be an alias of itself.`);
  if (target !== null && isAppDrawing(theme.drawings.get(target)?.[0]))
    throw new ArtstackError(
      'usage',
      'The app loads its own files, and would know nothing of an alias. Duplicate the icon instead.',
    );
  const changes = new DrawingChanges(theme);
  for (const id of ids) changes.remove(theme.drawings.get(id) ?? []);
  const subject = ids.length === 1 ? idLabel(ids[0] as ArtId) : countOf(ids.length, 'ID');
  return {
    label: `${target === null ? 'Delete' : 'Alias'} ${subject}`,
    files: changes.files,
    patch: (document) => [
      ...ids.map((id) => aliasPatch(id, target ?? undefined)),
      ...(target === null ? dropEntries(document, ids) : []),
    ],
  };
}

export async function assignDrawing(
  theme: Theme,
  { path, slot, keepOriginal }: OperationOf<'assign-drawing'>,
): Promise<Edit> {
  const drawing = drawingAt(theme, path);
  // A bitmap's size is a fact about its pixels.
  const size = drawing.format === 'svg' ? slot.size : drawing.size;
  const variant = { ...drawing, id: slot.id, client: slot.client, dark: slot.dark, size };
  const changes = new DrawingChanges(theme);
  const occupant = changes.occupant(variant);
  if (occupant === drawing) return { label: 'Assign drawing' };
  // The file that is there keeps its format, and an XPM its array's name.
  if (occupant && (occupant.format !== drawing.format || occupant.format === 'xpm')) {
    const { bitmap } = await bakeDrawing(
      theme,
      framesOf([drawing])[0],
      pixelSides(drawing)[0] ?? 1,
    );
    await changes.putPixels(occupant, bitmap);
  } else {
    changes.put(variant, (await readDrawing(theme, drawing)).bytes, { like: drawing });
  }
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
    changes.put({ ...drawing, id: to }, (await readDrawing(theme, drawing)).bytes, {
      like: drawing,
    });
  if (!keepOriginal) changes.remove(drawings);
  return {
    label: `${keepOriginal ? 'Duplicate' : 'Rename'} ${idLabel(from)}`,
    files: changes.files,
    patch(document) {
      const { aliases } = document;
      const followers = Object.keys(aliases).filter((id) => aliases[id] === from && id !== to);
      const moved = keepOriginal
        ? []
        : [aliasPatch(from, undefined), ...followers.map((id) => aliasPatch(id, to))];
      return [
        aliasPatch(to, ownValue(aliases, from)),
        ...moved,
        ...carryEntry(document, { from, to, keepOriginal }),
      ];
    },
  };
}

/** What was replaced or deleted in a theme or an app. */
export function listEarlier({ folder, laidOut }: Theme): Promise<TrashedDrawing[]> {
  if (!laidOut) return listTrash(folder);
  const current = new Map(laidOut.drawings.map((drawing) => [drawing.path, drawing]));
  return listTrash(folder, (path) => {
    const format = formatOfPath(path);
    if (!format || path.startsWith(`${BASELINE_FOLDER}/`)) return undefined;
    // An inferred layout may have lost its pattern along with the file.
    const id = path.replace(/^.*\/|\.\w+$/g, '');
    return (
      current.get(path) ??
      placeFiles(laidOut.layout, [{ path, sizes: [] }]).drawings[0] ?? {
        id,
        dark: false,
        format,
        symbolic: false,
        path,
      }
    );
  });
}

export async function restoreDrawing(
  theme: Theme,
  { path }: OperationOf<'restore'>,
): Promise<Edit> {
  const trashed = (await listEarlier(theme)).find((item) => item.path === path);
  const bytes = trashed && (await readIfThere(theme.folder, path));
  if (!trashed || !bytes)
    throw new ArtstackError('conflict', 'That earlier drawing is no longer kept.');
  const changes = new DrawingChanges(theme);
  if (theme.laidOut) changes.set({ path: trashed.drawing.path, bytes });
  else changes.put(trashed.drawing, bytes);
  return { label: `Bring back ${describeVariant(trashed.drawing)}`, files: changes.files };
}
