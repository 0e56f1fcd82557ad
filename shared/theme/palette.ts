import { type Hex, type Recolor, SEMANTIC_ROLES, type SemanticRole } from '../color/recolor';
import type { Appearance } from '../wx/request';
import { type ColorRule, ownValue, type Palette, type Shades } from './document';

/** Art that follows the text colour does so on dark without being told, as on a desktop. */
export const DARK_DEFAULTS: Partial<Record<SemanticRole, Hex>> = {
  foreground: '#eff0f1',
  background: '#2b2b2b',
};

/** The values that a colour rule leads to: its role's, or its own. */
export function shadesOf(palette: Palette, rule: ColorRule): Shades {
  if (!rule.role) return rule;
  const shades = ownValue(palette.roles, rule.role);
  return {
    light: shades?.light,
    dark: shades?.dark ?? ownValue(DARK_DEFAULTS as Record<string, Hex>, rule.role),
  };
}

/** The palette of an icon that takes another role in place of `foreground`, if that role has values. */
export function withForeground(palette: Palette, role: string): Palette {
  const shades = ownValue(palette.roles, role);
  if (!shades) return palette;
  const foreground = { light: shades.light, dark: shades.dark ?? shades.light };
  return { ...palette, roles: { ...palette.roles, foreground } };
}

/** The palette as plain replacements for one appearance. Dark falls back on the light value. */
export function resolvePalette(
  palette: Palette,
  appearance: Appearance,
): Omit<Recolor, 'symbolic'> {
  const entry = (key: string, rule: ColorRule): [string, Hex][] => {
    const shades = shadesOf(palette, rule);
    const color = shades[appearance] ?? shades.light;
    return color ? [[key, color]] : [];
  };
  return {
    colors: Object.fromEntries(
      Object.entries(palette.colors).flatMap(([color, rule]) => entry(color, rule)),
    ),
    roles: Object.fromEntries(SEMANTIC_ROLES.flatMap((role) => entry(role, { role }))),
  };
}

/** Whether the designer has said how light drawings should look on dark. */
export function adaptsToDark({ deriveDark, roles, colors }: Palette): boolean {
  return deriveDark || [...Object.values(roles), ...Object.values(colors)].some(({ dark }) => dark);
}
