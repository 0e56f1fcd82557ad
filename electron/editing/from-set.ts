// Edits that copy icons in from a set, in the theme's colours and with the set's licence.
import { ArtstackError } from '../../shared/errors';
import type { BundledName } from '../../shared/sets/bundled';
import type { IconSet } from '../../shared/sets/icon-set';
import { mappedIcon, roleOf, SET_ROLES } from '../../shared/sets/mapping';
import { encodeText } from '../../shared/text';
import type { Palette } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import { ART_IDS, type ArtId } from '../../shared/wx/ids';
import type { Credit } from '../providers/layer';
import { bundledSet } from '../sets/bundled';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { Borrowing } from './borrowing';

/** A plain colour, unlike `currentColor`, also draws right where wx is given the file itself. */
export function inThemeColor(svg: string, { colors }: Palette, id: ArtId): string {
  const colorOf = (role: string): string | undefined =>
    Object.keys(colors).find((color) => colors[color]?.role === role);
  const color = colorOf(roleOf(id)) ?? colorOf('foreground');
  return color ? svg.replace(/(?<=(?:fill|stroke|color)(?:=["']|:\s*))currentColor/gi, color) : svg;
}

/** Replaces an ID's drawings with those of a set's icon. */
export async function takeSetIcon(
  borrowing: Borrowing,
  palette: Palette,
  { set, name, id }: { set: IconSet; name: string; id: ArtId },
): Promise<void> {
  const drawings = await set.drawings(name);
  await borrowing.take(
    id,
    drawings.map(({ size, svg }) => ({
      path: `${set.title}: ${name}`,
      bytes: encodeText(inThemeColor(svg, palette, id)),
      isSound: set.isBundled,
      size,
      symbolic: false,
    })),
  );
}

export async function creditOf(set: IconSet): Promise<Credit> {
  const text = await set.licenseText();
  return { name: set.title, text: text === undefined ? undefined : encodeText(text) };
}

/** Fills an empty theme with a bundled set's icon for every standard ID, and a palette for light and dark. */
export async function copySet(theme: Theme, name: BundledName, work: Work): Promise<Edit> {
  const set = bundledSet(name);
  const borrowing = new Borrowing(theme);
  const palette: Palette = {
    ...theme.document.palette,
    roles: SET_ROLES,
    colors: Object.fromEntries(
      Object.entries(SET_ROLES).map(([role, { light }]) => [light, { role }]),
    ),
  };
  const aliases: Record<ArtId, ArtId> = {};
  await mapWork(ART_IDS, { ...work, label: `Copying ${set.title}` }, async (id) => {
    const icon = mappedIcon(name, id);
    if (icon?.aliasOf) aliases[id] = icon.aliasOf;
    else if (icon) await takeSetIcon(borrowing, palette, { set, name: icon.name, id });
    if (!icon?.aliasOf && !borrowing.taken.has(id))
      throw new ArtstackError(
        'unreadable',
        borrowing.problems[0]?.message ?? `${set.title} has no icon named ${icon?.name}.`,
      );
  });
  borrowing.credit([await creditOf(set)]);
  const edit = borrowing.edit(`Copy ${set.title}`);
  return {
    ...edit,
    patch: (document) => [
      ...(edit.patch?.(document) ?? []),
      { path: ['palette'], value: palette },
      { path: ['aliases'], value: aliases },
    ],
  };
}
