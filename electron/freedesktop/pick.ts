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

/** GTK's comparison. It is not transitive, so the order of the candidates matters. */
function unseats(
  challenger: IconDirectory,
  holder: IconDirectory,
  size: number,
  scale: number,
): boolean {
  const pixels = size * scale;
  // For Scalable directories GTK tests the unscaled size against the top of the range.
  const away = (directory: IconDirectory): number =>
    distance(directory, pixels, directory.type === 'Scalable' ? size : pixels);
  const [challengerAway, holderAway] = [away(challenger), away(holder)];
  const only = (test: (directory: IconDirectory) => boolean): boolean | undefined =>
    test(challenger) === test(holder) ? undefined : test(challenger);

  const shrinks = challengerAway === 0 ? undefined : only((directory) => directory.size >= size);
  if (shrinks !== undefined) return shrinks;
  if (challengerAway !== holderAway) return challengerAway < holderAway;
  const gap = (directory: IconDirectory): number =>
    Math.abs(directory.size * directory.scale - pixels);
  return (
    only((directory) => directory.scale === scale) ??
    only((directory) => directory.type !== 'Scalable') ??
    gap(challenger) <= gap(holder)
  );
}
