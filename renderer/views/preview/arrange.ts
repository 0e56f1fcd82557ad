// The order and the groups in which the preview lists IDs.
import type { IconFacts } from '../../../shared/channels/gallery';
import { groupBy } from '../../../shared/layout/reading';
import type { ViewSettings } from '../../../shared/settings';
import type { Workspace } from '../../../shared/studio/replies';
import { tagsOf } from '../../../shared/theme/document';
import { type ArtId, idLabel, isStandardId } from '../../../shared/wx/ids';
import { compareNames } from '../../state/tags';

export interface Section {
  /** A tag may have the title of another section, but never its key. */
  key: string;
  /** A lone section needs none. */
  title?: string | undefined;
  ids: readonly ArtId[];
}

type Owned = Pick<Workspace, 'theme' | 'app' | 'ids' | 'owners'>;
type Facts = ReadonlyMap<ArtId, IconFacts>;

/**
 * The IDs that come before all others: an app's, or those of a theme that has icons beyond the
 * standard ones. In any other theme each standard ID keeps its place as it gains art.
 */
export function leadingIds({ theme, app, ids, owners }: Owned): Set<ArtId> {
  const own = theme ? ids.filter((_, at) => owners[at] === 0) : [];
  return new Set(app || own.some((id) => !isStandardId(id)) ? own : []);
}

export function leadingFirst(ids: readonly ArtId[], leading: ReadonlySet<ArtId>): ArtId[] {
  return [...ids.filter((id) => leading.has(id)), ...ids.filter((id) => !leading.has(id))];
}

/** Those that tie, or of which nothing is known, keep their order. */
export function sortIds(
  ids: readonly ArtId[],
  order: ViewSettings['galleryOrder'],
  facts: Facts,
  weightOf: (id: ArtId) => number,
): readonly ArtId[] {
  if (order === 'usual') return ids;
  if (order === 'name')
    return ids
      .map((id) => ({ id, name: idLabel(id) }))
      .sort((a, b) => compareNames(a.name, b.name))
      .map(({ id }) => id);
  const rankOf = {
    size: (id: ArtId) => facts.get(id)?.side ?? Number.MAX_VALUE,
    changed: (id: ArtId) => -(facts.get(id)?.changedMs ?? 0),
    findings: (id: ArtId) => -weightOf(id),
  }[order];
  return ids
    .map((id) => ({ id, rank: rankOf(id) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ id }) => id);
}

function named(pairs: [title: string, id: ArtId][]): Section[] {
  return [...groupBy(pairs, ([title]) => title)]
    .sort(([a], [b]) => compareNames(a, b))
    .map(([title, members]) => ({
      key: `named ${title}`,
      title,
      ids: members.map(([, id]) => id),
    }));
}

/** An icon is in the section of each of its tags. What the theme lacks comes last. */
export function groupIds(
  ids: readonly ArtId[],
  groups: ViewSettings['galleryGroups'],
  { theme, app }: Pick<Workspace, 'theme' | 'app'>,
  leading: ReadonlySet<ArtId>,
  facts: Facts,
): Section[] {
  const keysOf = (id: ArtId): readonly string[] => {
    const folder = facts.get(id)?.folder;
    if (groups === 'tag') return theme ? tagsOf(theme.document, id) : [];
    return folder === undefined ? [] : [folder || 'Top folder'];
  };
  const [pairs, loose, lacked]: [[string, ArtId][], ArtId[], ArtId[]] = [[], [], []];
  for (const id of ids) {
    const keys = groups === 'none' ? [] : keysOf(id);
    for (const key of keys) pairs.push([key, id]);
    if (keys.length === 0) (leading.size > 0 && !leading.has(id) ? lacked : loose).push(id);
  }
  return [
    ...named(pairs),
    {
      key: 'loose',
      title: { none: undefined, folder: 'No file of its own', tag: 'No tag' }[groups],
      ids: loose,
    },
    { key: 'lacked', title: `Not in this ${app ? 'app' : 'theme'}`, ids: lacked },
  ].filter((section) => section.ids.length > 0);
}
