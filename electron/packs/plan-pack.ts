// Lists what a pack will hold, without drawing any of it.
import { exportedId } from '../../shared/export/ids';
import { chooseArt, stockSize } from '../../shared/pack/choose';
import { artsOf, mapArts } from '../../shared/pack/format';
import { ownValue, sortedScales } from '../../shared/theme/document';
import { windowScaleFor } from '../../shared/wx/display';
import { ART_CLIENTS, type ArtClient, type ArtId } from '../../shared/wx/ids';
import type { Appearance } from '../../shared/wx/request';
import { type Size, scaleSize, square } from '../../shared/wx/size';
import { PLATFORMS, type Platform, PORT_RULES } from '../../shared/wx/target';
import type { ExportContext } from '../export/format';
import { drawingsFor } from '../providers/theme-provider';
import { IconPlanner } from './plan-icon';
import { MAX_DRAWN_SIDE, noteShown, type PlannedArt, type PlannedIcon } from './planned-art';

export interface PackPlan {
  icons: PlannedIcon[];
  /** For each ID, the arts that it is the first to show. */
  arts: PlannedArt[][];
  scales: number[];
}

/** The scales that windows report on these ports, on monitors at these scales. */
function windowScales(
  { resolver }: ExportContext,
  ports: readonly Platform[],
  scales: readonly number[],
): number[] {
  return sortedScales([
    1,
    ...ports.flatMap((platform) =>
      scales.map((scale) => windowScaleFor({ ...resolver.target, platform }, scale)),
    ),
  ]);
}

/** The sizes in DIPs at which a record is held. 0 is the icon's own. */
function heldSides({ theme, options }: ExportContext, client: ArtClient | undefined): number[] {
  const { sizeHints } = theme.document;
  const clients = (options.clients ?? [...ART_CLIENTS, ...Object.keys(sizeHints), client]).filter(
    (one) => one !== undefined && (one === client || !client),
  ) as ArtClient[];
  const sides = clients.flatMap((one) =>
    (options.ports ?? PLATFORMS).map(
      (port) => ownValue(sizeHints, one) ?? PORT_RULES[port].sizeHints.get(one) ?? 0,
    ),
  );
  return [...new Set(sides)];
}

/** The default size of a record's bundle, and the size that it is asked for at a scale. */
function requestOf(icon: PlannedIcon, side: number, scale: number): { slot: Size; box: Size } {
  const asked = side ? square(side) : icon.own;
  if (icon.rule === 'design' || icon.rule === 'pixels')
    return { slot: asked, box: scaleSize(asked, scale) };
  // The other bundles keep to whole multiples of their first bitmap.
  const first = icon.groups[0]?.[0]?.art;
  const slot = first ?? (side ? asked : chooseArt(icon, asked, stockSize(undefined)).size);
  return { slot, box: scaleSize(slot, Math.max(1, Math.round(scale))) };
}

function noteSizes(context: ExportContext, icon: PlannedIcon, scales: readonly number[]): void {
  const note = (side: number, scale: number): void => {
    const { slot, box } = requestOf(icon, side, scale);
    const { art, size } = chooseArt(icon, slot, box);
    noteShown(art, art.isFinished ? box : size, scale);
  };
  for (const side of heldSides(context, icon.client)) for (const scale of scales) note(side, scale);
  if (context.options.clients || icon.rule === 'set') return;
  // Sizes that the designer drew are kept too, for apps that ask for them by name.
  for (const { size, scale } of icon.groups.flat()) {
    if (size === 0 || size > MAX_DRAWN_SIDE) continue;
    note(size, 1);
    if (icon.rule === 'design') note(size, scale);
  }
}

function contentOf(icon: PlannedIcon | null | undefined): string {
  if (!icon) return '';
  const { rule, own, groups, runs } = mapArts(icon, ({ key }) => key);
  return JSON.stringify([rule, own, groups, runs]);
}

/** An ID's records: shared and for each client, on light and, if anything differs there, on dark. */
async function planId(context: ExportContext, id: ArtId): Promise<PlannedIcon[]> {
  const planner = new IconPlanner(context, id);
  const clients = new Set([
    undefined,
    ...context.resolver.active.flatMap(({ layer: { theme } }) =>
      theme ? drawingsFor(theme, id).map(({ client }) => client) : [],
    ),
  ]);
  const planOn = async (appearance: Appearance): Promise<(PlannedIcon | null)[]> => {
    const icons: (PlannedIcon | null)[] = [];
    for (const client of clients) icons.push(await planner.plan(client, appearance));
    return icons;
  };
  const [light, dark] = [await planOn('light'), await planOn('dark')];
  const hasDark = light.some((icon, at) => contentOf(icon) !== contentOf(dark[at]));
  return [light, hasDark ? dark : []].flatMap((icons) =>
    icons.filter((icon): icon is PlannedIcon => icon !== null && artsOf(icon).length > 0),
  );
}

/** Resolves every ID once. A broken one is noted in the context, and left out. */
export async function planPack(context: ExportContext): Promise<PackPlan> {
  const { options } = context;
  const scales = windowScales(
    context,
    options.ports ?? PLATFORMS,
    options.scales ?? context.scales,
  );
  const planned = await context.eachId(
    'Listing icons',
    async (id) => (await context.guarded(id, () => planId(context, id))) ?? [],
  );
  const known = new Map<string, PlannedArt>();
  const plan: PackPlan = {
    icons: [],
    arts: [],
    scales: windowScales(context, PLATFORMS, [...context.scales, ...scales]),
  };
  for (const icons of planned) {
    const fresh: PlannedArt[] = [];
    const share = (art: PlannedArt): PlannedArt => {
      const first = known.get(art.key) ?? art;
      if (!known.has(art.key)) fresh.push(art);
      known.set(art.key, first);
      first.sharedBy.add(art);
      return first;
    };
    for (const own of icons) {
      const icon = { ...mapArts(own, share), id: exportedId(own.id, options) };
      noteSizes(context, icon, scales);
      plan.icons.push(icon);
    }
    if (fresh.length > 0) plan.arts.push(fresh);
  }
  return plan;
}
