import { join } from 'node:path';
import type { LookSurvey } from '../../shared/channels/look';
import { groupBy } from '../../shared/layout/reading';
import { ownValue } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import type { ArtReader } from '../pictures/art-file';
import { unlessBroken } from '../pictures/faults';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Theme } from '../storage/theme';
import { lineWidthIn } from './restyle-for';

export async function surveyLook(theme: Theme, reader: ArtReader, work: Work): Promise<LookSurvey> {
  const packed = [...theme.drawings].filter(([, drawings]) => !isLoadedByApp(drawings));
  const icons = await mapWork(packed, { ...work, label: 'Reading strokes' }, async ([id, all]) => {
    const svgs = all.filter(({ format }) => format === 'svg');
    const read = svgs.map(async ({ path }) =>
      lineWidthIn(await reader.read(join(theme.folder, path))),
    );
    // The palette's survey names the drawings that cannot be read.
    const widths = await Promise.all(read).catch(unlessBroken);
    return widths ? [{ id, widths, hasBitmaps: svgs.length < all.length }] : [];
  });

  const survey: LookSurvey = { stroked: [], filled: [], bitmaps: [], kept: [], painted: [] };
  for (const { id, widths, hasBitmaps } of icons.flat()) {
    if (widths.length === 0) survey.bitmaps.push(id);
    else if (ownValue(theme.document.icons ?? {}, id)?.look === false) survey.kept.push(id);
    else {
      survey[widths.some(Boolean) ? 'stroked' : 'filled'].push(id);
      if (hasBitmaps) survey.painted.push(id);
    }
  }
  const all = icons.flat().flatMap(({ widths }) => widths.filter(Boolean));
  const [commonest] = [...groupBy(all, String).values()].sort((a, b) => b.length - a.length);
  return { ...survey, usualWidth: commonest?.[0] };
}
