import type { IconDirectory, LookupRules } from './index-theme';

interface Placed {
  directory: IconDirectory;
}

/** Chooses among the directories of one theme that hold a name, given in search order. */
export function pickDirectory<Candidate extends Placed>(
  rules: LookupRules,
  candidates: readonly Candidate[],
  size: number,
  scale: number,
): Candidate | undefined {
  if (candidates.length === 0) return undefined;
  if (rules === 'gtk') {
    return candidates.reduce((holder, challenger) =>
      unseats(challenger.directory, holder.directory, size, scale) ? challenger : holder,
    );
  }
  const serves = ({ directory }: Placed): boolean =>
    directory.scale === scale && directory.minSize <= size && size <= directory.maxSize;
  const away = ({ directory }: Placed): number => distance(directory, size * scale, size * scale);
  return (
    candidates.find(serves) ??
    candidates.reduce((best, next) => (away(next) < away(best) ? next : best))
  );
}

/** How far `pixels` is from a directory's range. `upperProbe` is what is tested against its top. */
function distance(directory: IconDirectory, pixels: number, upperProbe: number): number {
  const low = directory.minSize * directory.scale;
  const high = directory.maxSize * directory.scale;
  if (pixels < low) return low - pixels;
  return upperProbe > high ? pixels - high : 0;
}

/** For Scalable directories GTK tests the unscaled size against the top of the range. */
function gtkDistance(directory: IconDirectory, size: number, scale: number): number {
  return distance(directory, size * scale, directory.type === 'Scalable' ? size : size * scale);
}

/** GTK's comparison. It is not transitive, so the order of the candidates matters. */
function unseats(
  challenger: IconDirectory,
  holder: IconDirectory,
  size: number,
  scale: number,
): boolean {
  const challengerAway = gtkDistance(challenger, size, scale);
  const holderAway = gtkDistance(holder, size, scale);
  // Short of an exact match, GTK would rather shrink than enlarge.
  const canShrink = challenger.size >= size;
  if (challengerAway !== 0 && canShrink !== holder.size >= size) return canShrink;
  if (challengerAway !== holderAway) return challengerAway < holderAway;
  const hasScale = challenger.scale === scale;
  if (hasScale !== (holder.scale === scale)) return hasScale;
  const isScalable = challenger.type === 'Scalable';
  if (isScalable !== (holder.type === 'Scalable')) return !isScalable;
  return (
    Math.abs(challenger.size * challenger.scale - size * scale) <=
    Math.abs(holder.size * holder.scale - size * scale)
  );
}
