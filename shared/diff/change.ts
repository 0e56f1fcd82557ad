import type { ArtClient, ArtId } from '../wx/ids';
import type { Appearance } from '../wx/request';
import type { Size } from '../wx/size';
import type { Correction } from './corrections';

/** One cell that draws differently. */
export interface Change {
  id: ArtId;
  client: ArtClient;
  /** In DIPs. Only for a drawing that is compared at a size of its own, as an icon theme's are. */
  size?: number | undefined;
  scale: number;
  appearance: Appearance;
  kind: 'added' | 'removed' | 'changed';
  before: Size | null;
  after: Size | null;
  /** How many pixels differ. Pictures of two sizes are compared at the larger. */
  pixels: number;
  /** `pictureDistance`, from just above 0 to 255. */
  distance: number;
  /** Only where the art is as it was approved, and the model of wx has been corrected since. */
  correction?: Correction | undefined;
}

/** An ID's changes, with the largest one. */
export interface ChangedId {
  id: ArtId;
  worst: Change;
  changes: Change[];
}

/** Largest difference first. */
export function groupChanges(changes: readonly Change[]): ChangedId[] {
  const groups = new Map<ArtId, ChangedId>();
  for (const change of changes) {
    const group = groups.get(change.id) ?? { id: change.id, worst: change, changes: [] };
    groups.set(change.id, group);
    group.changes.push(change);
    if (change.distance > group.worst.distance) group.worst = change;
  }
  return [...groups.values()].sort((a, b) => b.worst.distance - a.worst.distance);
}

/** "24 px", "16 px @2x", or nothing for a change that is not at a size of its own. */
export function describeOwnSize({ size, scale }: Change): string {
  return size ? `${size} px${scale === 1 ? '' : ` @${scale}x`}` : '';
}
