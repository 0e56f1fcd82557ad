// Format 1 to 2 and back. No drawing moves: the version alone says by which rules they are drawn.
import { ArtstackError } from '../../shared/errors';
import { decodeUnicode } from '../../shared/text';
import { FORMAT_2_KEYS, FORMAT_VERSION, THEME_FILE } from '../../shared/theme/document';
import { valueAt } from '../../shared/theme/document-text';
import type { Edit, GuardedPatch } from './edit';
import { readIfThere } from './journal';
import { scanTheme, type Theme } from './theme';

/** Where another tool's key goes when format 2 has a meaning for it. */
const setAside = (key: string): string => `x-${key}`;

/** The theme as it would be once upgraded. */
export function asUpgraded({ folder, document }: Theme): Promise<Theme> {
  return scanTheme(folder, { ...document, formatVersion: FORMAT_VERSION });
}

async function moves(
  folder: string,
  pairs: readonly [from: string, to: string][],
): Promise<GuardedPatch[]> {
  const text = decodeUnicode((await readIfThere(folder, THEME_FILE)) ?? new Uint8Array());
  return pairs.flatMap(([from, to]) => {
    const value = valueAt(text, [from]);
    return value === undefined
      ? []
      : [
          { path: [to], value, expect: { value: undefined } },
          { path: [from], value: undefined, expect: { value } },
        ];
  });
}

export async function upgradeEdit({ folder, document }: Theme): Promise<Edit> {
  const moved =
    document.formatVersion === 1
      ? await moves(
          folder,
          FORMAT_2_KEYS.map((key) => [key, setAside(key)]),
        )
      : [];
  return {
    label: 'Upgrade',
    patch: () => [...moved, { path: ['formatVersion'], value: FORMAT_VERSION }],
  };
}

/** Refuses a theme that has anything which format 1 would pass over. */
export async function downgradeEdit({ folder, document, drawings }: Theme): Promise<Edit> {
  const key = FORMAT_2_KEYS.find((name) => document[name] !== undefined);
  const scaled = [...drawings.values()].flat().find(({ scale }) => scale);
  if (key || scaled)
    throw new ArtstackError(
      'usage',
      `${document.name} cannot go back to format 1, which has no place for ${key ? `"${key}" in ${THEME_FILE}` : scaled?.path}.`,
    );
  const moved =
    document.formatVersion > 1
      ? await moves(
          folder,
          FORMAT_2_KEYS.map((name) => [setAside(name), name]),
        )
      : [];
  return { label: 'Undo upgrade', patch: () => [{ path: ['formatVersion'], value: 1 }, ...moved] };
}
