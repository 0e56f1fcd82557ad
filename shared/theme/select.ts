import type { ArtClient, ArtId } from '../wx/ids';
import { ownValue } from './document';
import type { Drawing } from './drawing';

export interface Wish {
  client: ArtClient;
  dark: boolean;
  /** Whether the palette makes light drawings fit for dark. */
  lightServesDark: boolean;
}

/** The drawings that apply, in groups from the most specific: dark for the client, dark, client, plain. */
export function drawingGroups(
  drawings: readonly Drawing[],
  { client, dark, lightServesDark }: Wish,
): Drawing[][] {
  const groupsFor = (isDark: boolean): Drawing[][] =>
    [client, undefined]
      .map((owner) =>
        drawings.filter((drawing) => drawing.dark === isDark && drawing.client === owner),
      )
      .filter((group) => group.length > 0);
  const darkGroups = dark ? groupsFor(true) : [];
  // An enlarged dark drawing is better than a sharp one that cannot be seen.
  return darkGroups.length > 0 && !lightServesDark
    ? darkGroups
    : [...darkGroups, ...groupsFor(false)];
}

function bestWithoutEnlarging(group: readonly Drawing[], pixels: number): Drawing | undefined {
  const sizeOf = (drawing: Drawing): number => drawing.size ?? 0;
  const ascending = group.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const vectors = ascending.filter(({ format }) => format === 'svg');
  const rasters = ascending.filter(({ format }) => format !== 'svg');
  const below = vectors.findLast((drawing) => sizeOf(drawing) < pixels);
  return (
    rasters.find(({ size }) => size === pixels) ??
    vectors.find(({ size }) => size === pixels) ??
    vectors.find(({ size }) => size === undefined) ??
    // At a whole multiple a hinted drawing stays on the pixel grid, but a much smaller one is often
    // another design.
    vectors.findLast(
      (drawing) =>
        pixels % sizeOf(drawing) === 0 && sizeOf(drawing) * 1.5 > sizeOf(below ?? drawing),
    ) ??
    below ??
    vectors[0] ??
    rasters.find((drawing) => sizeOf(drawing) % pixels === 0) ??
    rasters.find((drawing) => sizeOf(drawing) > pixels)
  );
}

/** The drawing that answers at a pixel size: the most specific one that need not be enlarged. */
export function selectDrawing(groups: readonly Drawing[][], pixels: number): Drawing | undefined {
  for (const group of groups) {
    const best = bestWithoutEnlarging(group, pixels);
    if (best) return best;
  }
  const reach = ({ size = 1 }: Drawing): number => Math.floor(pixels / size) * size;
  return groups[0]?.toSorted((a, b) => reach(b) - reach(a) || (b.size ?? 0) - (a.size ?? 0))[0];
}

/** The ID whose drawings an ID shows. Its own win over an alias; a circle of aliases leads nowhere. */
export function followAliases(
  id: ArtId,
  aliases: Record<ArtId, ArtId>,
  hasDrawings: (id: ArtId) => boolean,
): ArtId | undefined {
  const trail = new Set([id]);
  for (const current of trail) {
    if (hasDrawings(current)) return current;
    trail.add(ownValue(aliases, current) ?? id);
  }
  return undefined;
}
