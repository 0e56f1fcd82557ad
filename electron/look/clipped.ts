import type { Finding } from '../../shared/checks/finding';
import { Lru, remember } from '../../shared/lru';
import { mapWork, type Work } from '../../shared/work';
import { orNotChecked } from '../checks/not-checked';
import type { ArtReader } from '../pictures/art-file';
import { runRasterJob } from '../raster/pool';
import type { MeasuredIcon } from './measure-icons';

/** In pixels of a 24 px icon. Less takes only the tip off a curve. */
const NOTICEABLE = 0.5;

const known: Lru<string, Promise<number>> = new Lru(20_000);

/** The icons that fit their frame in their files, and no longer do under the theme's look. */
export async function clippedByLook(
  reader: ArtReader,
  icons: readonly MeasuredIcon[],
  work: Work,
): Promise<Finding[]> {
  const check = async ({ id, source, example }: MeasuredIcon): Promise<Finding[]> => {
    const { bytes, hash } = await reader.read(source.path);
    const { restyle = {} } = source;
    const overhang = await remember(known, hash + JSON.stringify(restyle), () =>
      runRasterJob('svgOverhang', { bytes, restyle }),
    );
    if (overhang < NOTICEABLE) return [];
    return [
      {
        rule: 'clipped-art',
        severity: 'warning',
        id,
        file: source.name,
        example,
        message: 'The theme’s stroke width or padding pushes part of it out of its frame.',
        cause: 'are pushed out of their frame by the theme’s stroke width or padding',
      },
    ];
  };
  const suspects = icons.filter(({ source, traits }) => source.restyle && traits.touchesFrame);
  const found = await mapWork(suspects, { ...work, label: 'Comparing icons' }, (icon) =>
    orNotChecked(icon.source.name, icon.source.path, () => check(icon)),
  );
  return found.flat();
}
