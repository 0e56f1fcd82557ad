// What a rule about one icon is given. Each file is read and decoded once, for all rules.

import { join } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { Lru, remember } from '../../shared/lru';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import type { Drawing } from '../../shared/theme/drawing';
import type { Uses } from '../../shared/uses/uses';
import type { Work } from '../../shared/work';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtId } from '../../shared/wx/ids';
import { type ArtRequest, MAX_LOGICAL_SIZE } from '../../shared/wx/request';
import { longerSide } from '../../shared/wx/size';
import type { ArtFile, ArtReader } from '../pictures/art-file';
import { loadedDrawings } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import type { BitmapLook, WxSvgLook } from '../raster/inspect-jobs';
import { runRasterJob } from '../raster/pool';
import type { Theme } from '../storage/theme';
import type { IconSet } from './icon-sets';
import { brokenFile } from './not-checked';

export interface SeenBitmap extends BitmapLook {
  drawing: Drawing;
  file: ArtFile;
}

export interface SeenSvg extends WxSvgLook {
  drawing: Drawing;
}

export interface CheckedIcon {
  theme: Theme;
  reader: ArtReader;
  id: ArtId;
  drawings: readonly Drawing[];
  /** What the icons beside it have. */
  set: IconSet;
  /** Its bitmaps that can be drawn, smallest first. */
  bitmaps: SeenBitmap[];
  /** The SVGs that its app hands to wx. One that is only a source is not opened. */
  wxSvgs: SeenSvg[];
}

/** Its findings are kept until the icon's files, its set or the document change. It reads nothing else. */
export type IconRule = (icon: CheckedIcon) => Finding[] | Promise<Finding[]>;

/** A rule about all the icons at once. It runs after every edit, so it keeps what it measures. */
export type SetRule = (
  set: { theme: Theme; resolver: Resolver; uses: Uses },
  work: Work,
) => Finding[] | Promise<Finding[]>;

const bitmapLooks: Lru<string, Promise<BitmapLook>> = new Lru(64 * 2 ** 20);
const svgLooks: Lru<string, Promise<WxSvgLook>> = new Lru(10_000);

/** The request that shows a drawing. */
export function exampleOf({
  id,
  client = wxART_OTHER,
  size,
  scale = 1,
  dark,
}: Drawing): ArtRequest {
  return {
    id,
    client,
    size: size && Math.min(size, MAX_LOGICAL_SIZE),
    scale,
    appearance: dark ? 'dark' : 'light',
  };
}

/** The fields of a finding that say which drawing it is about. */
export function placeOf(drawing: Drawing): Pick<Finding, 'id' | 'file' | 'example'> {
  return { id: drawing.id, file: drawing.path, example: exampleOf(drawing) };
}

/** A desktop picks and scales these itself, and their small sizes are drawn by hand. */
export function isForDesktop({ path }: Drawing): boolean {
  return /(^|\/)(hicolor|share\/pixmaps)\//.test(path);
}

export function hasSvg({ drawings }: CheckedIcon, { dark }: Drawing): boolean {
  return drawings.some((other) => other.format === 'svg' && other.dark === dark);
}

/** The drawings that a user of the app sees, on either appearance. */
function shownDrawings(drawings: readonly Drawing[]): Set<Drawing> {
  return new Set([...loadedDrawings(drawings, false), ...loadedDrawings(drawings, true)]);
}

/** Opens an icon's files. Those that cannot be drawn are left out of it, and are its first findings. */
export async function openIcon(
  theme: Theme,
  reader: ArtReader,
  id: ArtId,
  set: IconSet,
  version: NanoSvg,
): Promise<{ icon: CheckedIcon; broken: Finding[] }> {
  const drawings = theme.drawings.get(id) ?? [];
  const icon: CheckedIcon = { theme, reader, id, drawings, set, bitmaps: [], wxSvgs: [] };
  const shown = shownDrawings(drawings);
  const isForWx = (drawing: Drawing): boolean =>
    shown.has(drawing) && /^(svg|bitmaps)$/.test(drawing.placed?.loader ?? '');
  const broken: Finding[] = [];
  for (const drawing of drawings.filter((one) => one.format !== 'svg' || isForWx(one))) {
    const path = join(theme.folder, drawing.path);
    try {
      const file = await reader.read(path);
      const { bytes, hash } = file;
      if (drawing.format === 'svg') {
        const { size } = drawing;
        const look = (): Promise<WxSvgLook> =>
          runRasterJob('lookAtWxSvg', { bytes, size, version });
        icon.wxSvgs.push({
          ...(await remember(svgLooks, `${hash} ${size} ${version}`, look)),
          drawing,
        });
      } else {
        const look = (): Promise<BitmapLook> => runRasterJob('lookAtBitmap', bytes);
        const weight = Math.min(drawing.size ?? 128, 128) ** 2 * 4 * (drawing.scale ?? 1) ** 2;
        icon.bitmaps.push({ ...(await remember(bitmapLooks, hash, look, weight)), drawing, file });
      }
    } catch (error) {
      broken.push({ ...brokenFile(path, error), id, file: drawing.path });
    }
  }
  icon.bitmaps.sort((a, b) => longerSide(a.size) - longerSide(b.size));
  return { icon, broken };
}
