// Questions about many IDs at once.

import type { RequestOf } from '../../shared/ipc';
import type { Workspace } from '../../shared/studio/replies';
import type { IdFilter } from '../../shared/studio/requests';
import { mapWork, type Work } from '../../shared/work';
import { BitmapBundle } from '../../shared/wx/bundle';
import { wxART_TOOLBAR } from '../../shared/wx/constants';
import { findStock } from '../../shared/wx/fallback';
import type { ArtId } from '../../shared/wx/ids';
import { isBlurry, type Recipe } from '../../shared/wx/recipe';
import type { Size } from '../../shared/wx/size';
import { sharedToolSize } from '../../shared/wx/toolbar';
import { unlessBroken } from '../pictures/faults';
import { isSoft, softnessOfSvg } from '../pictures/softness';
import type { Resolver } from '../providers/resolver';
import { giveWay } from '../run-steps';

export async function surveyLayers(
  resolver: Resolver,
  customIds: readonly ArtId[],
): Promise<Pick<Workspace, 'layers' | 'ids' | 'owners' | 'clients'>> {
  const ids = [...new Set([...resolver.ids(), ...customIds])];
  const owners = ids.map(() => -1);
  const layers: Workspace['layers'] = [];
  for (const {
    index,
    name,
    kind,
    enabled,
    layer,
    unavailable,
    needsAllowing,
  } of resolver.entries) {
    const view = {
      index,
      name,
      kind,
      enabled,
      unavailable,
      needsAllowing,
      answers: 0,
      has: 0,
      problems: layer?.problems.slice(0, 20) ?? [],
    };
    for (const [at, id] of enabled && layer ? ids.entries() : []) {
      if (at % 1000 === 999) await giveWay();
      if (!(await layer?.has(id))) continue;
      view.has++;
      if (owners[at] !== -1) continue;
      owners[at] = index;
      view.answers++;
    }
    layers.push(view);
  }
  return { layers, ids, owners, clients: resolver.clients() };
}

function passes(filter: IdFilter, recipe: Recipe): boolean {
  if (recipe.status !== 'drawn') return filter === 'missing';
  if (typeof filter === 'object') return recipe.layer.index === filter.layer;
  return filter === 'blurry'
    ? isBlurry(recipe)
    : filter === 'wrong-size' &&
        recipe.marks.some((mark) => mark === 'padded' || mark === 'undersized');
}

/** The IDs with at least one cell that passes a filter. Only Blurry has to draw anything. */
export async function filterIds(
  resolver: Resolver,
  ids: readonly ArtId[],
  query: RequestOf<'filterIds'>,
  work: Work,
): Promise<ArtId[]> {
  const { filter, clients, scales, size, appearance } = query;
  const kept = await mapWork(ids, { ...work, label: 'Filtering' }, async (id) => {
    await giveWay();
    const cells = await Promise.all(
      clients.flatMap((client) =>
        scales.map((scale) => resolver.resolve({ id, client, size, scale, appearance })),
      ),
    );
    if (cells.some(({ recipe }) => passes(filter, recipe))) return [id];
    // A broken file shows as such, and is not blurry.
    const softness = cells.flatMap(({ display }) =>
      filter === 'blurry' && display ? softnessOfSvg(display.shown).catch(unlessBroken) : [],
    );
    return (await Promise.all(softness)).some(isSoft) ? [id] : [];
  });
  return kept.flat();
}

/** The one size that a wx toolbar gives all its tools, or null where each keeps its own. */
export async function toolbarSize(
  resolver: Resolver,
  { ids, scale, appearance, fixed, asBitmap }: RequestOf<'getToolbarSize'>,
): Promise<Size | null> {
  const bundleOf = async (id: ArtId): Promise<BitmapBundle | null> => {
    const request = { id, client: wxART_TOOLBAR, scale, appearance };
    const own = await resolver.bundle(request).catch(unlessBroken);
    if (own !== null) return own?.bundle ?? null;
    // wx's own art has a vote too.
    const stock = await findStock(request, resolver.surroundings);
    return asBitmap
      ? BitmapBundle.fromBitmap(stock?.bitmap ?? null, resolver.target)
      : (stock?.bundle ?? null);
  };
  return (
    sharedToolSize(await Promise.all(ids.map(bundleOf)), scale, resolver.target, fixed) ?? null
  );
}
