// What would bring an odd icon into line with its set, where anything would.
import { join } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { labDistance, labOf } from '../../shared/color/nearness';
import type { ColorUse, Hex } from '../../shared/color/recolor';
import type { OddColor } from '../../shared/look/odd-colors';
import type { Oddity } from '../../shared/look/odd-shapes';
import { LOOK_GRID, zoomOf } from '../../shared/look/restyle';
import { type ColorRule, LOOK_LIMITS, ownValue } from '../../shared/theme/document';
import { resolvePalette, shadesOf } from '../../shared/theme/palette';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { colorsOf } from '../editing/bake';
import type { ArtReader } from '../pictures/art-file';
import { unlessBroken } from '../pictures/faults';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Theme } from '../storage/theme';
import type { MeasuredIcon } from './measure-icons';

type Fix = Finding['fix'];

/** Whether theme.json has a say in how the icon is drawn. */
function isPacked({ drawings }: Theme, id: ArtId): boolean {
  return !isLoadedByApp(drawings.get(id) ?? []);
}

function takesLook(theme: Theme, { id, source }: MeasuredIcon): boolean {
  return theme.document.formatVersion > 1 && source.format === 'svg' && isPacked(theme, id);
}

/** The theme's width, and not one of the icon's own, so that it goes on following the others. */
export function strokeFix(theme: Theme, { icon, usual }: Oddity<MeasuredIcon>): Fix {
  const { min, max } = LOOK_LIMITS.strokeWidth;
  if (!takesLook(theme, icon) || usual < min || usual > max) return undefined;
  return {
    label: `Set the theme’s stroke width to ${usual}`,
    operation: { type: 'set-look', look: { strokeWidth: usual } },
  };
}

export function sizeFix(theme: Theme, { icon, value, usual }: Oddity<MeasuredIcon>): Fix {
  // Enlarging art that is off centre would push it out of its frame.
  const isCentred = icon.traits.boxOffset.every((offset) => Math.abs(offset) <= 1);
  if (!takesLook(theme, icon) || (value < usual && !isCentred)) return undefined;
  const { look, icons = {} } = theme.document;
  const { restyle } = icon.source;
  const pen = icon.lineWidth ?? 0;
  // Lines keep their width, so only what lies between them is scaled.
  const zoom = (zoomOf(restyle?.padding) * (usual - pen)) / (value - pen);
  const padding = Math.round(((1 - zoom) * LOOK_GRID) / 2 / 0.25) * 0.25 - (look?.padding ?? 0);
  const { min, max } = LOOK_LIMITS.padding;
  if (value <= pen || ownValue(icons, icon.id)?.look === false) return undefined;
  return {
    label: 'Match the set’s size',
    operation: {
      type: 'set-look',
      look: { padding: Math.min(max, Math.max(min, padding)) },
      ids: [icon.id],
    },
  };
}

export function centreFix({ drawings }: Theme, { id }: MeasuredIcon): Fix {
  const paths = (drawings.get(id) ?? []).map(({ path }) => path);
  return { label: 'Centre it', operation: { type: 'centre', paths } };
}

/** The colour in an icon's file that is drawn as this one on light. */
async function useBehind(
  { document, drawings }: Theme,
  reader: ArtReader,
  { id, source }: MeasuredIcon,
  drawn: Hex,
): Promise<ColorUse | undefined> {
  const { colors, roles } = source.recolor ?? resolvePalette(document.palette, 'light');
  const isSymbolic = drawings.get(id)?.find(({ path }) => path === source.name)?.symbolic ?? false;
  const distance = ({ color, role }: ColorUse): number =>
    labDistance(labOf((role && roles[role]) ?? colors[color] ?? color), labOf(drawn));
  const uses = await colorsOf(await reader.read(source.path), isSymbolic);
  return uses.filter((use) => distance(use) < 0.02).sort((a, b) => distance(a) - distance(b))[0];
}

/** Gives the colour the rule of the set's, so that it follows it on dark too. */
export async function colorFix(
  theme: Theme,
  reader: ArtReader,
  { icon, color, usual }: OddColor<MeasuredIcon>,
): Promise<Fix> {
  if (!isPacked(theme, icon.id)) return undefined;
  const own = await useBehind(theme, reader, icon, color);
  const model = await useBehind(theme, reader, usual.icon, usual.color);
  if (!own || own.role || !model) return undefined;
  const { palette } = theme.document;
  const given: ColorRule = model.role ? { role: model.role } : (palette.colors[model.color] ?? {});
  const { light, dark } = shadesOf(palette, given);
  const rule = light ? given : { light: model.color, dark };
  return {
    label: `Draw it in ${rule.role ?? usual.color}`,
    operation: { type: 'set-colors', colors: [own.color], rule },
  };
}

/** Only where nothing would be lost: the two have the same files, byte for byte. */
export async function aliasFix(
  theme: Theme,
  reader: ArtReader,
  id: ArtId,
  target: ArtId,
): Promise<Fix> {
  const contentOf = async (of: ArtId): Promise<string> => {
    const files = (theme.drawings.get(of) ?? []).map(
      async ({ path, client, size, scale, dark }) => {
        const file = await reader.read(join(theme.folder, path)).catch(unlessBroken);
        return [client, size, scale, dark, file?.hash ?? path];
      },
    );
    return JSON.stringify(await Promise.all(files));
  };
  if (!isPacked(theme, id) || (await contentOf(id)) !== (await contentOf(target))) return undefined;
  return {
    label: `Make it an alias of ${idLabel(target)}`,
    operation: { type: 'alias', ids: [id], target },
  };
}
