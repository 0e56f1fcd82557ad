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
function aliasChain(theme: Theme | undefined, id: ArtId): Set<ArtId> {
  const chain = new Set([id]);
  for (const link of chain) chain.add(ownValue(theme?.document.aliases ?? {}, link) ?? link);
  return chain;
}

/** The one ID whose drawings an unreadable path could hold; nothing if it could hold anyone's. */
function ownerOf(theme: Theme, { file }: Problem): ArtId | undefined {
  const [top, name] = relative(theme.folder, file).split(sep);
  return !theme.laidOut && top === ART_FOLDER && name ? unescapeName(name) : undefined;
}

/** What a layer that is switched on could not read: all of it, or some of an icon theme's folders. */
function gapsIn({ enabled, name, layer, unavailable }: StackEntry): Problem[] {
  if (!enabled) return [];
  if (unavailable) return [{ file: name, message: `this layer is left out: ${unavailable}` }];
  return layer?.problems.filter((problem) => 'hidesIcons' in problem) ?? [];
}

/** The parts of a stack that could not be read. An icon theme finds its own only as it is searched. */
export class Gaps {
  private readonly owners: Set<ArtId | undefined>;

  constructor(private readonly resolver: Resolver) {
    const { theme } = resolver;
    this.owners = new Set(theme?.unreadable.map((problem) => ownerOf(theme, problem)));
  }

  get problems(): Problem[] {
    const { theme, entries } = this.resolver;
    return [...(theme?.unreadable ?? []), ...entries.flatMap(gapsIn)];
  }

  /** Whether an ID might draw differently if everything could be read. */
  async mayHide(id: ArtId): Promise<boolean> {
    const { resolver, owners } = this;
    if ([undefined, ...aliasChain(resolver.theme, id)].some((owner) => owners.has(owner)))
      return true;
    const first = resolver.entries.find((entry) => gapsIn(entry).length > 0);
    if (!first) return false;
    for (const client of resolver.clients()) {
      for (const appearance of APPEARANCES) {
        const { recipe } = await resolver.resolve({ id, client, scale: 1, appearance });
        if (recipe.status !== 'drawn' || recipe.layer.index >= first.index) return true;
      }
    }
    return false;
  }
}
