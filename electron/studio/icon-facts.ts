import { join } from 'node:path';
import type { IconFacts } from '../../shared/channels/gallery';
import { ART_FOLDER, type Drawing } from '../../shared/theme/drawing';
import { mapWork } from '../../shared/work';
import { longerSide } from '../../shared/wx/size';
import { holderOf } from '../files/archives';
import { targetAt } from '../files/probe';
import { loadedDrawings } from '../providers/app-bundle';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';

/** A drawing's folder as its owner thinks of it: `res/tools`, for `res/tools/24x24/dark/pen.png`. */
function folderOf({ placed }: Drawing): string {
  if (!placed) return ART_FOLDER;
  return placed.pattern
    .split('/')
    .slice(0, -1)
    .filter((part) => !/\{(?!folder\}|theme\})[a-z]+[:}]/.test(part.replaceAll('{{', '')))
    .map((part) =>
      part.replace(/\{\{|\}\}|\{\w+\}/g, (token) =>
        token.length === 2 ? token.slice(1) : (placed.folder ?? ''),
      ),
    )
    .filter(Boolean)
    .join('/');
}

function sideOf(drawings: readonly Drawing[]): number | undefined {
  const sides = drawings.flatMap(({ size, placed }) => size ?? placed?.sizes.map(longerSide) ?? []);
  return sides.length > 0 ? Math.min(...sides) : undefined;
}

async function lastChange(folder: string, drawings: readonly Drawing[]): Promise<number> {
  const times = drawings.map(async ({ path, isReadOnly }) => {
    const file = join(folder, path);
    return (await targetAt(isReadOnly ? await holderOf(file) : file))?.mtimeMs ?? 0;
  });
  return Math.max(...(await Promise.all(times)));
}

export function listIconFacts(theme: Theme, withTimes: boolean): Promise<IconFacts[]> {
  return mapWork([...theme.drawings], { label: 'Arranging' }, async ([id, drawings]) => {
    await giveWay();
    const shown = theme.laidOut ? loadedDrawings(drawings, false) : drawings;
    return {
      id,
      folder: folderOf(shown[0] as Drawing),
      side: sideOf(shown),
      changedMs: withTimes ? await lastChange(theme.folder, drawings) : undefined,
    };
  });
}
