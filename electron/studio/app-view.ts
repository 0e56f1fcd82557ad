import type { RequestOf } from '../../shared/ipc';
import { groupBy, sampleOf } from '../../shared/layout/reading';
import type { AppView, LayoutPreview } from '../../shared/studio/replies';
import type { Drawing } from '../../shared/theme/drawing';
import type { Work } from '../../shared/work';
import { inferFolder, readLayout } from '../apps/read-layout';
import { isLoadedByApp, loadedDrawings } from '../providers/app-bundle';
import type { Theme } from '../storage/theme';

/** The matrix makes room for this range. Larger art is shown reduced, and whole in the inspector. */
const [MIN_SIDE, MAX_SIDE] = [16, 24];
const SAMPLES = 6;

export function describeApp({ laidOut, drawings }: Theme): AppView | undefined {
  if (!laidOut) return undefined;
  const icons = [...drawings.values()];
  const sideOf = (own: readonly Drawing[]): number =>
    Math.min(
      ...loadedDrawings(own, false).map(
        ({ size, placed }) => size ?? placed?.sizes[0]?.height ?? MIN_SIDE,
      ),
    );
  const sides = icons.map(sideOf).sort((a, b) => a - b);
  const sets = groupBy(
    icons.filter((own) => sideOf(own) <= MAX_SIDE),
    (own) => `${own[0]?.placed?.group} ${own[0]?.placed?.folder} ${sideOf(own)}`,
  );
  const [largest = icons] = [...sets.values()].sort((a, b) => b.length - a.length);
  const usual = sides[Math.floor(sides.length * 0.75)] ?? MIN_SIDE;
  return {
    report: laidOut.report,
    loadsItself: icons.every(isLoadedByApp),
    samples: sampleOf(largest, SAMPLES).flatMap((own) => own[0]?.id ?? []),
    usualSide: Math.min(MAX_SIDE, Math.max(MIN_SIDE, usual)),
  };
}

/** Tries a layout on the folder, or infers one afresh with the same things included and left out. */
export async function previewLayout(
  { folder }: Theme,
  request: RequestOf<'previewLayout'>,
  work: Work,
): Promise<LayoutPreview> {
  const { include, exclude } = request.layout;
  const { layout, report } = await (request.inferAgain
    ? inferFolder(folder, { ...work, include, exclude })
    : readLayout(folder, request.layout, work));
  return { layout, report };
}
