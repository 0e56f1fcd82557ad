// Edits that copy art in from elsewhere, with its licence.

import type { Problem } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import { setOfSource } from '../../shared/sets/bundled';
import { countOf } from '../../shared/text';
import { foldName } from '../../shared/theme/file-names';
import { mapWork, type Work } from '../../shared/work';
import { wxART_OTHER } from '../../shared/wx/constants';
import { ART_IDS, type ArtId, idLabel } from '../../shared/wx/ids';
import type { IconTheme, ThemedIcon } from '../freedesktop/icon-theme';
import { themeIconName } from '../freedesktop/stock';
import { openIconTheme } from '../providers/icon-theme-layer';
import type { Layer } from '../providers/layer';
import type { Resolver } from '../providers/resolver';
import { openSet } from '../sets/open-set';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { Borrowing } from './borrowing';
import { creditOf, takeSetIcon } from './from-set';

/** A theme's own symbolic icon suits it better than a parent's full-colour one. */
async function filesFor(source: IconTheme, id: ArtId): Promise<ThemedIcon[]> {
  const name = themeIconName(id);
  const [plain, symbolic] = [
    await source.candidates(name),
    await source.candidates(`${name}-symbolic`),
  ];
  const isOwn = (files: ThemedIcon[]): boolean => files[0]?.theme === source.own.name;
  return !isOwn(plain) && isOwn(symbolic) ? symbolic : plain;
}

/** Art for every standard ID that an icon theme has, keeping each size's own drawing. */
export async function copyIconTheme(
  theme: Theme,
  source: IconTheme,
  work: Work,
): Promise<{ edit: Edit; problems: Problem[] }> {
  const borrowing = new Borrowing(theme);
  await mapWork(ART_IDS, { ...work, label: `Copying ${source.own.name}` }, async (id) =>
    borrowing.takeIcon(id, source, await filesFor(source, id)),
  );
  return { edit: borrowing.edit(`Copy ${source.own.name}`), problems: borrowing.problems };
}

/** One icon of an icon theme or a set, in place of an ID's drawings. */
export async function takeFromLibrary(
  theme: Theme,
  sourceName: string,
  name: string,
  id: ArtId,
): Promise<Edit> {
  const borrowing = new Borrowing(theme);
  const setName = setOfSource(sourceName);
  if (setName === undefined) {
    const source = await openIconTheme(sourceName);
    await borrowing.takeIcon(id, source, await source.candidates(name));
  } else {
    const set = await openSet(setName);
    await takeSetIcon(borrowing, theme.document.palette, { set, name, id });
    borrowing.credit([await creditOf(set)]);
  }
  return borrowing.editOrFail(
    `Use ${name} for ${idLabel(id)}`,
    `${setName ?? sourceName} has no icon named ${name}.`,
  );
}

/** Copies in what the layers beneath show for these IDs. Where they have nothing, the built-in art is used. */
export async function takeFromLayers(
  theme: Theme,
  beneath: Resolver,
  ids: readonly ArtId[],
  work: Work,
): Promise<Edit> {
  const borrowing = new Borrowing(theme);
  const lenders = new Set<Layer>();
  const take = async (id: ArtId): Promise<void> => {
    const entry = (await beneath.bundle({ id, client: wxART_OTHER, appearance: 'light' }))?.entry;
    if (!entry) return;
    if (entry.layer.iconTheme)
      return borrowing.takeIcon(
        id,
        entry.layer.iconTheme,
        await filesFor(entry.layer.iconTheme, id),
      );
    const files = (await entry.layer.filesOf?.(id)) ?? [];
    await borrowing.take(
      id,
      files.map(({ path, size }) => ({ path, size, symbolic: false })),
    );
    lenders.add(entry.layer);
    borrowing.credit(await entry.layer.credits(files.map(({ path }) => path)));
  };
  // IDs that differ only in case go in turn, so that they get the same folders every time.
  const namesakes = [...groupBy(ids, foldName).values()];
  await mapWork(namesakes, { ...work, label: 'Copying into the theme' }, async (alike) => {
    for (const id of alike) await take(id);
  });
  // Where two palettes have one colour, the higher layer's rule is kept.
  for (const { layer } of beneath.active.toReversed())
    if (lenders.has(layer)) borrowing.adopt(layer.palette);
  const subject =
    borrowing.taken.size === 1
      ? idLabel([...borrowing.taken][0] as ArtId)
      : countOf(borrowing.taken.size, 'ID');
  return borrowing.editOrFail(
    `Copy ${subject} into the theme`,
    'No layer beneath the theme has art to copy.',
  );
}
