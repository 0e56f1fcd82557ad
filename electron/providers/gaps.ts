// Art that could not be read is not art that was deleted. Whatever removes or replaces files because
// of what a stack draws must first ask what the stack could not see.
import { relative, sep } from 'node:path';
import type { Problem } from '../../shared/errors';
import { ownValue } from '../../shared/theme/document';
import { ART_FOLDER } from '../../shared/theme/drawing';
import { unescapeName } from '../../shared/theme/file-names';
import type { ArtId } from '../../shared/wx/ids';
import { APPEARANCES } from '../../shared/wx/request';
import type { Theme } from '../storage/theme';
import type { StackEntry } from './open-layers';
import type { Resolver } from './resolver';

/** An ID, and each that it is an alias of. */
export function aliasChain(theme: Theme | undefined, id: ArtId): Set<ArtId> {
  const chain = new Set([id]);
  for (const link of chain) chain.add(ownValue(theme?.document.aliases ?? {}, link) ?? link);
  return chain;
}

/** The one ID whose drawings an unreadable path could hold; nothing if it could hold anyone's. */
function ownerOf(theme: Theme, { file }: Problem): ArtId | undefined {
  const [top, name] = relative(theme.folder, file).split(sep);
  return theme.document.formatVersion === 1 && top === ART_FOLDER && name
    ? unescapeName(name)
    : undefined;
}

/** The parts of a stack that could not be read: folders of the theme, and layers that are switched on. */
export class Gaps {
  readonly problems: Problem[];
  private readonly owners: Set<ArtId | undefined>;
  private readonly firstMissing: StackEntry | undefined;

  constructor(private readonly resolver: Resolver) {
    const { theme, entries } = resolver;
    const unreadable = theme?.unreadable ?? [];
    const isMissing = ({ enabled, unavailable }: StackEntry): boolean => enabled && !!unavailable;
    this.problems = [...unreadable, ...resolver.narrowed(isMissing).problems()];
    this.owners = new Set(theme && unreadable.map((problem) => ownerOf(theme, problem)));
    this.firstMissing = entries.find(isMissing);
  }

  /** Whether an ID might draw differently if everything could be read. */
  async mayHide(id: ArtId): Promise<boolean> {
    const { resolver, owners, firstMissing } = this;
    if ([undefined, ...aliasChain(resolver.theme, id)].some((owner) => owners.has(owner)))
      return true;
    if (!firstMissing) return false;
    for (const client of resolver.clients()) {
      for (const appearance of APPEARANCES) {
        const { recipe } = await resolver.resolve({ id, client, scale: 1, appearance });
        if (recipe.status !== 'drawn' || recipe.layer.index > firstMissing.index) return true;
      }
    }
    return false;
  }
}
