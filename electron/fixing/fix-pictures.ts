import { join } from 'node:path';
import type { Fix, FixPictures } from '../../shared/checks/fix-plan';
import { ArtstackError } from '../../shared/errors';
import { resample } from '../../shared/pixels/resample';
import type { Bitmap } from '../../shared/wx/bitmap';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtRequest } from '../../shared/wx/request';
import { containSize, longerSide, square } from '../../shared/wx/size';
import { drawingsByPath } from '../editing/changes';
import { naturalSize } from '../pictures/art-file';
import { rasterPicture, wxSvgPicture } from '../pictures/pictures';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import type { FixPlan } from './plan-fixes';

/** A file as wx draws it. Nothing if wx can make nothing of it, which is what the picture is to show. */
async function drawFile(
  { reader, theme, target }: Resolver,
  path: string,
  side: number,
): Promise<Bitmap | undefined> {
  const file = await reader.read(join((theme as Theme).folder, path));
  const telling = { name: path, choice: '' };
  try {
    const picture =
      file.format === 'svg'
        ? wxSvgPicture(file, containSize(await naturalSize(file), square(side)), target, telling)
        : await rasterPicture(file, telling);
    return await picture.origin.draw();
  } catch (error) {
    if (error instanceof ArtstackError && error.code === 'unreadable') return undefined;
    throw error;
  }
}

/** The file that a fix changes, or else the request that its finding is about, at up to `side` pixels. */
export async function picturesOf(
  plan: FixPlan,
  { key, files }: Fix,
  side: number,
): Promise<FixPictures> {
  const { id, example, fix } = plan.findings.get(key) ?? {};
  const drawings = drawingsByPath(plan.before.theme as Theme);
  const changed = drawings.get(files.find(({ action }) => action === 'change')?.path ?? '');
  const type = fix?.operation.type;
  const request: ArtRequest | undefined =
    example ??
    (id === undefined
      ? undefined
      : {
          id,
          client: wxART_OTHER,
          scale: type === 'write-sizes' ? 2 : 1,
          appearance: type === 'write-dark-twins' ? 'dark' : 'light',
        });
  const draw = async (resolver: Resolver): Promise<Bitmap | undefined> => {
    const bitmap = changed
      ? await drawFile(resolver, changed.path, side)
      : request && (await resolver.draw(request)).bitmap;
    return bitmap && longerSide(bitmap) > side
      ? resample(bitmap, containSize(bitmap, square(side)))
      : bitmap;
  };
  return {
    before: await draw(plan.before),
    after: await draw(plan.after),
    appearance: changed?.dark ? 'dark' : (request?.appearance ?? 'light'),
  };
}
