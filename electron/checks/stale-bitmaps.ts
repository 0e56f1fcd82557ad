// Bitmaps that were made from an SVG, and no longer show it.
import { join } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { groupBy, shareOf } from '../../shared/layout/reading';
import type { Restyle } from '../../shared/look/restyle';
import { Lru, remember } from '../../shared/lru';
import { type Drift, driftOf } from '../../shared/pixels/drift';
import { compareText, encodeText } from '../../shared/text';
import { lookOf } from '../../shared/theme/document';
import type { Drawing } from '../../shared/theme/drawing';
import type { Bitmap } from '../../shared/wx/bitmap';
import { sizeOf } from '../../shared/wx/size';
import { restyleFor } from '../look/restyle-for';
import { isLoadedByApp } from '../providers/app-bundle';
import { runRasterJob } from '../raster/pool';
import { type CheckedIcon, isForDesktop, placeOf, type SeenBitmap } from './checked-icon';
import { orNotChecked } from './not-checked';

export interface Comparison {
  bitmap: Drawing;
  source: string;
  drift: Drift;
}

/** With fewer bitmaps of a size, nothing shows that they are drawn by hand. */
const LEAST_FOR_A_HABIT = 6;
const MOST_HINTED = 0.35;

const known: Lru<string, Promise<Drift[]>> = new Lru(20_000);

/** The SVG of a bitmap's own size and appearance, or else the one for any size. */
function sourceOf(drawings: readonly Drawing[], { dark, size }: Drawing): Drawing | undefined {
  const svgs = drawings.filter((other) => other.format === 'svg' && other.dark === dark);
  return svgs.find((svg) => svg.size === size) ?? svgs.find((svg) => !svg.size);
}

async function driftsOf(
  svg: Uint8Array,
  restyle: Restyle | undefined,
  made: readonly SeenBitmap[],
): Promise<Drift[]> {
  const bytes = restyle ? encodeText(await runRasterJob('writeSvg', { bytes: svg, restyle })) : svg;
  const sizes = made.map(({ picture }) => sizeOf(picture));
  const drawn = await runRasterJob('drawSource', { bytes, sizes });
  return made.map(({ picture }, at) =>
    drawn ? driftOf(picture, drawn.pictures[at] as Bitmap, drawn.hasStandIns) : 'none',
  );
}

/** Compares an icon's PNGs with their SVGs. The findings are about SVGs that could not be drawn. */
export async function compareWithSources(
  { theme, reader, id, drawings, bitmaps }: CheckedIcon,
  record: (comparison: Comparison) => void,
): Promise<Finding[]> {
  // The older formats cannot hold an SVG's soft edges, and an ICO is often a design of its own.
  const pngs = bitmaps.filter(({ drawing }) => drawing.format === 'png' && drawing.placed);
  const bySource = groupBy(pngs, ({ drawing }) => sourceOf(drawings, drawing)?.path ?? '');
  bySource.delete('');
  const findings: Finding[] = [];
  for (const [source, made] of bySource) {
    const path = join(theme.folder, source);
    const compare = async (): Promise<Finding[]> => {
      const svg = await reader.read(path);
      // A pack's bitmaps are drawn in the theme's look.
      const restyle = isLoadedByApp(drawings)
        ? undefined
        : await restyleFor(svg, lookOf(theme.document, id));
      const key = JSON.stringify([svg.hash, restyle, made.map(({ file }) => file.hash)]);
      const drifts = await remember(known, key, () => driftsOf(svg.bytes, restyle, made));
      for (const [at, { drawing }] of made.entries())
        record({ bitmap: drawing, source, drift: drifts[at] as Drift });
      return [];
    };
    findings.push(...(await orNotChecked(source, path, compare)));
  }
  return findings.map((finding) => ({ ...finding, id }));
}

function staleBitmap({ bitmap, source, drift }: Comparison): Finding {
  const isBoxed = drift === 'background';
  return {
    ...placeOf(bitmap),
    rule: 'stale-bitmap',
    severity: 'warning',
    message: isBoxed
      ? `It has an opaque background, and ${source} has none.`
      : `It does not show what ${source} does.`,
    cause: isBoxed ? 'have an opaque background that their SVG has not' : undefined,
    against: source,
    fix: {
      label: 'Redraw from the SVG',
      operation: { type: 'redraw-bitmaps', paths: [bitmap.path] },
    },
  };
}

/** Where a size or a whole group is drawn by hand, its details are meant to differ from the SVGs'. */
export function staleBitmaps(comparisons: readonly Comparison[]): Finding[] {
  const isByHand = (all: readonly Comparison[]): boolean =>
    all.length >= LEAST_FOR_A_HABIT &&
    shareOf(all, ({ drift }) => drift === 'details') > MOST_HINTED;
  const byHand = new Set(
    [
      ...groupBy(comparisons, ({ bitmap }) => `${bitmap.placed?.group}`).values(),
      ...groupBy(comparisons, ({ bitmap }) => `${bitmap.placed?.group} ${bitmap.size}`).values(),
    ]
      .filter(isByHand)
      .flat(),
  );
  const isHinted = (one: Comparison): boolean =>
    one.drift === 'details' && (byHand.has(one) || isForDesktop(one.bitmap));
  return comparisons
    .filter((one) => one.drift !== 'none' && !isHinted(one))
    .sort((a, b) => compareText(a.bitmap.path, b.bitmap.path))
    .map(staleBitmap);
}
