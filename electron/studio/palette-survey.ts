import { join } from 'node:path';
import type { ColorUse } from '../../shared/color/recolor';
import { describeError, type Problem } from '../../shared/errors';
import { compareProblems } from '../../shared/problems';
import type { PaletteSurvey } from '../../shared/studio/replies';
import { roleOf } from '../../shared/theme/document';
import { resolvePalette } from '../../shared/theme/palette';
import { mapWork, type Work } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import { APPEARANCES } from '../../shared/wx/request';
import { colorsOf } from '../editing/bake';
import type { ArtReader } from '../pictures/art-file';
import { isFileFault } from '../pictures/faults';
import type { Theme } from '../storage/theme';

/** The colours across a theme, most used first, and the icons that its palette leaves as they are. */
export async function surveyPalette(
  theme: Theme,
  reader: ArtReader,
  work: Work,
): Promise<PaletteSurvey> {
  const palettes = APPEARANCES.map((appearance) =>
    resolvePalette(theme.document.palette, appearance),
  );
  const changes = ({ color, role }: ColorUse): boolean =>
    palettes.some(
      ({ colors, roles }) => ((role && roles[role]) ?? colors[color] ?? color) !== color,
    );
  const problems: Problem[] = [];
  const perId = await mapWork(
    [...theme.drawings],
    { ...work, label: 'Reading colours' },
    async ([id, drawings]) => {
      const uses: ColorUse[] = [];
      for (const { path, symbolic } of drawings) {
        try {
          uses.push(...(await colorsOf(await reader.read(join(theme.folder, path)), symbolic)));
        } catch (error) {
          if (!isFileFault(error)) throw error;
          problems.push({ file: path, message: describeError(error) });
        }
      }
      return { id, uses };
    },
  );

  const users = new Map<string, { use: ColorUse; ids: Set<ArtId> }>();
  for (const { id, uses } of perId) {
    for (const use of uses) {
      const key = use.role ?? use.color;
      users.set(key, {
        use: users.get(key)?.use ?? use,
        ids: (users.get(key)?.ids ?? new Set<ArtId>()).add(id),
      });
    }
  }
  return {
    colors: [...users.values()]
      .map(({ use, ids }) => ({ ...use, ids: [...ids] }))
      .sort((a, b) => b.ids.length - a.ids.length),
    unchanged: perId
      .filter(({ id, uses }) => !uses.some(changes) && !roleOf(theme.document, id))
      .map(({ id }) => id),
    problems: problems.sort(compareProblems),
  };
}
