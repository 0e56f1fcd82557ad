// Which icons have a colour that the rest of their set does without.
import { type Lab, labDistance, labOf } from '../color/nearness';
import type { Hex } from '../color/recolor';
import type { Steps } from '../work';
import type { Member } from './odd-shapes';

export interface OddColor<Icon> {
  icon: Icon;
  color: Hex;
  /** The colour of the set that could take its place, and an icon that has it. */
  usual: { color: Hex; icon: Icon };
}

interface Cluster<Icon> {
  color: Hex;
  lab: Lab;
  icons: Set<Icon>;
}

/** Colours this near look like one colour in an icon. */
const SAME_COLOR = 0.07;
/** A colour that makes less of an icon is a detail. */
const LEAST_SHARE = 0.25;
/** Where more of a set than this has colours of its own, the set keeps to no palette. */
const MOST_ODD = 0.04;
const MOST_COLORS = 12;
/** A set has a palette if this share of its icons has this share of its ink in the set's colours. */
const KEPT_TO = 0.85;

/** There is room for only so many clusters, so this takes linear time. */
function* clustersOf<Icon extends Member>(set: readonly Icon[]): Steps<Map<Hex, Cluster<Icon>>> {
  const users = new Map<Hex, Icon[]>();
  for (const icon of set) {
    for (const { hex } of icon.traits.colors) {
      if (!users.has(hex)) users.set(hex, []);
      users.get(hex)?.push(icon);
    }
  }
  const clusters: Cluster<Icon>[] = [];
  const byColor = new Map<Hex, Cluster<Icon>>();
  for (const [color, icons] of [...users].sort((a, b) => b[1].length - a[1].length)) {
    yield;
    const lab = labOf(color);
    const near = clusters.find((cluster) => labDistance(cluster.lab, lab) <= SAME_COLOR);
    const cluster = near ?? { color, lab, icons: new Set() };
    if (!near) clusters.push(cluster);
    for (const icon of icons) cluster.icons.add(icon);
    byColor.set(color, cluster);
  }
  return byColor;
}

/** `meant` lists colours that belong to the set however few icons have them, as a palette's roles do. */
export function* oddColors<Icon extends Member>(
  set: readonly Icon[],
  meant: readonly Hex[],
): Steps<OddColor<Icon>[]> {
  const byColor = yield* clustersOf(set);
  const mostRare = Math.max(1, set.length / 200);
  const common = [...new Set(byColor.values())].filter(({ icons }) => icons.size > mostRare);
  const [commonest] = common.sort((a, b) => b.icons.size - a.icons.size);
  if (!commonest || common.length > MOST_COLORS) return [];
  const known = [...common.map(({ lab }) => lab), ...meant.map(labOf)];
  const isForeign = (hex: Hex): boolean => {
    const lab = labOf(hex);
    return known.every((other) => labDistance(lab, other) > SAME_COLOR);
  };
  const keepers = set.filter(
    ({ traits }) =>
      traits.colors.reduce((sum, { hex, share }) => sum + (isForeign(hex) ? 0 : share), 0) >=
      KEPT_TO,
  );
  if (keepers.length < set.length * KEPT_TO) return [];
  const odd = set.flatMap((icon): OddColor<Icon>[] => {
    const { colors } = icon.traits;
    const color = colors.find(({ hex, share }) => share >= LEAST_SHARE && isForeign(hex))?.hex;
    if (!color) return [];
    const distance = ({ lab }: Cluster<Icon>): number => labDistance(lab, labOf(color));
    // The nearest colour may mean something, as red does, so an icon of one colour takes the main one.
    const [usual = commonest] =
      colors.length === 1 ? [] : common.toSorted((a, b) => distance(a) - distance(b));
    return [{ icon, color, usual: { color: usual.color, icon: [...usual.icons][0] as Icon } }];
  });
  return odd.length <= Math.max(3, set.length * MOST_ODD) ? odd : [];
}
