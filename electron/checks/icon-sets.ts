// An app says what an icon ought to have by what it gives the icons beside it.

import { groupBy, shareOf } from '../../shared/layout/reading';
import type { Drawing } from '../../shared/theme/drawing';
import type { ArtId } from '../../shared/wx/ids';
import { longerSide } from '../../shared/wx/size';
import type { Theme } from '../storage/theme';

/** The icons of one group of a layout, in one folder or theme. */
export interface IconSet {
  /** The pixel sizes that three quarters of its icons have a bitmap of. */
  usualSides: number[];
  /** Whether it has only large bitmaps of icons that other sets have small: the app shrinks them. */
  isMasters: boolean;
  /** Whether any of its icons has a dark drawing, and whether half of the others do. */
  hasDark: boolean;
  expectsDark: boolean;
}

const LEAST_FOR_A_HABIT = 4;
const LEAST_MASTER_SIDE = 48;

/** The longer sides of these drawings' bitmaps in pixels, smallest first. */
export function pixelSides(drawings: readonly Drawing[]): number[] {
  const sizes = drawings.flatMap(({ format, placed }) =>
    format === 'svg' ? [] : (placed?.sizes ?? []),
  );
  return [...new Set(sizes.map(longerSide))].sort((a, b) => a - b);
}

function describeSet(
  icons: readonly (readonly Drawing[])[],
  byName: ReadonlyMap<string, Drawing[]>,
): IconSet {
  const isMaster = (own: readonly Drawing[]): boolean => {
    const [side = 0] = pixelSides(own);
    const namesakes = byName.get(own[0]?.placed?.name ?? '') ?? [];
    return side >= LEAST_MASTER_SIDE && namesakes.some(({ size = side }) => size * 2 <= side);
  };
  const twinned = icons.filter((own) => own.some(({ dark }) => dark)).length;
  const bySide = groupBy(icons.flatMap(pixelSides), String);
  return {
    usualSides: [...bySide.values()]
      .filter(({ length }) => icons.length >= LEAST_FOR_A_HABIT && length >= icons.length * 0.75)
      .map(([side]) => side as number),
    isMasters: shareOf(icons, isMaster) >= 0.75,
    hasDark: twinned > 0,
    expectsDark: twinned > 0 && twinned * 2 >= icons.length - 1,
  };
}

/** The set of each ID that has drawings. */
export function iconSets({ drawings }: Theme): Map<ArtId, IconSet> {
  const sets = groupBy(
    [...drawings.values()],
    ([first]) => `${first?.placed?.group} ${first?.placed?.folder ?? ''}`,
  );
  const byName = groupBy([...drawings.values()].flat(), ({ id, placed }) => placed?.name ?? id);
  return new Map(
    [...sets.values()].flatMap((icons) => {
      const set = describeSet(icons, byName);
      return icons.map(([first]) => [(first as Drawing).id, set] as const);
    }),
  );
}
