// The palette as the window offers it: roles, families, and which of them is the accent.
import { type Family, familiesOf, moveFamily, shadeForDark } from '../color/families';
import { chromaOf, labOf } from '../color/nearness';
import type { ColorUse, Hex } from '../color/recolor';
import type { ArtId } from '../wx/ids';
import { APPEARANCES } from '../wx/request';
import {
  type ColorRule,
  ownValue,
  type Palette,
  type Shades,
  type ThemeDocument,
} from './document';
import type { DocumentOperation, Operation } from './operations';
import { DARK_DEFAULTS } from './palette';

type UsedColor = ColorUse & { ids: ArtId[] };

/** Colours that are changed as one. */
export interface ColorGroup {
  name: string;
  /** Absent for a role. */
  family?: Family;
  ids: ArtId[];
  shades: Shades;
  /** What shows while a shade is not set. */
  fallback: { light: Hex; dark?: Hex | undefined };
}

/** Roles that mean something else than "the theme's colour". */
const NO_ACCENT = /^(foreground|background|highlighted-text|success|warning|error)$/;
const LEAST_ACCENT_CHROMA = 0.07;

const usersOf = (uses: readonly UsedColor[]): ArtId[] => [
  ...new Set(uses.flatMap(({ ids }) => ids)),
];

export function roleGroup(
  { palette, icons = {} }: ThemeDocument,
  colors: readonly UsedColor[],
  name: string,
): ColorGroup {
  const uses = colors.filter((use) => (use.role ?? palette.colors[use.color]?.role) === name);
  const isMoved = (id: ArtId): boolean =>
    name === 'foreground' && (ownValue(icons, id)?.role ?? name) !== name;
  const given = Object.keys(icons).filter((id) => icons[id]?.role === name);
  return {
    name,
    ids: [...new Set([...usersOf(uses).filter((id) => !isMoved(id)), ...given])],
    shades: ownValue(palette.roles, name) ?? {},
    fallback: {
      light: uses[0]?.color ?? '#808080',
      dark: ownValue(DARK_DEFAULTS as Record<string, Hex>, name),
    },
  };
}

export function roleGroups(document: ThemeDocument, colors: readonly UsedColor[]): ColorGroup[] {
  const names = [
    ...colors.flatMap(({ role }) => role ?? []),
    ...Object.keys(document.palette.roles),
  ];
  return [...new Set(names)].map((name) => roleGroup(document, colors, name));
}

/** The families of the colours that follow no role, most used first. */
export function familyGroups(palette: Palette, colors: readonly UsedColor[]): ColorGroup[] {
  const free = colors.filter(({ color, role }) => !(role ?? palette.colors[color]?.role));
  const byColor = new Map(free.map((use) => [use.color, use]));
  return familiesOf([...byColor.keys()])
    .map((family) => ({
      name: family.name,
      family,
      ids: usersOf(family.colors.map((color) => byColor.get(color) as UsedColor)),
      shades: palette.colors[family.lead] ?? {},
      fallback: { light: family.lead },
    }))
    .sort((a, b) => b.ids.length - a.ids.length);
}

/**
 * The role `accent` where icons take it. Otherwise KDE's `highlight`, or the most used colourful role
 * or family, followed by any others of its hue.
 */
export function accentAmong(groups: readonly ColorGroup[]): ColorGroup[] {
  const used = groups.filter(({ ids }) => ids.length > 0);
  const named = used.filter(({ name }) => name === 'accent');
  if (named.length > 0) return named;
  // By the art's own colour, so that the choice holds while it is being changed.
  const colorful = used
    .filter(
      ({ name, fallback }) =>
        !NO_ACCENT.test(name) && chromaOf(labOf(fallback.light)) >= LEAST_ACCENT_CHROMA,
    )
    .sort(
      (a, b) =>
        Number(b.name === 'highlight') - Number(a.name === 'highlight') ||
        b.ids.length - a.ids.length,
    );
  const [first] = familiesOf(colorful.map(({ fallback }) => fallback.light));
  return colorful.filter(({ fallback }) => first?.colors.includes(fallback.light));
}

/** One step of undo. A family's members follow on each appearance whose value changes. */
export function changeGroup(
  palette: Palette,
  group: ColorGroup,
  shades: Shades,
): DocumentOperation {
  const { family, name } = group;
  if (!family) return { type: 'set-role', role: name, shades };
  const moves = APPEARANCES.filter((on) => shades[on] !== group.shades[on]).map((on) => {
    const target = shades[on];
    return [on, target ? moveFamily(family, target) : {}] as const;
  });
  const ruleOf = (color: Hex): ColorRule | null => {
    const rule = { ...palette.colors[color] };
    for (const [on, moved] of moves) rule[on] = moved[color];
    return rule.light || rule.dark ? rule : null;
  };
  return {
    type: 'set-color-rules',
    rules: Object.fromEntries(family.colors.map((color) => [color, ruleOf(color)])),
  };
}

/** A new value on light brings one for dark with it, which would otherwise be left in the old accent. */
export function changeAccent(
  palette: Palette,
  groups: readonly ColorGroup[],
  { light, dark }: Shades,
): Operation {
  const [first] = groups as [ColorGroup];
  const shades = {
    light,
    dark: light === first.shades.light ? dark : light && shadeForDark(light),
  };
  const operations = groups.map((group) => {
    const [lead, own] = [first.fallback.light, group.fallback.light];
    const follow = (target: Hex | undefined): Hex | undefined =>
      target && moveFamily({ name: '', lead, colors: [lead, own] }, target)[own];
    const next = { ...group.shades, light: follow(shades.light), dark: follow(shades.dark) };
    return changeGroup(palette, group, next);
  });
  return { type: 'several', operations };
}
