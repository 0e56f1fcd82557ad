// Under a layout, a new file goes where its like already lie.
import { isDeepStrictEqual } from 'node:util';
import { ArtstackError } from '../../shared/errors';
import { layoutReading, type NamedFile, nameFile } from '../../shared/layout/name-file';
import { groupBy } from '../../shared/layout/reading';
import type { Drawing, Variant } from '../../shared/theme/drawing';
import { foldName } from '../../shared/theme/file-names';
import type { ArtId } from '../../shared/wx/ids';
import type { LaidOut } from '../apps/read-layout';
import type { FileChange } from '../storage/edit';
import type { Theme } from '../storage/theme';
import type { PendingTheme, PlannedEdit } from './changes';

const foldedPaths: WeakMap<LaidOut, Set<string>> = new WeakMap();

/** The drawings of a typical icon in the set that a new ID joins: the largest that can be written to. */
export function modelIcon({ drawings }: Theme, id: ArtId): readonly Drawing[] {
  const icons = [...drawings.values()].filter(([first]) => first && !first.isReadOnly);
  const folder = id.slice(0, id.lastIndexOf('/') + 1);
  const near = icons.filter(([first]) => `/${first?.path}`.includes(`/${folder}`));
  const kinds = groupBy(near.length > 0 ? near : icons, (own) =>
    JSON.stringify(
      own.map(({ placed, size, scale, dark }) => [
        placed?.pattern,
        placed?.folder,
        size,
        scale,
        dark,
      ]),
    ),
  );
  const [model] = [...kinds.values()].sort((a, b) => b.length - a.length)[0] ?? [];
  if (!model)
    throw new ArtstackError(
      'usage',
      `${id}: the app has no icon outside a zip to put a new one beside.`,
    );
  return model;
}

export function placeInApp(
  theme: PendingTheme,
  variant: Variant,
  options: { like: Drawing | undefined; isAnyBitmap: boolean; alsoTaken: readonly FileChange[] },
): NamedFile {
  const { like, isAnyBitmap, alsoTaken } = options;
  const { id, client, dark, format } = variant;
  if (client)
    throw new ArtstackError(
      'usage',
      'An app’s files serve every client, so none can be for just one.',
    );
  const laidOut = theme.laidOut as LaidOut;
  const own = theme.drawings.get(id) ?? [];
  const kin = own.length > 0 ? own : like ? [like] : modelIcon(theme, id);
  const rank = (drawing: Drawing): number =>
    drawing.path === like?.path
      ? 0
      : 1 + Number(drawing.dark !== dark) + Number(drawing.size !== variant.size) / 2;
  const models = kin.filter(({ isReadOnly }) => !isReadOnly).sort((a, b) => rank(a) - rank(b));
  if (models.length === 0)
    throw new ArtstackError(
      'usage',
      `${kin[0]?.path}: it lies in a zip, which Artstack only reads, so no file can be put beside it.`,
    );
  const loaded = own.find(
    (drawing) => drawing.format === 'svg' && drawing.placed?.loader === 'svg',
  );
  if (loaded && format !== 'svg' && own.every((drawing) => drawing.format === 'svg'))
    throw svgOnly(loaded);
  const existing = foldedPaths.get(laidOut) ?? new Set(laidOut.files.images.map(foldName));
  foldedPaths.set(laidOut, existing);
  const added = new Set(alsoTaken.map(({ path }) => foldName(path)));
  return nameFile(variant, {
    layout: laidOut.layout,
    name: own[0]?.placed?.name ?? id.slice(id.lastIndexOf('/') + 1),
    models,
    isAnyBitmap,
    isTaken(path) {
      const pending = theme.pending?.get(path);
      return (
        added.has(foldName(path)) ||
        (pending ? pending.bytes !== null : existing.has(foldName(path)))
      );
    },
  });
}

export function svgOnly({ path }: Drawing): ArtstackError {
  return new ArtstackError(
    'usage',
    `${path}: the app draws this SVG itself, and an SVG cannot hold pixels. Open it in an external editor, or replace it with another SVG.`,
  );
}

/** Adds to a saved layout what it needs to read an edit's new files. An inferred one follows by itself. */
export function withLayout({ laidOut }: Theme, edit: PlannedEdit): PlannedEdit {
  const named = (edit.files ?? []).flatMap((file) => (file.bytes && file.named) || []);
  if (!laidOut || laidOut.report.isInferred || named.length === 0) return edit;
  const { images } = laidOut.files;
  if (layoutReading(laidOut.layout, named, images) === laidOut.layout) return edit;
  return {
    ...edit,
    patch(document) {
      const before = document.layout ?? laidOut.layout;
      const { groups, files } = layoutReading(before, named, images);
      return [
        ...(edit.patch?.(document) ?? []),
        ...(isDeepStrictEqual(groups, before.groups)
          ? []
          : [{ path: ['layout', 'groups'], value: groups }]),
        { path: ['layout', 'files'], value: files },
      ];
    },
  };
}
