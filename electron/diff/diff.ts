import type { Change } from '../../shared/diff/change';
import type { Correction } from '../../shared/diff/corrections';
import { Lru } from '../../shared/lru';
import { hasSamePixels } from '../../shared/pixels/compare';
import { differenceOf } from '../../shared/pixels/difference';
import { sortedScales } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { APPEARANCES, type Appearance, type ArtRequest } from '../../shared/wx/request';
import { sameSize, sizeOf } from '../../shared/wx/size';
import { giveWay } from '../run-steps';
import { type Cell, clientGroups, type Side } from './side';

/** Which cells to compare. By default, all that either side has. */
export interface DiffScope {
  ids?: readonly ArtId[] | undefined;
  clients?: readonly ArtClient[] | undefined;
  scales?: readonly number[] | undefined;
  appearances?: readonly Appearance[] | undefined;
}

type Place = Omit<ArtRequest, 'id' | 'client'>;
type Measure = Omit<Change, keyof ArtRequest>;

/** By the keys of a pair of cells, so that comparing again after one edit draws just that icon. */
const measured: Lru<string, { found: Measure | undefined }> = new Lru(100_000);

async function measure(
  pair: string,
  [old, now]: [Cell | null, Cell | null],
): Promise<Measure | undefined> {
  const known = measured.get(pair);
  if (known) return known.found;
  const [before, after] = await Promise.all([old?.draw(), now?.draw()]);
  const found = compare(before, after);
  // A file that failed to draw must be tried, and reported, again.
  if (!old === !before && !now === !after) measured.set(pair, { found });
  return found;
}

function compare(before: Bitmap | undefined, after: Bitmap | undefined): Measure | undefined {
  if (before && after ? hasSamePixels(before, after) : before === after) return undefined;
  const { pixels, distance } = differenceOf(before, after);
  return {
    kind: !before ? 'added' : !after ? 'removed' : 'changed',
    before: before ? sizeOf(before) : null,
    after: after ? sizeOf(after) : null,
    pixels,
    distance: before && after && sameSize(before, after) ? distance : Math.max(distance, 1),
  };
}

/** The correction behind a change: the uncorrected model must draw today's art exactly as it was approved. */
async function correctionOf(
  before: Side,
  after: Side,
  request: ArtRequest,
): Promise<Correction | undefined> {
  if (!before.predatesCorrections?.(request.id)) return undefined;
  const [approved, earlier] = await Promise.all([
    before.cell(request),
    after.uncorrected?.(request),
  ]);
  if (!approved || !earlier) return undefined;
  const differs = await measure(`${approved.key} ${earlier.cell.key}`, [approved, earlier.cell]);
  return differs ? undefined : earlier.correction;
}

/** The cells whose pixels differ. How a file is saved plays no part. */
export async function diffSides(
  before: Side,
  after: Side,
  scope: DiffScope = {},
  work: Work = {},
): Promise<Change[]> {
  const ids = scope.ids ?? [...new Set([...after.ids, ...before.ids])];
  const clients = scope.clients ?? [...new Set([...after.clients, ...before.clients])];
  const scales = scope.scales ?? sortedScales([...before.scales, ...after.scales]);

  const perId = await mapWork(ids, { ...work, label: 'Comparing' }, async (id) => {
    await giveWay();
    const differing: { group: ArtClient[]; place: Place; pair: string }[] = [];
    const pairs = new Map<string, [Cell | null, Cell | null]>();
    const usual = (scope.appearances ?? APPEARANCES).flatMap((appearance) =>
      scales.map((scale): Place => ({ scale, appearance })),
    );
    const own =
      scope.scales || [before, after].some(({ isBaseline }) => isBaseline)
        ? []
        : await Promise.all([before, after].map((side) => side.ownSizes?.(id) ?? []));
    const others = [...new Map(own.flat().map((place) => [JSON.stringify(place), place])).values()];
    const groups = await clientGroups([before, after], id, clients);
    for (const [group, places] of [
      ...groups.map((one) => [one, usual] as const),
      [[wxART_OTHER], others] as [ArtClient[], Place[]],
    ]) {
      for (const place of places) {
        const request = { id, client: group[0] as ArtClient, ...place };
        const [old, now] = [await before.cell(request), await after.cell(request)];
        if (old?.key === now?.key) continue;
        pairs.set(`${old?.key} ${now?.key}`, [old, now]);
        differing.push({ group, place, pair: `${old?.key} ${now?.key}` });
      }
    }
    // Drawn together, so that an SVG's sizes share one call to the renderer.
    const measures = new Map(
      await Promise.all(
        [...pairs].map(async ([pair, cells]) => [pair, await measure(pair, cells)] as const),
      ),
    );
    const changes = differing.map(async ({ group, place, pair }) => {
      const found = measures.get(pair);
      if (!found) return [];
      const correction = await correctionOf(before, after, {
        id,
        client: group[0] as ArtClient,
        ...place,
      });
      return group.map(
        (client): Change => ({ id, client, ...place, ...found, ...(correction && { correction }) }),
      );
    });
    return (await Promise.all(changes)).flat();
  });
  return perId.flat();
}
