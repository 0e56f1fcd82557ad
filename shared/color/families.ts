// Near colours as families, and moving a family as one.
import { BACKGROUNDS, contrastRatio } from './contrast';
import { chromaOf, hexOf, hueOf, type Lab, labOf } from './nearness';
import { toRgb } from './parse';
import type { Hex } from './recolor';

export interface Family {
  /** Such as "Blues". Two families may share a name. */
  name: string;
  /** Its most used colour, which stands for it. */
  lead: Hex;
  /** Darkest first. */
  colors: Hex[];
}

/** Below this chroma or this lightness a colour has no hue to speak of. */
const [GREY, BLACK] = [0.035, 0.1];
/** How far a member may lie from its lead: in hue, or for greys in lightness. */
const [HUE_REACH, GREY_REACH] = [27, 0.2];
/** Shades that would be squeezed into less of their spread than this go to the lead's other side. */
const LEAST_SPREAD = 0.4;

/** Each name holds up to its hue. */
const HUE_NAMES: readonly [number, string][] = [
  [8, 'Pinks'],
  [40, 'Reds'],
  [78, 'Oranges'],
  [115, 'Yellows'],
  [172, 'Greens'],
  [222, 'Teals'],
  [265, 'Blues'],
  [292, 'Indigos'],
  [325, 'Purples'],
  [360, 'Pinks'],
];

const isGrey = (lab: Lab): boolean => chromaOf(lab) < GREY || lab[0] < BLACK;

/** From one colour's hue to another's, the shorter way round. */
const turnBetween = (a: Lab, b: Lab): number => ((hueOf(b) - hueOf(a) + 540) % 360) - 180;

/** Up to 1 for colours of one family. */
function apartness(a: Lab, b: Lab): number {
  if (isGrey(a) !== isGrey(b)) return Number.POSITIVE_INFINITY;
  if (isGrey(a)) return Math.abs(a[0] - b[0]) / GREY_REACH;
  return Math.abs(turnBetween(a, b)) / HUE_REACH;
}

function nameOf(lab: Lab): string {
  if (!isGrey(lab)) return HUE_NAMES.find(([limit]) => hueOf(lab) < limit)?.[1] ?? 'Pinks';
  const [lightness] = lab;
  if (lightness < 0.18) return 'Blacks';
  if (lightness > 0.88) return 'Whites';
  return lightness < 0.42 ? 'Dark greys' : lightness > 0.65 ? 'Light greys' : 'Greys';
}

/** `colors` come most used first, and so do the families. */
export function familiesOf(colors: readonly Hex[]): Family[] {
  const all = colors.map((hex) => ({ hex, lab: labOf(hex), members: [] as Hex[] }));
  const leads: typeof all = [];
  for (const color of all)
    if (leads.every(({ lab }) => apartness(lab, color.lab) > 1)) leads.push(color);
  for (const { hex, lab } of all.toSorted((a, b) => a.lab[0] - b.lab[0])) {
    const nearest = leads.reduce((best, lead) =>
      apartness(lead.lab, lab) < apartness(best.lab, lab) ? lead : best,
    );
    nearest.members.push(hex);
  }
  return leads.map(({ hex, lab, members }) => ({ name: nameOf(lab), lead: hex, colors: members }));
}

/** How the offsets in lightness on one side of the lead are scaled, given the room on that side and the other. */
function spreadWithin(reach: number, room: number, otherRoom: number): number {
  const kept = Math.min(1, room / (reach || 1e-9));
  return kept >= LEAST_SPREAD || room >= otherRoom ? kept : -Math.min(1, otherRoom / reach);
}

/** Where each member goes when the lead becomes `target`. Each keeps its own difference from the lead. */
export function moveFamily({ lead, colors }: Family, target: Hex): Record<Hex, Hex> {
  const [from, to] = [labOf(lead), labOf(target)];
  const offsets = colors.map((hex) => labOf(hex)[0] - from[0]);
  const [below, above] = [to[0], 1 - to[0]];
  const darker = spreadWithin(-Math.min(...offsets), below, above);
  const lighter = spreadWithin(Math.max(...offsets), above, below);
  // Blues 20° apart are all blue, but an orange 20° on is a pink. So hues draw together as they turn.
  const hueSpread = 1 - 0.75 * Math.min(1, Math.abs(turnBetween(from, to)) / 60);
  const moved = (hex: Hex): Hex => {
    const [lightness, a, b] = labOf(hex);
    const offset = lightness - from[0];
    const shade = to[0] + offset * (offset < 0 ? darker : lighter);
    if (isGrey(from)) return hexOf([shade, a + to[1] - from[1], b + to[2] - from[2]]);
    const chroma = (Math.hypot(a, b) * chromaOf(to)) / chromaOf(from);
    const hue = ((hueOf(to) + turnBetween(from, [0, a, b]) * hueSpread) * Math.PI) / 180;
    return hexOf([shade, chroma * Math.cos(hue), chroma * Math.sin(hue)]);
  };
  return Object.fromEntries(colors.map((hex) => [hex, hex === lead ? target : moved(hex)]));
}

/** The same hue, light enough to stand out on dark. */
export function shadeForDark(hex: Hex): Hex {
  const [start, a, b] = labOf(hex);
  const shows = (shade: Hex): boolean => contrastRatio(toRgb(shade), toRgb(BACKGROUNDS.dark)) >= 6;
  let shade = hex;
  for (let lightness = start; !shows(shade); lightness += 0.01) shade = hexOf([lightness, a, b]);
  return shade;
}
